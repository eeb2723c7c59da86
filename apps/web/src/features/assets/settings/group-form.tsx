import {
  assetGroupApi,
  DISPOSAL_RULE_LABELS,
  FIRST_YEAR_RULE_LABELS,
  GROUP_FIELDS,
  type AssetGroup,
} from '@kontor/contracts/assets';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields } from '#ui/form';
import { History } from '#ui/history';
import type { FieldsProps, RecordForm } from '#ui/master-data';
import { CustomFields } from '../fields/CustomFields.tsx';
import { Field, FieldRows } from '../fields/Field.tsx';
import { SpecialRates, usedRates } from '../fields/SpecialRates.tsx';
import { useTexts } from './texts.ts';

const NO_RATES: string[] = [];
const NO_FIELDS: AssetGroup['customFields'] = [];

const BLANK = {
  ...Object.fromEntries(GROUP_FIELDS.map((field) => [field, ''])),
  code: '',
  name: '',
  active: true,
  assetClass: 'movable',
  method: 'linear',
  lifeYears: '',
  commercialLifeYears: '',
  ratePercent: '',
  steps: '',
  specialPercentByYear: NO_RATES,
  customFields: NO_FIELDS,
  firstYearRule: '',
  disposalRule: '',
  costCentre: '',
  costObject: '',
};

/** A new group starts with `code`. */
export function useGroupForm(code = ''): RecordForm<AssetGroup, typeof BLANK> {
  const t = useTexts();
  return {
    api: assetGroupApi,
    keyOf: (group) => group.code,
    titleOf: (group) => `${group.code} ${group.name}`,
    newTitle: t('newGroup'),
    blank: { ...BLANK, code },
    fixed: ['code'],
    Fields,
    toBody: (values) => ({
      ...values,
      specialPercentByYear: usedRates(values.specialPercentByYear),
    }),
    history: (group) => <History subject="asset-group" recordKey={group.code} />,
  };
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const { country } = useCompany().company;
  const usual = { '': t('asSettings') };
  return (
    <>
      <FieldRow shares={[1, 3]}>
        <TextInput
          label={t('code')}
          readOnly={!isNew}
          data-autofocus
          {...form.getInputProps('code')}
        />
        <Field form={form} name="name" />
      </FieldRow>
      <FieldRows
        form={form}
        rows={[
          ['account', 'assetClass'],
          ['method', form.values.method === 'stepped' ? 'steps' : 'lifeYears'],
          ['expenseAccount', 'costCentre'],
        ]}
      />
      <MoreFields>
        <FieldRow>
          <Field
            form={form}
            name="firstYearRule"
            choices={{ ...usual, ...FIRST_YEAR_RULE_LABELS }}
          />
          <Field form={form} name="disposalRule" choices={{ ...usual, ...DISPOSAL_RULE_LABELS }} />
        </FieldRow>
        <FieldRows
          form={form}
          rows={[
            ['ratePercent', 'commercialLifeYears'],
            ['accumulatedAccount', 'costObject'],
            ['gainRevenueAccount', 'lossRevenueAccount'],
            ['gainValueAccount', 'lossValueAccount'],
            ['imputedLifeYears', 'acquisitionIndex', 'replacementIndex'],
            ['otherBookAccount'],
          ]}
        />
        {country === 'DE' && <SpecialRates form={form} path="specialPercentByYear" />}
        <CustomFields form={form} count={form.values.customFields.length} />
        <Field form={form} name="active" />
      </MoreFields>
    </>
  );
}
