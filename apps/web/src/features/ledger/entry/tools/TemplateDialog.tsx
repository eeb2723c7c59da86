import { templateApi, templateEntry, type Template } from '@kontor/contracts/ledger';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { call, refresh } from '#ui/api';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { useWorkingDate } from '#ui/inputs';
import { RecordList } from '#ui/master-data';
import { RefusalAlert } from '#ui/page';
import { useWords } from '#ui/texts';
import { useTemplateColumns } from '../../templates/columns.ts';
import { fromTemplate } from '../model/draft.ts';
import { bodyOf } from '../model/reading.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';

interface Props {
  entry: EntryModel;
  templates: readonly Template[];
  due: readonly Template[];
  batchId: string | undefined;
  onClose: (field?: string) => void;
}

export function TemplateDialog({ entry, templates, due, batchId, onClose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const columns = useTemplateColumns();
  const workingDate = useWorkingDate();
  const [naming, setNaming] = useState(false);
  const companyId = entry.desk.company.id;

  const posting = useMutation({
    async mutationFn() {
      for (const { id, nextDate } of due) {
        await call(templateApi.post, {
          params: { companyId, templateId: id },
          body: { date: nextDate ?? '', batchId },
        });
      }
    },
    onSuccess: () => onClose(),
    onSettled: () => refresh(),
  });

  function copy(template: Template): void {
    const { date } = entry.draft;
    entry.edit(fromTemplate(template.entry, isCalendarDate(date) ? date : workingDate));
    onClose(template.entry.account ? 'number' : 'account');
  }

  return (
    <Modal
      opened
      onClose={() => onClose()}
      title={t('templates')}
      size={960}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      {naming ? (
        <NameForm entry={entry} onSaved={onClose} />
      ) : (
        <Stack gap="xs" mah={460}>
          <RecordList
            label={t('templates')}
            columns={columns}
            items={templates}
            empty={t('noTemplates')}
            onOpen={copy}
          />
          <RefusalAlert error={posting.error} />
          <Group gap="xs">
            {due.length > 0 && (
              <Button loading={posting.isPending} onClick={() => posting.mutate()}>
                {t('postDue', { count: due.length })}
              </Button>
            )}
            <Button
              variant="default"
              disabled={entry.draft.account === ''}
              onClick={() => setNaming(true)}
            >
              {t('saveTemplate')}
            </Button>
          </Group>
        </Stack>
      )}
    </Modal>
  );
}

function NameForm({ entry, onSaved }: { entry: EntryModel; onSaved: () => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const typed = Object.entries(
    Object(bodyOf({ ...entry.completed, number: '' }, entry.desk, null)),
  );
  const state = useApiForm({
    endpoint: templateApi.create,
    initialValues: { keyword: '', name: entry.draft.text },
    toBody: (values) => ({
      ...values,
      entry: Object.fromEntries(typed.filter(([name]) => name in templateEntry.shape)),
    }),
    onSaved: () => onSaved(),
  });
  return (
    <Form state={state}>
      <FieldRow shares={[1, 2]}>
        <TextInput label={t('keyword')} autoFocus {...state.form.getInputProps('keyword')} />
        <TextInput label={w('name')} {...state.form.getInputProps('name')} />
      </FieldRow>
    </Form>
  );
}
