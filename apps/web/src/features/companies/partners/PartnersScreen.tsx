import { ACCOUNT_KIND_LABELS, partnerApi, type Partner } from '@kontor/contracts/companies';
import { formatIban } from '@kontor/domain/identifiers';
import type { ReactNode } from 'react';
import { MasterDataScreen } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { usePartnerForm } from './partner-form.tsx';
import { useTexts } from './texts.ts';

export function PartnersScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();

  function termsOf({ netDays, discountDays, discountPercent }: Partner): string {
    const net = t('termsNet', { days: netDays });
    if (discountDays === null || discountPercent === null) return net;
    return `${t('termsDiscount', { days: discountDays, percent: format.number(discountPercent) })}, ${net}`;
  }

  return (
    <MasterDataScreen
      title={t('title')}
      empty={t('empty')}
      list={partnerApi.list}
      report="partners"
      importFormat="partner-table"
      record={usePartnerForm()}
      columns={[
        { label: t('number'), width: 9, value: ({ number }) => number },
        { label: w('name'), width: 36, value: ({ name }) => name },
        {
          label: t('kind'),
          width: 18,
          value: ({ kind }) => format.word(ACCOUNT_KIND_LABELS[kind]),
        },
        { label: w('town'), width: 16, value: ({ town }) => town },
        { label: t('iban'), width: 28, value: ({ iban }) => iban && formatIban(iban) },
        { label: t('terms'), width: 28, value: termsOf },
      ]}
    />
  );
}
