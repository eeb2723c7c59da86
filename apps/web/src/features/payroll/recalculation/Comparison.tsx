import type { RecalculatedMonth, Recalculation } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { Alert, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Sides {
  before: string;
  after: string;
}

/** Each month's payout, and beside it all that changes in the chosen month. */
export function Comparison({ result: { people } }: { result: Recalculation }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [at, setAt] = useState(0);
  const rows = people.flatMap(({ name, months }) => months.map((month) => ({ ...month, name })));
  const chosen = rows[at] ?? rows[0];
  if (!chosen) return <Text>{t('unchanged')}</Text>;

  const sides = (total?: Money): Column<Sides>[] => [
    { label: t('before'), type: 'money', width: 10, value: ({ before }) => before },
    { label: t('after'), type: 'money', width: 10, value: ({ after }) => after },
    {
      label: t('difference'),
      type: 'money',
      width: 10,
      total,
      value: ({ before, after }) => Money.of(after).minus(Money.of(before)),
    },
  ];
  const months: Column<(typeof rows)[number]>[] = [
    { label: w('name'), value: ({ name }) => name },
    { label: t('month'), type: 'month', value: ({ month }) => month },
    ...sides(Money.sum(people.map(({ difference }) => Money.of(difference)))),
  ];
  const changes: Column<RecalculatedMonth['changes'][number]>[] = [
    { label: t('figure'), value: ({ label }) => label },
    ...sides(),
  ];
  return (
    <>
      {people
        .filter(({ backPay }) => !Money.of(backPay).isZero())
        .map(({ employeeId, name, backPay }) => (
          <Alert key={employeeId} flex="none" role="note" py={6}>
            {t('backPay', { name, amount: format.money(backPay) })}
          </Alert>
        ))}
      <FieldRow shares={[6, 5]}>
        <DataTable
          label={t('payouts')}
          columns={months}
          rows={rows}
          maxHeight={430}
          selected={chosen}
          onOpen={() => undefined}
          onSelect={(_, index) => setAt(index)}
        />
        <DataTable
          label={t('details')}
          columns={changes}
          rows={chosen.changes}
          maxHeight={430}
          empty={t('onlyTotals')}
        />
      </FieldRow>
    </>
  );
}
