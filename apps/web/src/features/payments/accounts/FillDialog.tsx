import { SCHEME_LABELS } from '@kontor/contracts/payments';
import { isCalendarDate } from '@kontor/domain/calendar';
import { SCHEMES, type MandateFill } from '@kontor/domain/payments';
import { Button, Checkbox, Group, Modal, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { moveOnEnter } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  count: number;
  onFill: (fill: MandateFill) => void;
  onClose: () => void;
}

export function FillDialog({ count, onFill, onClose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const checkDate = (value: string): string | null =>
    !value || isCalendarDate(value) ? null : t('notADate');
  const form = useForm({
    initialValues: { makeIds: true, signedOn: '', lastUsedOn: '', scheme: '' },
    validate: { signedOn: checkDate, lastUsedOn: checkDate },
  });
  const submit = form.onSubmit(({ makeIds, signedOn, lastUsedOn, scheme }) => {
    onFill({
      makeIds,
      signedOn: signedOn || null,
      lastUsedOn: lastUsedOn || null,
      scheme: SCHEMES.find((known) => known === scheme) ?? null,
    });
    onClose();
  });
  return (
    <Modal opened onClose={onClose} title={t('fill')} withCloseButton={false}>
      <form onKeyDown={moveOnEnter} onSubmit={submit}>
        <Stack gap="sm">
          <Text>{t('fillHint', { count })}</Text>
          <Checkbox label={t('makeIds')} {...form.getInputProps('makeIds', { type: 'checkbox' })} />
          <DateInput label={t('fillSigned')} data-autofocus {...form.getInputProps('signedOn')} />
          <DateInput
            label={t('fillLastUse')}
            description={t('fillLastUseHint')}
            {...form.getInputProps('lastUsedOn')}
          />
          <ChoiceInput
            label={t('fillScheme')}
            choices={{ '': t('unchanged'), ...SCHEME_LABELS }}
            {...form.getInputProps('scheme')}
          />
          <Group gap="xs">
            <Button type="submit">{t('apply')}</Button>
            <Button variant="default" onClick={onClose}>
              {w('cancel')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
