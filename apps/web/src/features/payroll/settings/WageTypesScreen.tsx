import {
  PAYMENT_LABELS,
  SV_CLASS_LABELS,
  TAX_CLASS_LABELS,
  WAGE_TYPE_FIELDS as FIELDS,
  wageTypeApi,
  wageTypeName,
  type CompanyWageType,
} from '@kontor/contracts/payroll';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import type { Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useFields } from '../fields.ts';
import { useTexts } from './texts.ts';
import { WithPayroll } from './WithPayroll.tsx';

const BLANK = {
  number: '',
  name: '',
  englishName: '',
  payment: 'cash',
  sv: 'regular',
  tax: 'tariff',
  severanceFund: true,
  levies: true,
  prorated: false,
  account: '',
  inactive: false,
};

export function WageTypesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const columns = useColumns();
  return (
    <WithPayroll>
      {() => (
        <MasterDataScreen
          title={t('wageTypes')}
          list={wageTypeApi.list}
          report="wage-types"
          columns={columns}
          record={{
            api: wageTypeApi,
            keyOf: ({ number }) => number,
            titleOf: (type) => `${type.number} ${format.word(wageTypeName(type))}`,
            newTitle: t('newWageType'),
            blank: BLANK,
            fixed: ['number'],
            Fields,
            history: ({ number }) => <History subject="wage-type" recordKey={number} />,
          }}
        />
      )}
    </WithPayroll>
  );
}

function useColumns(): Column<CompanyWageType>[] {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  function nameOf(type: CompanyWageType): string {
    const name = format.word(wageTypeName(type));
    return type.inactive ? t('inactive', { name }) : name;
  }
  return [
    { label: format.word(FIELDS.number), width: 8, value: ({ number }) => number },
    { label: t('wageTypeName'), width: 30, value: nameOf },
    {
      label: format.word(FIELDS.payment),
      width: 14,
      value: ({ payment }) => format.word(PAYMENT_LABELS[payment]),
    },
    {
      label: format.word(FIELDS.sv),
      width: 17,
      value: ({ sv }) => format.word(SV_CLASS_LABELS[sv]),
    },
    {
      label: format.word(FIELDS.tax),
      width: 19,
      value: ({ tax }) => format.word(TAX_CLASS_LABELS[tax]),
    },
    { label: 'BV', width: 5, value: ({ severanceFund }) => w(severanceFund ? 'yes' : 'no') },
    { label: 'DB, DZ', width: 7, value: ({ levies }) => w(levies ? 'yes' : 'no') },
    {
      label: w('account'),
      width: 12,
      value: ({ account, payment }) => (payment === 'in-kind' ? '' : (account ?? t('byGroup'))),
    },
  ];
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const { field, flag } = useFields(form, FIELDS);
  return (
    <>
      <FieldRow shares={[1, 3]}>
        <TextInput {...field('number')} readOnly={!isNew} data-autofocus />
        <TextInput {...field('name')} />
      </FieldRow>
      <TextInput {...field('englishName')} />
      <FieldRow>
        <ChoiceInput {...field('payment')} choices={PAYMENT_LABELS} />
        <ChoiceInput {...field('sv')} choices={SV_CLASS_LABELS} />
        <ChoiceInput {...field('tax')} choices={TAX_CLASS_LABELS} />
      </FieldRow>
      <Checkbox {...flag('severanceFund')} />
      <Checkbox {...flag('levies')} />
      <Checkbox {...flag('prorated')} />
      <AccountPicker {...field('account')} description={t('accountHint')} />
      <Checkbox {...flag('inactive')} />
    </>
  );
}
