import { Alert, Button, Group, Stack } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useBlocker } from 'react-router';
import { ConfirmDialog } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';
import { moveOnEnter } from './enter-key.ts';
import classes from './Form.module.css';
import type { FormState } from './use-api-form.ts';

const useTexts = defineTexts('form', {
  unsaved: ['Nicht gespeichert', 'Not saved'],
  question: [
    'Ihre Änderungen sind noch nicht gespeichert und gehen verloren.',
    'Your changes are not saved yet and will be lost.',
  ],
  discard: ['Änderungen verwerfen', 'Discard changes'],
});

interface Props {
  state: FormState;
  submitLabel?: string;
  /** Further buttons beside the one that submits. */
  actions?: ReactNode;
  readOnly?: boolean;
  /** Asks before the user leaves with unsaved changes. One form on a screen can. */
  guarded?: boolean;
  children: ReactNode;
}

export function Form({
  state,
  submitLabel,
  actions,
  readOnly,
  guarded,
  children,
}: Props): ReactNode {
  const w = useWords();
  const { element, submit, isDirty, pending, complaints } = state;
  return (
    <form
      ref={element}
      noValidate
      className={guarded ? classes.long : undefined}
      onKeyDown={moveOnEnter}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        submit();
      }}
    >
      <Stack component="fieldset" gap="sm" p={0} m={0} bd={0} miw={0} {...{ disabled: readOnly }}>
        {children}
        {complaints.length > 0 && <Alert color="red">{[...new Set(complaints)].join(' ')}</Alert>}
      </Stack>
      {!readOnly && (
        <Group gap="xs" className={classes.buttons}>
          <Button type="submit" loading={pending}>
            {submitLabel ?? w('save')}
          </Button>
          {actions}
        </Group>
      )}
      {guarded && <UnsavedGuard isDirty={isDirty} />}
    </form>
  );
}

export function UnsavedGuard({ isDirty }: { isDirty: () => boolean }): ReactNode {
  const t = useTexts();
  const blocker = useBlocker(isDirty);
  useWindowEvent('beforeunload', (event) => {
    if (isDirty()) event.preventDefault();
  });
  if (blocker.state !== 'blocked') return null;
  return (
    <ConfirmDialog
      title={t('unsaved')}
      question={t('question')}
      confirmLabel={t('discard')}
      color="red"
      onConfirm={() => blocker.proceed()}
      onCancel={() => blocker.reset()}
    />
  );
}
