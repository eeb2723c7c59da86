import { CLAIM_FIELDS } from '@kontor/contracts/payroll';
import type { ReactNode } from 'react';
import { MoreFields } from '#ui/form';
import { Facts } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function ClaimOverview({ status: { claims } }: StatusProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  if (claims.length === 0) return null;

  const payments = claims
    .flatMap((each) =>
      each.payments.map((payment) => ({
        ...payment,
        claim: `${each.creditor}, ${each.fileNumber}`,
      })),
    )
    .sort((a, b) => b.month.localeCompare(a.month));
  const columns: Column<(typeof payments)[number]>[] = [
    { label: t('month'), type: 'month', value: ({ month }) => month },
    { label: format.word(CLAIM_FIELDS.claims.label), value: ({ claim }) => claim },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
  ];
  return (
    <>
      <Facts
        facts={claims.map(({ creditor, fileNumber, withheld, open }) => [
          `${creditor}, ${fileNumber}`,
          t('withheld', { withheld: format.money(withheld), open: format.money(open) }),
        ])}
      />
      <MoreFields label={t('payments')}>
        <DataTable
          label={t('payments')}
          columns={columns}
          rows={payments}
          maxHeight={230}
          empty={t('none')}
          sortable
        />
      </MoreFields>
    </>
  );
}
