import type { EmploymentStatus } from '@kontor/contracts/payroll';
import type { ReactNode } from 'react';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function AverageOverview({ status }: StatusProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const columns: Column<EmploymentStatus['averages'][number]>[] = [
    { label: w('name'), value: ({ average }) => average },
    { label: t('month'), type: 'month', value: ({ month }) => month },
    {
      label: t('quantity'),
      type: 'number',
      value: ({ quantity }) => (quantity === '0' ? null : quantity),
    },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
  ];
  return (
    <DataTable
      label={t('averages')}
      columns={columns}
      rows={status.averages}
      maxHeight={300}
      empty={t('none')}
    />
  );
}
