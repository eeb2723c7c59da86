import { partnerBankAccountApi, SEQUENCE_LABELS } from '@kontor/contracts/payments';
import { RETURN_REASONS } from '@kontor/domain/payments';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

/** Says when and why a payment came back; nothing if it did not. */
export function useReturnText(): (payment: {
  returnedOn: string | null;
  returnReason: string | null;
}) => string | undefined {
  const t = useTexts();
  const format = useFormat();
  return ({ returnedOn, returnReason }) => {
    if (!returnedOn) return undefined;
    const known = RETURN_REASONS[returnReason ?? ''];
    const reason = known ? format.word(known) : returnReason;
    return [t('returned', { date: format.date(returnedOn) }), reason].filter(Boolean).join(': ');
  };
}

export function DebitTable({ bankAccountId }: { bankAccountId: string }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const returnText = useReturnText();
  const { data: debits = [] } = useList(partnerBankAccountApi.debits, {
    params: { bankAccountId },
  });
  return (
    <DataTable
      label={t('debits')}
      rows={debits}
      empty={t('noDebits')}
      maxHeight={240}
      columns={[
        {
          label: w('date'),
          type: 'date',
          value: ({ date }) => date,
          render: ({ runId }, text) => (
            <RecordLink to={{ target: 'payment-run', key: runId }}>{text}</RecordLink>
          ),
        },
        {
          label: t('sequence'),
          width: 9,
          value: ({ sequence }) => format.word(SEQUENCE_LABELS[sequence]),
        },
        {
          label: t('remark'),
          value: (debit) => returnText(debit) ?? (debit.amended ? t('amended') : null),
        },
        { label: w('amount'), type: 'money', width: 10, value: ({ amount }) => amount },
      ]}
    />
  );
}
