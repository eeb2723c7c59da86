import { TAX_CASE_LABELS, TAX_DIRECTION_LABELS, taxCodeApi } from '@kontor/contracts/companies';
import { findRate } from '@kontor/domain/tax';
import { Button, CloseButton, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, DateInput, DecimalInput, useWorkingDate } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { KeyAndName } from '../KeyAndName.tsx';

const useTexts = defineTexts('tax-codes', {
  title: ['Steuercodes', 'Tax codes'],
  new: ['Neuer Steuercode', 'New tax code'],
  code: ['Code', 'Code'],
  name: ['Bezeichnung', 'Name'],
  direction: ['Steuerart', 'Kind of tax'],
  taxCase: ['Steuerfall', 'Tax case'],
  rate: ['Satz %', 'Rate %'],
  validFrom: ['Gültig ab', 'Valid from'],
  validTo: ['Gültig bis', 'Valid to'],
  addRate: ['Weiterer Satz', 'Another rate'],
  taxAccount: ['Steuerkonto', 'Tax account'],
  taxAccountHint: [
    'Leer: Die Vorsteuer ist nicht abziehbar',
    'Empty: the input VAT is not deductible',
  ],
  selfAssessedAccount: ['Konto der geschuldeten Steuer', 'Account for the tax owed'],
  selfAssessedHint: [
    'Nur bei Erwerb und Reverse Charge',
    'Only for acquisitions and reverse charge',
  ],
  discountAccount: ['Skontokonto', 'Discount account'],
});

const BLANK_RATE = { validFrom: '', validTo: '', rate: '' };
const BLANK = {
  code: '',
  name: '',
  direction: 'output',
  taxCase: 'domestic',
  rates: [BLANK_RATE],
  taxAccount: '',
  selfAssessedAccount: '',
  discountAccount: '',
};

export function TaxCodesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const date = useWorkingDate();
  return (
    <MasterDataScreen
      title={t('title')}
      list={taxCodeApi.list}
      report="tax-codes"
      columns={[
        { label: t('code'), width: 8, value: ({ code }) => code },
        { label: t('name'), width: 48, value: ({ name }) => name },
        {
          label: t('taxCase'),
          width: 32,
          value: ({ taxCase }) => format.word(TAX_CASE_LABELS[taxCase]),
        },
        { label: t('rate'), type: 'number', value: (taxCode) => findRate(taxCode, date) },
        { label: t('taxAccount'), width: 13, value: ({ taxAccount }) => taxAccount },
      ]}
      record={{
        api: taxCodeApi,
        keyOf: ({ code }) => code,
        titleOf: ({ code, name }) => `${code} ${name}`,
        newTitle: t('new'),
        blank: BLANK,
        fixed: ['code'],
        Fields,
        history: ({ code }) => <History subject="tax-code" recordKey={code} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <KeyAndName form={form} isNew={isNew} field="code" labels={[t('code'), t('name')]} />
      <FieldRow shares={[2, 3]}>
        <ChoiceInput
          label={t('direction')}
          choices={TAX_DIRECTION_LABELS}
          {...form.getInputProps('direction')}
        />
        <ChoiceInput
          label={t('taxCase')}
          choices={TAX_CASE_LABELS}
          {...form.getInputProps('taxCase')}
        />
      </FieldRow>
      {form.values.rates.map((_rate, index) => (
        <FieldRow key={index} shares={[5, 5, 5, 1]}>
          <DecimalInput label={t('rate')} {...form.getInputProps(`rates.${index}.rate`)} />
          <DateInput label={t('validFrom')} {...form.getInputProps(`rates.${index}.validFrom`)} />
          <DateInput label={t('validTo')} {...form.getInputProps(`rates.${index}.validTo`)} />
          {index > 0 && (
            <CloseButton
              mt={22}
              aria-label={w('remove')}
              onClick={() => form.removeListItem('rates', index)}
            />
          )}
        </FieldRow>
      ))}
      <Group>
        <Button
          variant="subtle"
          size="compact-xs"
          onClick={() => form.insertListItem('rates', BLANK_RATE)}
        >
          {t('addRate')}
        </Button>
      </Group>
      <AccountPicker
        label={t('taxAccount')}
        description={t('taxAccountHint')}
        {...form.getInputProps('taxAccount')}
      />
      <AccountPicker
        label={t('selfAssessedAccount')}
        description={t('selfAssessedHint')}
        {...form.getInputProps('selfAssessedAccount')}
      />
      <AccountPicker label={t('discountAccount')} {...form.getInputProps('discountAccount')} />
    </>
  );
}
