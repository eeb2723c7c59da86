import { voucherTypeApi } from '@kontor/contracts/companies';
import { templateApi } from '@kontor/contracts/ledger';
import { ACCOUNT_KINDS } from '@kontor/domain/ledger';
import { NumberInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { blanksAs, FieldRow } from '#ui/form';
import { History } from '#ui/history';
import {
  AccountPicker,
  AmountInput,
  DateInput,
  DimensionPicker,
  Picker,
  PlainInput,
  TaxCodePicker,
} from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useWords } from '#ui/texts';
import { useTemplateColumns } from './columns.ts';
import { useTexts } from './texts.ts';

const BLANK = {
  keyword: '',
  name: '',
  entry: { type: 'KO' },
  nextDate: '',
  everyMonths: 1,
  lastDate: '',
};

export function TemplatesScreen(): ReactNode {
  const t = useTexts();
  return (
    <MasterDataScreen
      title={t('title')}
      hint={t('hint')}
      empty={t('empty')}
      list={templateApi.list}
      columns={useTemplateColumns()}
      record={{
        api: templateApi,
        keyOf: ({ id }) => id,
        titleOf: ({ name }) => name,
        newTitle: t('new'),
        blank: BLANK,
        // The entry is replaced as a whole, and what it does not know is left out.
        toBody: (values) => ({ ...values, entry: blanksAs(undefined, values.entry) }),
        Fields,
        history: ({ id }) => <History subject="template" recordKey={id} />,
      }}
    />
  );
}

function Fields({ form }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { data: types = [] } = useList(voucherTypeApi.list);
  const options = types.map(({ code, name }) => ({ value: code, label: name }));
  return (
    <>
      <FieldRow shares={[1, 2]}>
        <TextInput label={t('keyword')} data-autofocus {...form.getInputProps('keyword')} />
        <TextInput label={w('name')} {...form.getInputProps('name')} />
      </FieldRow>
      <FieldRow>
        <Picker label={t('type')} options={options} {...form.getInputProps('entry.type')} />
        <PlainInput label={t('number')} {...form.getInputProps('entry.number')} />
      </FieldRow>
      <FieldRow>
        <AccountPicker
          label={w('account')}
          kinds={ACCOUNT_KINDS}
          {...form.getInputProps('entry.account')}
        />
        <AccountPicker
          label={t('contraAccount')}
          kinds={ACCOUNT_KINDS}
          {...form.getInputProps('entry.contraAccount')}
        />
      </FieldRow>
      <FieldRow>
        <AmountInput label={w('amount')} {...form.getInputProps('entry.amount')} />
        <TaxCodePicker label={t('taxCode')} {...form.getInputProps('entry.taxCode')} />
      </FieldRow>
      <PlainInput
        label={w('text')}
        description={t('monthHint')}
        {...form.getInputProps('entry.text')}
      />
      <FieldRow>
        <DimensionPicker
          kind="costCentre"
          label={t('costCentre')}
          {...form.getInputProps('entry.costCentre')}
        />
        <DimensionPicker
          kind="costObject"
          label={t('costObject')}
          {...form.getInputProps('entry.costObject')}
        />
      </FieldRow>
      <FieldRow>
        <DateInput label={t('nextDate')} {...form.getInputProps('nextDate')} />
        <NumberInput
          label={t('everyMonths')}
          hideControls
          allowDecimal={false}
          {...form.getInputProps('everyMonths')}
        />
        <DateInput label={t('lastDate')} {...form.getInputProps('lastDate')} />
      </FieldRow>
    </>
  );
}
