import { payrollClosingApi, type Purged } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Checkbox, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { ConfirmButton, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('payroll-purge', {
  title: ['Alte Jahre löschen', 'Delete old years'],
  hint: [
    'Abrechnungen, Erfassungen und Zahlungen, deren sieben Jahre Aufbewahrung abgelaufen sind.',
    'Settlements, entries and payments whose seven years of retention have passed.',
  ],
  year: ['Bis einschließlich Jahr', 'Through the year'],
  inactiveOnly: ['Nur Ausgetretene und Inaktive', 'Only leavers and inactive people'],
  preview: ['Vorschau', 'Preview'],
  settlements: ['Abrechnungen', 'Settlements'],
  obstacle: ['Bleibt erhalten, weil', 'Kept because'],
  question: ['Diese Daten werden endgültig gelöscht.', 'These records are deleted for good.'],
  empty: [
    'Aus diesen Jahren gibt es nichts zu löschen.',
    'There is nothing to delete from these years.',
  ],
});

export function PurgeScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const [shown, setShown] = useState<{
    people: Purged[];
    order: { throughYear: number; inactiveOnly: boolean };
  }>();
  const state = useApiForm({
    endpoint: payrollClosingApi.previewPurge,
    initialValues: { throughYear: yearOf(today()) - 8, inactiveOnly: false },
    onSaved: ({ people }): void => setShown({ people, order: state.form.getValues() }),
  });
  const deletion = useAction(payrollClosingApi.purge, () => setShown(undefined));
  const columns: Column<Purged>[] = [
    { label: w('name'), value: ({ name }) => name },
    {
      label: t('settlements'),
      type: 'integer',
      width: 14,
      value: ({ settlements }) => settlements,
    },
    { label: t('obstacle'), width: 60, value: ({ obstacle }) => obstacle },
  ];
  const actions = shown?.people.some(({ obstacle }) => !obstacle) && (
    <ConfirmButton
      color="red"
      question={t('question')}
      onConfirm={() => deletion.mutate({ body: shown.order })}
    >
      {w('delete')}
    </ConfirmButton>
  );
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Form
        state={state}
        submitLabel={t('preview')}
        actions={actions}
        readOnly={!can('payroll-all:write')}
      >
        <NumberInput
          w={200}
          label={t('year')}
          hideControls
          allowDecimal={false}
          {...state.form.getInputProps('throughYear')}
        />
        <Checkbox
          label={t('inactiveOnly')}
          {...state.form.getInputProps('inactiveOnly', { type: 'checkbox' })}
        />
      </Form>
      {shown && (
        <DataTable label={t('title')} columns={columns} rows={shown.people} empty={t('empty')} />
      )}
    </Page>
  );
}
