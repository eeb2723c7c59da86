import type { Endpoint } from '@kontor/contracts/endpoint';
import { Button, Drawer, Group, Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction } from '#ui/api';
import { Form, useApiForm, withBlanks, type FormValues } from '#ui/form';
import { ConfirmButton } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';
import type { RecordForm } from './definition.ts';

const useTexts = defineTexts('record', {
  details: ['Angaben', 'Details'],
  deleteQuestion: ['„{{title}}“ wird endgültig gelöscht.', '“{{title}}” will be deleted for good.'],
});

interface Props<Item, Values extends FormValues> {
  record: RecordForm<Item, Values>;
  /** Left out, a new record is created. */
  item?: Item | undefined;
  readOnly?: boolean;
  /** False where the drawer opens over a form of its own. */
  guarded?: boolean;
  onClose: () => void;
  onSaved?: (answer: unknown) => void;
}

export function RecordDrawer<Item extends { version: number }, Values extends FormValues>(
  props: Props<Item, Values>,
): ReactNode {
  const { record, readOnly, guarded = true, onClose, onSaved = onClose } = props;
  const { api, Fields } = record;
  const t = useTexts();
  const w = useWords();
  // The version that the user saw goes with the change, even if the list is refreshed meanwhile.
  const [item] = useState(props.item);
  const params = item && { [keyNameOf(api.update)]: record.keyOf(item) };
  const title = item ? record.titleOf(item) : (record.newTitle ?? '');

  const state = useApiForm({
    endpoint: item ? api.update : (api.create ?? api.update),
    params,
    initialValues: item ? valuesOf(item, record.blank) : record.blank,
    toBody(values) {
      const body = record.toBody?.(values) ?? values;
      if (!item) return body;
      const changeable = Object.entries(body).filter(([name]) => !record.fixed?.includes(name));
      return { ...Object.fromEntries(changeable), version: item.version };
    },
    onSaved,
  });
  const removal = useAction(api.remove ?? api.update, onClose);

  const actions = (
    <>
      <Button variant="default" onClick={onClose}>
        {w('cancel')}
      </Button>
      {item && api.remove && (
        <ConfirmButton
          variant="subtle"
          color="red"
          ml="auto"
          question={t('deleteQuestion', { title })}
          onConfirm={() => removal.mutate({ params })}
        >
          {w('delete')}
        </ConfirmButton>
      )}
    </>
  );

  return (
    <Drawer
      opened
      onClose={onClose}
      title={title}
      position="right"
      size={560}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      <Tabs defaultValue="details">
        {item && record.history && (
          <Group justify="space-between" mb="sm">
            <Tabs.List>
              <Tabs.Tab value="details">{t('details')}</Tabs.Tab>
              <Tabs.Tab value="history">{w('history')}</Tabs.Tab>
            </Tabs.List>
            <Group gap="sm">{record.related?.(item)}</Group>
          </Group>
        )}
        <Tabs.Panel value="details" aria-label={t('details')}>
          <Form state={state} readOnly={readOnly} guarded={guarded} actions={actions}>
            <Fields form={state.form} isNew={!item} />
          </Form>
        </Tabs.Panel>
        {item && <Tabs.Panel value="history">{record.history?.(item)}</Tabs.Panel>}
      </Tabs>
    </Drawer>
  );
}

function keyNameOf({ path }: Endpoint): string {
  return path.slice(path.lastIndexOf(':') + 1);
}

function valuesOf<Values extends FormValues>(item: object, blank: Values): Values {
  const edited = Object.entries(item).filter(([name]) => name in blank);
  return { ...blank, ...withBlanks(Object.fromEntries(edited)) };
}
