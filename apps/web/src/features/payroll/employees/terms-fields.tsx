import { COMMUTER_LABELS, EMPLOYEE_FIELDS, EMPLOYEE_GROUP_LABELS } from '@kontor/contracts/payroll';
import { Button, Checkbox, CloseButton, Group, NumberInput, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, MoreFields } from '#ui/form';
import { AmountInput, ChoiceInput, DateInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { FAMILY_BONUS_CHOICES, useFields, WHOLE_NUMBER, type Inputs } from '../fields.ts';
import { useTexts } from './texts.ts';

const NEW_CHILD = { name: '', birthDate: '', familyBonusPercent: 100 };
const NO_CHILDREN: (typeof NEW_CHILD)[] = [];

export const BLANK_TERMS = {
  group: 'salaried',
  monthlyPay: '',
  occupation: '',
  specialPayments: true,
  children: NO_CHILDREN,
  soleEarner: false,
  commuterKind: '',
  commuterKm: '',
  commuterDays: '',
  monthlyTaxAllowance: '',
  benefitInKind: '',
  companyCar: false,
  viennaLevyExempt: false,
  pensionEntitledFrom: '',
};

/** `children` is the field that stands before the pay: the entry, or the month of a change. */
export function TermsFields({ form, children }: { form: Inputs; children: ReactNode }): ReactNode {
  const t = useTexts();
  const { field, flag } = useFields(form, EMPLOYEE_FIELDS);
  return (
    <>
      <FieldRow>
        {children}
        <AmountInput {...field('monthlyPay')} />
      </FieldRow>
      <FieldRow>
        <ChoiceInput {...field('group')} choices={EMPLOYEE_GROUP_LABELS} />
        <TextInput {...field('occupation')} />
      </FieldRow>
      <Checkbox {...flag('specialPayments')} />
      <MoreFields label={t('children')}>
        <ChildFields form={form} />
        <Checkbox {...flag('soleEarner')} />
      </MoreFields>
      <MoreFields label={t('allowances')}>
        <FieldRow shares={[8, 5, 5]}>
          <ChoiceInput {...field('commuterKind')} choices={{ '': t('none'), ...COMMUTER_LABELS }} />
          <NumberInput {...field('commuterKm')} {...WHOLE_NUMBER} />
          <NumberInput {...field('commuterDays')} {...WHOLE_NUMBER} />
        </FieldRow>
        <FieldRow>
          <AmountInput {...field('monthlyTaxAllowance')} />
          <AmountInput {...field('benefitInKind')} />
          <DateInput {...field('pensionEntitledFrom')} />
        </FieldRow>
        <Checkbox {...flag('companyCar')} description={t('carHint')} />
        <Checkbox {...flag('viennaLevyExempt')} />
      </MoreFields>
    </>
  );
}

function ChildFields({ form }: { form: Inputs }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const list = form.getInputProps('children');
  const children: typeof NO_CHILDREN = list.value;
  return (
    <>
      {children.map((_child, at) => {
        const bonus = form.getInputProps(`children.${at}.familyBonusPercent`);
        return (
          <Group key={at} gap="sm" align="flex-start" wrap="nowrap">
            <TextInput label={t('childName')} {...form.getInputProps(`children.${at}.name`)} />
            <DateInput label={t('childBorn')} {...form.getInputProps(`children.${at}.birthDate`)} />
            <ChoiceInput
              label={format.word(EMPLOYEE_FIELDS.familyBonusPercent)}
              choices={FAMILY_BONUS_CHOICES}
              miw={150}
              {...bonus}
              onChange={(event) => bonus.onChange(Number(event.currentTarget.value))}
            />
            <CloseButton
              mt="lg"
              aria-label={t('removeChild')}
              onClick={() => list.onChange(children.toSpliced(at, 1))}
            />
          </Group>
        );
      })}
      <Group gap="sm">
        <Button variant="default" onClick={() => list.onChange([...children, NEW_CHILD])}>
          {t('addChild')}
        </Button>
        <Text c="dimmed">{t('childrenHint')}</Text>
      </Group>
    </>
  );
}
