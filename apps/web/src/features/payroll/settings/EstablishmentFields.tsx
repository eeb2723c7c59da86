import { ESTABLISHMENT_FIELDS, SV_ROUNDING_LABELS } from '@kontor/contracts/payroll';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, MoreFields } from '#ui/form';
import { ChoiceInput } from '#ui/inputs';
import { STATE_CHOICES, useFields, type Inputs } from '../fields.ts';
import { useTexts } from './texts.ts';

export function EstablishmentFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const { field, flag } = useFields(form, ESTABLISHMENT_FIELDS);
  return (
    <>
      <ChoiceInput
        {...field('state')}
        description={t('stateHint')}
        choices={{ '': t('choose'), ...STATE_CHOICES }}
        autoFocus
      />
      <FieldRow>
        <TextInput {...field('contributionAccount')} placeholder={t('forMbgm')} />
        <TextInput {...field('eldaSerialNumber')} placeholder={t('forMbgm')} />
      </FieldRow>
      <Checkbox {...flag('eldaTest')} description={t('testHint')} />
      <MoreFields>
        <ChoiceInput {...field('svRounding')} choices={SV_ROUNDING_LABELS} />
        <Checkbox {...flag('chamberMember')} />
        <FieldRow>
          <TextInput {...field('senderName')} placeholder={t('asCompany')} />
          <TextInput {...field('senderEmail')} />
        </FieldRow>
        <FieldRow shares={[3, 1, 2]}>
          <TextInput {...field('senderStreet')} />
          <TextInput {...field('senderPostcode')} />
          <TextInput {...field('senderTown')} />
        </FieldRow>
      </MoreFields>
    </>
  );
}
