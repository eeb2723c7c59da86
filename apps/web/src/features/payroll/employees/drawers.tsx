// The short forms that begin an employment.

import {
  DATE_FIELDS,
  employeeApi,
  employmentApi,
  FAMILY_FIELDS,
  IDENTITY_FIELDS,
  PAY_FIELDS,
  PERSON_FIELDS,
  realEmployments,
  TAX_FIELDS,
  TERMS_FIELDS,
  type Employee,
  type Terms,
} from '@kontor/contracts/payroll';
import { firstDayOf, yearOf, type Month } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, FormDrawer, MoreFields, useApiForm, type FormValues } from '#ui/form';
import { ConfirmButton } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { FieldInput } from '../records/FieldInput.tsx';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import { useTexts } from './texts.ts';
import { useProposals } from './use-proposals.ts';

const { firstName, familyName, svNumber, birthDate, ...CONTACT } = IDENTITY_FIELDS;
const { entryDate, ...DATES } = DATE_FIELDS;
const { monthlyPay, group, occupation, ...MORE_PAY } = PAY_FIELDS;

/** The severance fund is left to the law. */
function blankHiring(model: Terms | undefined): FormValues {
  return {
    ...blankOf(DATE_FIELDS),
    ...(model
      ? formValuesOf(TERMS_FIELDS, model)
      : { ...blankOf(TERMS_FIELDS), group: 'salaried', monthlyPay: '' }),
  };
}

/** A newcomer starts with five weeks. For someone of longer standing, the leave left is unknown. */
function withLeave(values: FormValues, period: Month): FormValues {
  const fromYear = yearOf(String(values.entryDate));
  return fromYear >= yearOf(period) ? { ...values, leaveEntitlements: [{ fromYear }] } : values;
}

/** `model` lends its terms, without what is personal in them. */
export function NewEmployeeDrawer({
  model,
  onClose,
}: {
  model?: Terms | undefined;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const state = useApiForm({
    endpoint: employeeApi.create,
    initialValues: {
      number: '',
      ...blankOf(IDENTITY_FIELDS),
      ...blankHiring(model),
      ...blankOf({ ...FAMILY_FIELDS, ...TAX_FIELDS }),
      entryDate: firstDayOf(period),
    },
    toBody: (values) => withLeave(values, period),
    onSaved: onClose,
  });
  const { form } = state;
  useProposals(form);
  const format = useFormat();
  return (
    <FormDrawer title={t('new')} right="payroll:write" state={state} onClose={onClose}>
      <FieldRow>
        <TextInput
          label={format.word(firstName.label)}
          data-autofocus
          {...form.getInputProps('firstName')}
        />
        <FieldInput form={form} path="familyName" field={familyName} />
      </FieldRow>
      <RecordFields form={form} fields={{ svNumber, birthDate }} />
      <HiringFields form={form} />
      <MoreFields label={t('addressAndBank')}>
        <RecordFields form={form} fields={{ number: PERSON_FIELDS.number, ...CONTACT }} />
      </MoreFields>
    </FormDrawer>
  );
}

export function RehireDrawer({
  employee,
  onClose,
}: {
  employee: Employee;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const state = useApiForm({
    endpoint: employmentApi.create,
    params: { employeeId: employee.id },
    initialValues: {
      ...blankHiring(realEmployments(employee).at(-1)?.terms.at(-1)),
      version: employee.version,
    },
    toBody: (values) => withLeave(values, period),
    onSaved: onClose,
  });
  return (
    <FormDrawer title={t('rehire')} right="payroll:write" state={state} onClose={onClose}>
      <HiringFields form={state.form} />
    </FormDrawer>
  );
}

function HiringFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const fundStart = {
    ...DATES.severanceFundFrom,
    label: wording(
      'Betriebliche Vorsorge ab (leer: laut Gesetz)',
      'Severance fund from (empty: by law)',
    ),
  };
  return (
    <>
      <RecordFields form={form} fields={{ entryDate, monthlyPay, group, occupation }} />
      <MoreFields label={t('morePay')}>
        <RecordFields form={form} fields={MORE_PAY} />
      </MoreFields>
      <MoreFields label={t('dates')}>
        <RecordFields form={form} fields={{ ...DATES, severanceFundFrom: fundStart }} />
      </MoreFields>
    </>
  );
}

export function DeleteButton(props: { question: string; onConfirm: () => void }): ReactNode {
  const w = useWords();
  return (
    <ConfirmButton variant="subtle" color="red" {...props}>
      {w('delete')}
    </ConfirmButton>
  );
}
