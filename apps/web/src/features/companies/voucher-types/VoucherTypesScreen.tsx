import {
  SERVICE_DATE_RULE_LABELS,
  VOUCHER_KIND_LABELS,
  voucherTypeApi,
} from '@kontor/contracts/companies';
import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { ChoiceInput, TaxCodePicker } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat } from '#ui/texts';
import { KeyAndName } from '../KeyAndName.tsx';

const useTexts = defineTexts('voucher-types', {
  title: ['Belegarten', 'Voucher types'],
  hint: [
    'Die Belegart bestimmt, welche Konten erlaubt sind und welches im Soll steht.',
    'The type decides which accounts are accepted and which of them is debited.',
  ],
  new: ['Neue Belegart', 'New voucher type'],
  code: ['Kürzel', 'Code'],
  name: ['Bezeichnung', 'Name'],
  kind: ['Bucht als', 'Posts as'],
  taxCode: ['Steuercode', 'Tax code'],
  serviceDateRule: ['Leistungsdatum, wenn keines getippt wird', 'Service date where none is typed'],
  serviceDateFixed: ['Lässt kein anderes Leistungsdatum zu', 'Allows no other service date'],
  asksReference: [
    'Fragt nach der Rechnungsnummer des Partners',
    "Asks for the partner's invoice number",
  ],
  asksServiceDate: ['Fragt nach dem Leistungsdatum', 'Asks for the service date'],
  asksTerms: ['Fragt nach den Zahlungskonditionen', 'Asks for the payment terms'],
  asksText: ['Fragt nach dem Text', 'Asks for the text'],
  fromAccount: ['der des Kontos', "the account's"],
});

const BLANK = {
  code: '',
  name: '',
  kind: 'purchase-invoice',
  taxCode: '',
  serviceDateRule: 'none',
  serviceDateFixed: false,
  asksReference: false,
  asksServiceDate: false,
  asksTerms: false,
  asksText: true,
};

const FLAGS = [
  'serviceDateFixed',
  'asksServiceDate',
  'asksReference',
  'asksTerms',
  'asksText',
] as const;

export function VoucherTypesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <MasterDataScreen
      title={t('title')}
      hint={t('hint')}
      list={voucherTypeApi.list}
      report="voucher-types"
      columns={[
        { label: t('code'), width: 8, value: ({ code }) => code },
        { label: t('name'), value: ({ name }) => name },
        { label: t('kind'), value: ({ kind }) => format.word(VOUCHER_KIND_LABELS[kind]) },
        { label: t('taxCode'), width: 12, value: ({ taxCode }) => taxCode },
      ]}
      record={{
        api: voucherTypeApi,
        keyOf: ({ code }) => code,
        titleOf: ({ code, name }) => `${code} ${name}`,
        newTitle: t('new'),
        blank: BLANK,
        fixed: ['code', 'kind'],
        Fields,
        history: ({ code }) => <History subject="voucher-type" recordKey={code} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  return (
    <>
      <KeyAndName form={form} isNew={isNew} field="code" labels={[t('code'), t('name')]} />
      <FieldRow>
        <ChoiceInput
          label={t('kind')}
          disabled={!isNew}
          choices={VOUCHER_KIND_LABELS}
          {...form.getInputProps('kind')}
        />
        <TaxCodePicker
          label={t('taxCode')}
          placeholder={t('fromAccount')}
          {...form.getInputProps('taxCode')}
        />
      </FieldRow>
      <ChoiceInput
        label={t('serviceDateRule')}
        choices={SERVICE_DATE_RULE_LABELS}
        {...form.getInputProps('serviceDateRule')}
      />
      {FLAGS.map((flag) => (
        <Checkbox key={flag} label={t(flag)} {...form.getInputProps(flag, { type: 'checkbox' })} />
      ))}
    </>
  );
}
