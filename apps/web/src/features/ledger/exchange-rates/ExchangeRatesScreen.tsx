import { exchangeRateApi } from '@kontor/contracts/ledger';
import { formatNumber } from '@kontor/domain/money';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { DateInput, DecimalInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat, useLanguage, useWords } from '#ui/texts';

const useTexts = defineTexts('exchange-rates', {
  title: ['Kurse', 'Exchange rates'],
  hint: [
    'Ein Beleg in Fremdwährung erhält den letzten Kurs bis zu seinem Datum, wenn der höchstens 35 Tage alt ist.',
    'A voucher in foreign currency gets the latest rate up to its date, if that is at most 35 days old.',
  ],
  empty: [
    'Tragen Sie einen Kurs ein, oder importieren Sie die CSV-Datei mit den Referenzkursen der EZB.',
    "Add a rate, or import the CSV file with the ECB's reference rates.",
  ],
  new: ['Neuer Kurs', 'New rate'],
  currency: ['Währung', 'Currency'],
  rate: ['Einheiten je Euro', 'Units per euro'],
});

const BLANK = { currency: '', date: '', rate: '' };

export function ExchangeRatesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const language = useLanguage();
  return (
    <MasterDataScreen
      title={t('title')}
      hint={t('hint')}
      empty={t('empty')}
      list={exchangeRateApi.list}
      importFormat="ecb-rates"
      columns={[
        { label: w('date'), type: 'date', value: ({ date }) => date },
        { label: t('currency'), width: 10, value: ({ currency }) => currency },
        {
          label: t('rate'),
          type: 'number',
          width: 18,
          value: ({ rate }) => rate,
          render: ({ rate }) => formatNumber(rate, language, 4),
        },
      ]}
      record={{
        api: exchangeRateApi,
        keyOf: ({ id }) => id,
        titleOf: ({ currency, date }) => `${currency} ${format.date(date)}`,
        newTitle: t('new'),
        blank: BLANK,
        fixed: ['currency', 'date'],
        Fields,
        history: ({ id }) => <History subject="exchange-rate" recordKey={id} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <FieldRow>
      <TextInput
        label={t('currency')}
        maxLength={3}
        readOnly={!isNew}
        data-autofocus
        {...form.getInputProps('currency')}
      />
      <DateInput label={w('date')} readOnly={!isNew} {...form.getInputProps('date')} />
      <DecimalInput label={t('rate')} {...form.getInputProps('rate')} />
    </FieldRow>
  );
}
