import { employeeApi, employmentIn, nameOf, payEntryApi } from '@kontor/contracts/payroll';
import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow } from '#ui/form';
import { DecimalInput, Picker } from '#ui/inputs';
import { RefusalAlert } from '#ui/page';
import { defineTexts, useFormat } from '#ui/texts';

const useTexts = defineTexts('formula-trial', {
  employee: ['Probe an', 'Try it on'],
  quantity: ['Menge', 'Quantity'],
  result: ['Ergebnis im {{month}}: {{amount}}', 'Result in {{month}}: {{amount}}'],
});

export function FormulaTrial({ text }: { text: string }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period } = useCompany();
  const [number, setNumber] = useState('');
  const [quantity, setQuantity] = useState('');
  const [formula] = useDebouncedValue(text, 300);
  const { data: employees = [] } = useList(employeeApi.list);
  const employee = employees.find((each) => each.number === number);
  const employmentId = employee ? employmentIn(employee, period).id : '';
  const { data, error } = useApi(
    payEntryApi.tryFormula,
    { body: { text: formula, month: period, employmentId, quantity: quantity || undefined } },
    { enabled: employee !== undefined },
  );
  return (
    <>
      <FieldRow shares={[3, 1]}>
        <Picker
          label={t('employee')}
          options={employees.map((each) => ({ value: each.number, label: nameOf(each) }))}
          value={number}
          onChange={setNumber}
        />
        <DecimalInput label={t('quantity')} value={quantity} onChange={setQuantity} />
      </FieldRow>
      <RefusalAlert error={error} />
      {data && (
        <Text fw={600} role="status">
          {[
            t('result', { month: format.month(period), amount: format.money(data.amount) }),
            ...data.messages,
          ].join(' · ')}
        </Text>
      )}
    </>
  );
}
