import { bankApi, COUNTRY_LABELS } from '@kontor/contracts/companies';
import { formatIban } from '@kontor/domain/identifiers';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat } from '#ui/texts';

const useTexts = defineTexts('banks', {
  title: ['Hausbanken', 'Own banks'],
  empty: [
    'Legen Sie Ihr Geschäftskonto an, damit Kontor Überweisungsdateien erzeugen kann.',
    'Add your business account, so that Kontor can make transfer files.',
  ],
  new: ['Neue Hausbank', 'New bank account'],
  name: ['Bezeichnung', 'Name'],
  iban: ['IBAN', 'IBAN'],
  bic: ['BIC', 'BIC'],
  account: ['Sachkonto', 'Ledger account'],
  usual: ['das übliche Bankkonto', 'the usual bank account'],
  profile: ['SEPA-Regeln', 'SEPA rules'],
  byIban: ['nach dem Land der IBAN', "by the IBAN's country"],
});

const BLANK = { name: '', iban: '', bic: '', account: '', profile: '' };

export function BanksScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <MasterDataScreen
      title={t('title')}
      empty={t('empty')}
      list={bankApi.list}
      report="banks"
      columns={[
        { label: t('name'), value: ({ name }) => name },
        { label: t('iban'), value: ({ iban }) => formatIban(iban) },
        { label: t('bic'), width: 14, value: ({ bic }) => bic },
        { label: t('account'), width: 16, value: ({ account }) => account },
        {
          label: t('profile'),
          width: 14,
          value: ({ profile }) => format.word(COUNTRY_LABELS[profile]),
        },
      ]}
      record={{
        api: bankApi,
        keyOf: ({ id }) => id,
        titleOf: ({ name }) => name,
        newTitle: t('new'),
        blank: BLANK,
        Fields,
        history: ({ id }) => <History subject="bank" recordKey={id} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  return (
    <>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <FieldRow shares={[3, 2]}>
        <TextInput label={t('iban')} {...form.getInputProps('iban')} />
        <TextInput label={t('bic')} {...form.getInputProps('bic')} />
      </FieldRow>
      <FieldRow shares={[3, 2]}>
        <AccountPicker
          label={t('account')}
          placeholder={t('usual')}
          kinds={['money']}
          {...form.getInputProps('account')}
        />
        <ChoiceInput
          label={t('profile')}
          choices={{ ...(isNew && { '': t('byIban') }), ...COUNTRY_LABELS }}
          {...form.getInputProps('profile')}
        />
      </FieldRow>
    </>
  );
}
