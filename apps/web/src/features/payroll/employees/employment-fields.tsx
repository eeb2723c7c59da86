import { EMPLOYEE_FIELDS } from '@kontor/contracts/payroll';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, MoreFields } from '#ui/form';
import { AmountInput, DateInput, MonthInput } from '#ui/inputs';
import { useFields, type Inputs } from '../fields.ts';
import { BLANK_TERMS, TermsFields } from './terms-fields.tsx';
import { useTexts } from './texts.ts';

export const BLANK_HIRING = {
  entryDate: '',
  ...BLANK_TERMS,
  exitDate: '',
  severanceFundFrom: '',
  priorThrough: '',
  priorRegularPay: '',
  priorRegularSv: '',
  priorSpecialPay: '',
  priorSpecialSv: '',
  priorWageTax: '',
};

export function HiringFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const { field } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <TermsFields form={form}>
        <DateInput {...field('entryDate')} />
      </TermsFields>
      <MoreFields label={t('dates')}>
        <FieldRow>
          <DateInput {...field('exitDate')} />
          <DateInput {...field('severanceFundFrom')} placeholder={t('byLaw')} />
        </FieldRow>
        <PriorFields form={form} />
      </MoreFields>
    </>
  );
}

export function DateFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const { field } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <FieldRow>
        <DateInput {...field('entryDate')} />
        <DateInput {...field('exitDate')} data-autofocus />
        <DateInput {...field('severanceFundFrom')} placeholder={t('oldSystem')} />
      </FieldRow>
      <PriorFields form={form} />
    </>
  );
}

function PriorFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const { field } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <Text c="dimmed">{t('priorHint')}</Text>
      <FieldRow>
        <MonthInput {...field('priorThrough')} />
        <AmountInput {...field('priorWageTax')} />
      </FieldRow>
      <FieldRow>
        <AmountInput {...field('priorRegularPay')} />
        <AmountInput {...field('priorRegularSv')} />
      </FieldRow>
      <FieldRow>
        <AmountInput {...field('priorSpecialPay')} />
        <AmountInput {...field('priorSpecialSv')} />
      </FieldRow>
    </>
  );
}
