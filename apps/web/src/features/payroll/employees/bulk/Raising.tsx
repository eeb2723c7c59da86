import { RAISE_FIELDS, staffApi, type RaiseOrder, type RaiseRow } from '@kontor/contracts/payroll';
import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showDone, useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { blanksAs, Form, useApiForm } from '#ui/form';
import { AmountInput, DecimalInput } from '#ui/inputs';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { RecordFields } from '../../records/RecordFields.tsx';
import { blankOf } from '../../records/values.ts';
import { InvertButton, selectionColumn, useSelection } from '../../selection.tsx';
import { useTexts } from '../texts.ts';

interface Preview {
  readonly order: RaiseOrder;
  readonly rows: readonly RaiseRow[];
}

const { constant: _constant, ...OF_PAY } = RAISE_FIELDS;

export function Raising(): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const [preview, setPreview] = useState<Preview & { count: number }>();
  const state = useApiForm({
    endpoint: staffApi.previewRaise,
    initialValues: { ...blankOf(RAISE_FIELDS), from: period },
    onSaved({ rows }): void {
      const order = staffApi.previewRaise.body.parse(blanksAs(undefined, state.form.getValues()));
      setPreview({ order, rows, count: (preview?.count ?? 0) + 1 });
    },
  });
  const ofConstant = state.form.getInputProps('target').value === 'constant';
  return (
    <Stack gap="sm">
      <Text c="dimmed">{t('raiseHint')}</Text>
      <Form state={state} submitLabel={t('calculate')}>
        <RecordFields
          form={state.form}
          fields={ofConstant ? RAISE_FIELDS : OF_PAY}
          columns={4}
          folded
        />
      </Form>
      {preview && (
        <NewValues key={preview.count} preview={preview} onApplied={() => setPreview(undefined)} />
      )}
    </Stack>
  );
}

function NewValues({
  preview: { order, rows },
  onApplied,
}: {
  preview: Preview;
  onApplied: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [edited, setEdited] = useState<Readonly<Record<string, string>>>({});
  const selection = useSelection(
    rows.map(({ employeeId }) => employeeId),
    rows.filter(({ caveat }) => !caveat).map(({ employeeId }) => employeeId),
  );
  const raising = useAction(staffApi.raise, ({ changed }) => {
    showDone(t('changed', { count: changed }));
    onApplied();
  });
  const isAmount = order.target === 'monthlyPay';
  const ValueInput = isAmount ? AmountInput : DecimalInput;
  const valueOf = ({ employeeId, value }: RaiseRow): string => edited[employeeId] ?? value;
  const columns: Column<RaiseRow>[] = [
    selectionColumn(selection, ({ employeeId, name }) => [employeeId, t('choose', { name })]),
    { label: t('number'), width: 7, value: ({ number }) => number },
    { label: w('name'), value: ({ name }) => name },
    {
      label: t('old'),
      type: isAmount ? 'money' : 'number',
      value: ({ old }) => old,
    },
    {
      label: t('value'),
      type: 'number',
      width: 14,
      render: (row) => (
        <ValueInput
          variant="unstyled"
          aria-label={`${t('value')}: ${row.name}`}
          value={valueOf(row)}
          onChange={(value) => setEdited({ ...edited, [row.employeeId]: value })}
        />
      ),
    },
    { label: '', value: ({ caveat }) => caveat && t(caveat) },
  ];

  function apply(): void {
    const { target, constant, from } = order;
    const chosen = rows
      .filter(({ employeeId }) => selection.chosen.includes(employeeId))
      .map((row) => ({ employeeId: row.employeeId, value: valueOf(row) }));
    raising.mutate({ body: { target, constant, from, rows: chosen } });
  }
  return (
    <>
      <Group gap="xs" justify="flex-end">
        <InvertButton selection={selection} />
        <Button
          disabled={selection.chosen.length === 0}
          loading={raising.isPending}
          onClick={apply}
        >
          {t('apply', { count: selection.chosen.length })}
        </Button>
      </Group>
      <DataTable label={t('title')} columns={columns} rows={rows} maxHeight={310} sortable />
    </>
  );
}
