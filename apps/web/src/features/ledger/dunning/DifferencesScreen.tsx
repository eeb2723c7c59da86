import { customerLetterApi, type PaymentDifference } from '@kontor/contracts/ledger/dunning';
import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('payment-differences', {
  title: ['Zahlungsdifferenzen', 'Payment differences'],
  hint: [
    'Zahlungen von Kunden, bei denen ein Rest geblieben ist',
    "Customers' payments that left a difference",
  ],
  empty: ['Alle Zahlungen sind ohne Rest zugeordnet.', 'Every payment is allocated in full.'],
  customer: ['Kunde', 'Customer'],
  voucher: ['Beleg', 'Voucher'],
  kind: ['Art', 'Kind'],
  short: ['Zu wenig gezahlt', 'Paid short'],
  overpaid: ['Zu viel gezahlt', 'Overpaid'],
  unallocated: ['Nicht zugeordnet', 'Unallocated'],
  paid: ['Gezahlt', 'Paid'],
  rest: ['Rest', 'Rest'],
  letter: ['Brief', 'Letter'],
  write: ['Brief erstellen', 'Write a letter'],
  written: ['Brief vom {{date}}', 'Letter of {{date}}'],
});

export function DifferencesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const differences = useList(customerLetterApi.differences);
  const columns: Column<PaymentDifference>[] = [
    {
      label: t('customer'),
      value: ({ name }) => name,
      render: ({ account }, text) => (
        <RecordLink to={{ target: 'clearing', key: account }}>{text}</RecordLink>
      ),
    },
    {
      label: t('voucher'),
      width: 12,
      value: ({ number }) => number,
      render: ({ voucherId }, text) => (
        <RecordLink to={{ target: 'voucher', key: voucherId }}>{text}</RecordLink>
      ),
    },
    { label: w('date'), type: 'date', value: ({ date }) => date },
    { label: t('kind'), width: 16, value: ({ kind }) => t(kind) },
    { label: t('paid'), type: 'money', value: ({ paid }) => paid },
    { label: t('rest'), type: 'money', value: ({ rest }) => rest },
    { label: '', width: 5, value: ({ currency }) => currency },
    { label: t('letter'), width: 19, render: (difference) => <LetterLink {...difference} /> },
  ];
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Loaded query={differences}>
        {(rows) => (
          <DataTable label={t('title')} columns={columns} rows={rows} empty={t('empty')} sortable />
        )}
      </Loaded>
    </Page>
  );
}

function LetterLink({ openItemId, letter }: PaymentDifference): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can } = useCompany();
  const content = useDownload(customerLetterApi.content);
  const download = ({ id }: { id: string }): void => content.mutate({ params: { letterId: id } });
  const write = useAction(customerLetterApi.write, download);
  if (!letter && !can('payments:write')) return null;
  return (
    <Anchor
      component="button"
      inherit
      disabled={write.isPending}
      onClick={() => (letter ? download(letter) : write.mutate({ body: { openItemId } }))}
    >
      {letter ? t('written', { date: format.date(letter.date) }) : t('write')}
    </Anchor>
  );
}
