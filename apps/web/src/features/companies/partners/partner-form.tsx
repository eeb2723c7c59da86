import { ACCOUNT_KIND_LABELS, partnerApi, type Partner } from '@kontor/contracts/companies';
import { Checkbox, NumberInput, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { FieldRow, MoreFields } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, DecimalInput, TaxCodePicker } from '#ui/inputs';
import type { FieldsProps, RecordForm } from '#ui/master-data';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK = {
  name: '',
  kind: 'customer',
  number: '',
  street: '',
  postcode: '',
  town: '',
  country: '',
  vatId: '',
  iban: '',
  netDays: 14,
  discountDays: '',
  discountPercent: '',
  bic: '',
  accountHolder: '',
  email: '',
  controlAccount: '',
  note: '',
  blocked: false,
  searchName: '',
  secondVatId: '',
  secondDiscountDays: '',
  secondDiscountPercent: '',
  currency: '',
  taxCode: '',
  factoringNumber: '',
  itemsByReference: false,
  quickClearing: true,
};

export function usePartnerForm(): RecordForm<Partner, typeof BLANK> {
  const t = useTexts();
  return {
    api: partnerApi,
    keyOf: ({ id }) => id,
    titleOf: ({ number, name }) => `${number} ${name}`,
    newTitle: t('new'),
    blank: BLANK,
    fixed: ['number'],
    Fields,
    history: ({ number }) => <History subject="partner" recordKey={number} />,
    related: ({ number: account }) => (
      <>
        <RecordLink to={{ target: 'report', key: 'account-sheet', parameters: { account } }}>
          {t('sheet')}
        </RecordLink>
        <RecordLink to={{ target: 'report', key: 'open-items', parameters: { account } }}>
          {t('openItems')}
        </RecordLink>
        <RecordLink to={{ target: 'partner-bank-accounts', key: account }}>
          {t('bankData')}
        </RecordLink>
      </>
    ),
  };
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { customer, supplier, both } = ACCOUNT_KIND_LABELS;
  const days = { hideControls: true, allowDecimal: false, allowNegative: false };
  return (
    <>
      <TextInput label={w('name')} data-autofocus {...form.getInputProps('name')} />
      <FieldRow>
        <ChoiceInput
          label={t('kind')}
          choices={{ customer, supplier, both }}
          {...form.getInputProps('kind')}
        />
        <TextInput
          label={t('number')}
          placeholder={t('nextFree')}
          readOnly={!isNew}
          {...form.getInputProps('number')}
        />
      </FieldRow>
      <TextInput label={w('street')} {...form.getInputProps('street')} />
      <FieldRow shares={[1, 3, 1]}>
        <TextInput label={w('postcode')} {...form.getInputProps('postcode')} />
        <TextInput label={w('town')} {...form.getInputProps('town')} />
        <TextInput label={t('country')} maxLength={2} {...form.getInputProps('country')} />
      </FieldRow>
      <FieldRow shares={[2, 3]}>
        <TextInput label={t('vatId')} {...form.getInputProps('vatId')} />
        <TextInput label={t('iban')} {...form.getInputProps('iban')} />
      </FieldRow>
      <FieldRow>
        <NumberInput label={t('netDays')} {...days} {...form.getInputProps('netDays')} />
        <NumberInput label={t('discountDays')} {...days} {...form.getInputProps('discountDays')} />
        <DecimalInput label={t('discountPercent')} {...form.getInputProps('discountPercent')} />
      </FieldRow>
      <MoreFields>
        <FieldRow shares={[2, 3]}>
          <TextInput label={t('bic')} {...form.getInputProps('bic')} />
          <TextInput
            label={t('accountHolder')}
            description={t('accountHolderHint')}
            {...form.getInputProps('accountHolder')}
          />
        </FieldRow>
        <FieldRow shares={[2, 3]}>
          <TextInput label={w('email')} {...form.getInputProps('email')} />
          <AccountPicker
            label={t('controlAccount')}
            placeholder={t('usual')}
            {...form.getInputProps('controlAccount')}
          />
        </FieldRow>
        <FieldRow>
          <TextInput label={t('searchName')} {...form.getInputProps('searchName')} />
          <NumberInput
            label={t('secondDiscountDays')}
            {...days}
            {...form.getInputProps('secondDiscountDays')}
          />
          <DecimalInput
            label={t('secondDiscountPercent')}
            {...form.getInputProps('secondDiscountPercent')}
          />
        </FieldRow>
        <FieldRow>
          <TextInput label={t('secondVatId')} {...form.getInputProps('secondVatId')} />
          <TextInput
            label={t('currency')}
            placeholder="EUR"
            maxLength={3}
            {...form.getInputProps('currency')}
          />
          <TaxCodePicker label={t('taxCode')} {...form.getInputProps('taxCode')} />
        </FieldRow>
        <FieldRow shares={[1, 2]}>
          <TextInput label={t('factoringNumber')} {...form.getInputProps('factoringNumber')} />
          <Textarea label={t('note')} rows={2} {...form.getInputProps('note')} />
        </FieldRow>
        <Checkbox label={t('blocked')} {...form.getInputProps('blocked', { type: 'checkbox' })} />
        <Checkbox
          label={t('itemsByReference')}
          {...form.getInputProps('itemsByReference', { type: 'checkbox' })}
        />
        <Checkbox
          label={t('quickClearing')}
          {...form.getInputProps('quickClearing', { type: 'checkbox' })}
        />
      </MoreFields>
    </>
  );
}
