import { BOOK_LABELS, METHOD_LABELS } from '@kontor/contracts/assets';
import { methodRefusal, stepsOf, type Book, type DepreciationMethod } from '@kontor/domain/assets';
import { attempt, KontorError } from '@kontor/domain/errors';
import type { Country } from '@kontor/domain/identifiers';
import { Decimal } from '@kontor/domain/money';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields } from '#ui/form';
import { useFormat } from '#ui/texts';
import { Field, FieldRows } from '../fields/Field.tsx';
import { SpecialRates } from '../fields/SpecialRates.tsx';
import { useTexts } from './texts.ts';
import { useTypedFacts } from './use-typed-facts.ts';
import { takesLife, type AssetForm } from './values.ts';

interface Props {
  form: AssetForm;
  book: Book;
}

const METHODS: Record<Country, readonly DepreciationMethod[]> = {
  AT: ['linear', 'degressive', 'low-value', 'accelerated-building', 'stepped', 'none'],
  DE: ['linear', 'degressive', 'low-value', 'pool', 'electric-vehicle', 'stepped', 'none'],
};

/** A method that the law refuses stays in the list; choosing it shows the reason in place of the plan. */
export function MethodFields({ form, book }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { country, fiscalYears } = useCompany().company;
  const facts = useTypedFacts(form, book);
  const { method, steps } = form.values[book];
  const choices = METHODS[country].map((key) => {
    const name = format.word(METHOD_LABELS[key]);
    const isRefused = facts && methodRefusal({ ...facts, method: key }, fiscalYears);
    return [key, isRefused ? t('refused', { name }) : name];
  });
  const place = { form, within: book };
  return (
    <div role="group" aria-label={format.word(BOOK_LABELS[book])}>
      <FieldRow shares={takesLife(method) ? [8, 8, 5] : [1, 1]}>
        <Field {...place} name="method" choices={Object.fromEntries(choices)} />
        {takesLife(method) && (
          <>
            <Field {...place} name="lifeYears" />
            <Field
              {...place}
              name="ratePercent"
              placeholder={method === 'degressive' ? t('highest') : undefined}
              skip={method !== 'degressive'}
            />
          </>
        )}
        {method === 'stepped' && <Field {...place} name="steps" placeholder="4 x 10; 12 x 5" />}
      </FieldRow>
      {method === 'stepped' && <StepTotal steps={steps} />}
    </div>
  );
}

function StepTotal({ steps }: { steps: string }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const percents = attempt(() => stepsOf(steps));
  if (percents instanceof KontorError) return null;
  const total = Decimal.sum(...percents).toDecimalPlaces(4);
  return (
    !total.eq(100) && (
      <Text role="status">{t('stepTotal', { total: format.number(total.toFixed()) })}</Text>
    )
  );
}

export function RuleFields({ form, book }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { country } = useCompany().company;
  const { method } = form.values[book];
  const place = { form, within: book };
  return (
    <MoreFields label={t('moreRules', { book: format.word(BOOK_LABELS[book]) })}>
      <FieldRows
        {...place}
        rows={[
          ['firstYearRule', 'disposalRule'],
          ['memoValue', 'stopValue', 'scrapValue'],
        ]}
      />
      {method === 'degressive' && <Field {...place} name="switchToLinear" />}
      {method === 'linear' && (
        <Field {...place} name="annualAmount" placeholder={t('calculated')} />
      )}
      {country === 'DE' && book === 'tax' && (
        <>
          <Field {...place} name="investmentDeduction" />
          <SpecialRates form={form} path="tax.specialPercentByYear" />
        </>
      )}
    </MoreFields>
  );
}
