import type { EmploymentStatus } from '@kontor/contracts/payroll';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCompany } from '#ui/company';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function YearOverview({ employment, status }: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo, period } = useCompany();
  const columns: Column<EmploymentStatus['months'][number]>[] = [
    {
      label: t('month'),
      type: 'month',
      value: ({ month }) => month,
      render: ({ month }, text) => (month === period ? <b>{text}</b> : text),
    },
    { label: t('entered'), type: 'integer', width: 15, value: (row) => row.enteredLines || null },
    { label: t('standing'), type: 'integer', width: 15, value: (row) => row.standingLines || null },
    { label: t('settledAt'), value: ({ settledAt }) => settledAt && format.moment(settledAt) },
    { label: t('payout'), type: 'money', value: ({ payout }) => payout },
  ];
  return (
    <DataTable
      label={t('year')}
      columns={columns}
      rows={status.months}
      maxHeight={480}
      empty={t('none')}
      onOpen={({ month, settlementId }) =>
        void navigate(
          pathTo(
            settlementId
              ? `payroll/settlements/${settlementId}`
              : `payroll/entries/${month}/${employment.id}`,
          ),
        )
      }
    />
  );
}
