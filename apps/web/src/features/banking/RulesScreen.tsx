import { bankRuleApi, MONEY_DIRECTION_LABELS } from '@kontor/contracts/banking';
import { formatIban } from '@kontor/domain/identifiers';
import { ACCOUNT_KINDS } from '@kontor/domain/ledger';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, TaxCodePicker } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('bank-rules', {
  title: ['Bankregeln', 'Bank rules'],
  hint: [
    'Eine gelernte Regel ist nach zwei gleichen Buchungen sicher, eine eigene sofort.',
    'A learned rule is sure after two equal bookings, one of your own at once.',
  ],
  empty: [
    'Kontor lernt Regeln aus den Umsätzen, die Sie buchen. Sie können auch selbst eine anlegen.',
    'Kontor learns rules from the lines that you book. You can also write one yourself.',
  ],
  new: ['Neue Regel', 'New rule'],
  direction: ['Richtung', 'Direction'],
  contains: ['Text enthält', 'Text contains'],
  allHold: ['Alles, was Sie angeben, muss zutreffen.', 'All that you state must hold.'],
  taxCode: ['Steuercode', 'Tax code'],
  origin: ['Herkunft', 'Origin'],
  own: ['Eigene', 'Written'],
  learned: ['{{count}} × gebucht', 'Booked {{count}} ×'],
});

const BLANK = { direction: 'out', iban: '', name: '', text: '', account: '', taxCode: '' };

export function RulesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  return (
    <MasterDataScreen
      title={t('title')}
      hint={t('hint')}
      empty={t('empty')}
      list={bankRuleApi.list}
      columns={[
        {
          label: t('direction'),
          width: 10,
          value: (rule) => format.word(MONEY_DIRECTION_LABELS[rule.direction]),
        },
        { label: 'IBAN', width: 28, value: ({ iban }) => iban && formatIban(iban) },
        { label: w('name'), value: ({ name }) => name },
        { label: t('contains'), value: ({ text }) => text },
        { label: w('account'), width: 9, value: ({ account }) => account },
        { label: t('taxCode'), width: 11, value: ({ taxCode }) => taxCode },
        {
          label: t('origin'),
          width: 13,
          value: ({ timesBooked: count }) => (count === null ? t('own') : t('learned', { count })),
        },
      ]}
      record={{
        api: bankRuleApi,
        keyOf: ({ id }) => id,
        titleOf: ({ name, text, iban }) => name ?? text ?? formatIban(iban ?? ''),
        newTitle: t('new'),
        blank: BLANK,
        Fields,
        history: ({ id }) => <History subject="bank-rule" recordKey={id} />,
      }}
    />
  );
}

function Fields({ form }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <FieldRow shares={[1, 2]}>
        <ChoiceInput
          label={t('direction')}
          choices={MONEY_DIRECTION_LABELS}
          data-autofocus
          {...form.getInputProps('direction')}
        />
        <TextInput label={t('contains')} {...form.getInputProps('text')} />
      </FieldRow>
      <FieldRow>
        <TextInput label={w('name')} description={t('allHold')} {...form.getInputProps('name')} />
        <TextInput label="IBAN" {...form.getInputProps('iban')} />
      </FieldRow>
      <FieldRow>
        <AccountPicker
          label={w('account')}
          kinds={ACCOUNT_KINDS}
          {...form.getInputProps('account')}
        />
        <TaxCodePicker label={t('taxCode')} {...form.getInputProps('taxCode')} />
      </FieldRow>
    </>
  );
}
