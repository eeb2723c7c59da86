import { validate } from '@kontor/contracts/endpoint';
import { grossNetApi } from '@kontor/contracts/payroll';
import { Checkbox, NumberInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useApi } from '#ui/api';
import { ExplainedAmount } from '#ui/explanation';
import { FieldRow, MoreFields } from '#ui/form';
import { AmountInput } from '#ui/inputs';
import { RefusalAlert } from '#ui/page';
import { defineTexts } from '#ui/texts';
import { WHOLE_NUMBER } from '../fields.ts';

const useTexts = defineTexts('wage-tax-calculator', {
  title: ['Nur die Lohnsteuer auf eine Bemessungsgrundlage', 'Only the wage tax on a base'],
  base: ['Grundlage im Monat', 'Monthly base'],
  children: ['Kinder bei Alleinverdienern', 'Children of a sole earner'],
  pensioner: ['Pension', 'Pension'],
});

export function WageTaxCalculator({ year }: { year: number }): ReactNode {
  const t = useTexts();
  const form = useForm({ initialValues: { base: '', children: 0, pensioner: false } });
  const body = validate(grossNetApi.wageTax.body, { ...form.values, year }).value;
  const { data, error } = useApi(
    grossNetApi.wageTax,
    { body },
    { enabled: body !== undefined, keepPrevious: true },
  );
  return (
    <MoreFields label={t('title')}>
      <FieldRow>
        <AmountInput label={t('base')} {...form.getInputProps('base')} />
        <NumberInput label={t('children')} {...WHOLE_NUMBER} {...form.getInputProps('children')} />
      </FieldRow>
      <Checkbox label={t('pensioner')} {...form.getInputProps('pensioner', { type: 'checkbox' })} />
      <RefusalAlert error={error} />
      {body && data && (
        <Text fw={600}>
          {data.label}: <ExplainedAmount explanation={data} />
        </Text>
      )}
    </MoreFields>
  );
}
