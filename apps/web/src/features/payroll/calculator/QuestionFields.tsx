import { COMMUTER_LABELS, EMPLOYEE_GROUP_LABELS, TERMS_FIELDS } from '@kontor/contracts/payroll';
import { Checkbox, NumberInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, MoreFields } from '#ui/form';
import { AmountInput, ChoiceInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import {
  FAMILY_BONUS_CHOICES,
  STATE_CHOICES,
  useFields,
  WHOLE_NUMBER,
  type Inputs,
} from '../fields.ts';
import { useTexts } from './texts.ts';

export function QuestionFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { field, flag } = useFields(form, TERMS_FIELDS);
  const input = form.getInputProps;
  const { salaried, worker } = EMPLOYEE_GROUP_LABELS;
  const groups = { salaried, worker, apprentice: t('apprentice'), marginal: t('marginal') };
  return (
    <>
      <FieldRow>
        <AmountInput label={t('amount')} autoFocus {...input('amount')} />
        <ChoiceInput
          label={t('given')}
          choices={{ monthlyGross: t('monthlyGross'), net: t('net') }}
          {...input('given')}
        />
      </FieldRow>
      <FieldRow shares={[2, 5, 5]}>
        <NumberInput label={t('year')} {...WHOLE_NUMBER} {...input('year')} />
        <ChoiceInput label={t('state')} choices={STATE_CHOICES} {...input('state')} />
        <ChoiceInput {...field('group')} choices={groups} />
      </FieldRow>
      <Checkbox {...flag('specialPayments')} label={t('specialPayments')} />
      <FieldRow shares={[6, 6, 7]}>
        <NumberInput label={t('under18')} {...WHOLE_NUMBER} {...input('children.under18')} />
        <NumberInput label={t('from18')} {...WHOLE_NUMBER} {...input('children.from18')} />
        <ChoiceInput
          label="Familienbonus Plus"
          {...input('familyBonusPercent')}
          choices={FAMILY_BONUS_CHOICES}
        />
      </FieldRow>
      <Checkbox {...flag('soleEarner')} />
      <FieldRow shares={[4, 1, 1]}>
        <ChoiceInput
          label={format.word(TERMS_FIELDS.commuterKind.label)}
          choices={{ '': t('none'), ...COMMUTER_LABELS }}
          {...input('commuter.kind')}
        />
        <NumberInput label={t('km')} {...WHOLE_NUMBER} {...input('commuter.km')} />
        <NumberInput label={t('days')} {...WHOLE_NUMBER} {...input('commuter.daysPerMonth')} />
      </FieldRow>
      <MoreFields>
        <FieldRow>
          <AmountInput {...field('benefitInKind')} />
          <AmountInput {...field('monthlyTaxAllowance')} />
        </FieldRow>
        <Checkbox {...flag('companyCar')} />
        <Checkbox
          label={t('startedFrom2027')}
          {...input('employmentStartedFrom2027', { type: 'checkbox' })}
        />
      </MoreFields>
    </>
  );
}
