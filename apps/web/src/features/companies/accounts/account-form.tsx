import {
  ACCOUNT_KIND_LABELS,
  ACCOUNT_TYPE_LABELS,
  accountApi,
  type Account,
} from '@kontor/contracts/companies';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { FieldRow, MoreFields } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, DimensionPicker, TaxCodePicker } from '#ui/inputs';
import type { FieldsProps, RecordForm } from '#ui/master-data';
import { KeyAndName } from '../KeyAndName.tsx';
import { useTexts } from './texts.ts';

const BLANK = {
  number: '',
  name: '',
  type: '',
  taxCode: '',
  kind: 'ledger',
  keepsOpenItems: false,
  blocked: false,
  quickClearing: true,
  currency: '',
  costCentre: '',
  costCentreRequired: false,
  costObjectRequired: false,
  asksSpread: false,
  nonDeductibleAccount: '',
};

const FLAGS = [
  'costCentreRequired',
  'costObjectRequired',
  'asksSpread',
  'keepsOpenItems',
  'quickClearing',
  'blocked',
] as const;

export function useAccountForm(): RecordForm<Account, typeof BLANK> {
  const t = useTexts();
  return {
    api: accountApi,
    keyOf: ({ number }) => number,
    titleOf: ({ number, name }) => `${number} ${name}`,
    newTitle: t('new'),
    blank: BLANK,
    fixed: ['number'],
    Fields,
    history: ({ number }) => <History subject="account" recordKey={number} />,
    related: ({ number: account }) => (
      <RecordLink to={{ target: 'report', key: 'account-sheet', parameters: { account } }}>
        {t('sheet')}
      </RecordLink>
    ),
  };
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const { ledger, money } = ACCOUNT_KIND_LABELS;
  return (
    <>
      <KeyAndName form={form} isNew={isNew} field="number" labels={[t('number'), t('name')]} />
      <FieldRow>
        <ChoiceInput
          label={t('type')}
          choices={{ ...(isNew && { '': t('byClass') }), ...ACCOUNT_TYPE_LABELS }}
          {...form.getInputProps('type')}
        />
        <TaxCodePicker
          label={t('taxCode')}
          description={t('taxCodeHint')}
          {...form.getInputProps('taxCode')}
        />
      </FieldRow>
      <MoreFields>
        <FieldRow>
          <ChoiceInput
            label={t('kind')}
            choices={{ ledger, money }}
            {...form.getInputProps('kind')}
          />
          <TextInput
            label={t('currency')}
            placeholder="EUR"
            maxLength={3}
            {...form.getInputProps('currency')}
          />
        </FieldRow>
        <FieldRow>
          <DimensionPicker
            kind="costCentre"
            label={t('costCentre')}
            {...form.getInputProps('costCentre')}
          />
          <AccountPicker
            label={t('nonDeductibleAccount')}
            description={t('nonDeductibleHint')}
            {...form.getInputProps('nonDeductibleAccount')}
          />
        </FieldRow>
        {FLAGS.map((flag) => (
          <Checkbox
            key={flag}
            label={t(flag)}
            {...form.getInputProps(flag, { type: 'checkbox' })}
          />
        ))}
      </MoreFields>
    </>
  );
}
