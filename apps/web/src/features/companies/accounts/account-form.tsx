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
import { ChoiceInput, TaxCodePicker } from '#ui/inputs';
import type { FieldsProps, RecordForm } from '#ui/master-data';
import { useTexts } from './texts.ts';

const BLANK = {
  number: '',
  name: '',
  type: '',
  taxCode: '',
  kind: 'ledger',
  keepsOpenItems: false,
  blocked: false,
};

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
      <FieldRow shares={[1, 4]}>
        <TextInput
          label={t('number')}
          readOnly={!isNew}
          data-autofocus
          {...form.getInputProps('number')}
        />
        <TextInput label={t('name')} {...form.getInputProps('name')} />
      </FieldRow>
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
        <ChoiceInput
          label={t('kind')}
          choices={{ ledger, money }}
          {...form.getInputProps('kind')}
        />
        <Checkbox
          label={t('keepsOpenItems')}
          {...form.getInputProps('keepsOpenItems', { type: 'checkbox' })}
        />
        <Checkbox label={t('blocked')} {...form.getInputProps('blocked', { type: 'checkbox' })} />
      </MoreFields>
    </>
  );
}
