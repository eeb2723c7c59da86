import { EMPLOYEE_FIELDS } from '@kontor/contracts/payroll';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useFields, type Inputs } from '../fields.ts';
import { useTexts } from './texts.ts';

export const BLANK_PERSON = {
  firstName: '',
  familyName: '',
  svNumber: '',
  birthDate: '',
  street: '',
  postcode: '',
  town: '',
  iban: '',
  bic: '',
  number: '',
};

export function NameFields({ form }: { form: Inputs }): ReactNode {
  const { field } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <FieldRow>
        <TextInput {...field('firstName')} data-autofocus />
        <TextInput {...field('familyName')} />
      </FieldRow>
      <FieldRow>
        <TextInput {...field('svNumber')} inputMode="numeric" />
        <DateInput {...field('birthDate')} />
      </FieldRow>
    </>
  );
}

export function ContactFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const { field } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <FieldRow shares={[3, 1, 2]}>
        <TextInput {...field('street')} />
        <TextInput {...field('postcode')} />
        <TextInput {...field('town')} />
      </FieldRow>
      <FieldRow shares={[2, 1, 1]}>
        <TextInput {...field('iban')} />
        <TextInput {...field('bic')} />
        <TextInput {...field('number')} placeholder={t('nextFree')} />
      </FieldRow>
    </>
  );
}
