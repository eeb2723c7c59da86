import type { AccountCheck, VatReturn } from '@kontor/contracts/tax';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

type Row = Partial<AccountCheck>;

/** From the VAT accounts to the amount due. */
export function CheckTable({ vatReturn }: { vatReturn: VatReturn }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { check, rounding, amount, from, to } = vatReturn;
  const unlessNil = (key: 'otherPeriods' | 'difference'): Column<Row> => ({
    label: t(key),
    type: 'money',
    width: 17,
    value: (row) => (row[key] === '0.00' ? null : row[key]),
  });
  const columns: Column<Row>[] = [
    {
      label: w('account'),
      width: 8,
      value: ({ account }) => account,
      render: ({ account }) =>
        account && (
          <RecordLink
            to={{ target: 'report', key: 'account-sheet', parameters: { account, from, to } }}
          >
            {account}
          </RecordLink>
        ),
    },
    { label: t('label'), value: ({ name }) => name },
    { label: t('booked'), type: 'money', value: ({ booked }) => booked },
    unlessNil('difference'),
    unlessNil('otherPeriods'),
    { label: t('reported'), type: 'money', width: 17, value: (row) => row.reported, total: amount },
  ];
  const rows: Row[] = [...check, { name: t('rounding'), reported: rounding }];
  return <DataTable label={t('check')} columns={columns} rows={rows} />;
}
