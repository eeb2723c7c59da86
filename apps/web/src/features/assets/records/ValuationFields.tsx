import {
  ASSET_FIELD_LABELS,
  BOOK_LABELS,
  DISPOSAL_RULE_LABELS,
  FIRST_YEAR_RULE_LABELS,
  METHOD_LABELS,
} from '@kontor/contracts/assets';
import type { Book, DepreciationMethod } from '@kontor/domain/assets';
import type { Country } from '@kontor/domain/identifiers';
import { Checkbox, Fieldset } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields } from '#ui/form';
import { AmountInput, ChoiceInput, DecimalInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';
import { useField, type AssetForm } from './use-field.ts';
import { takesLife } from './values.ts';

interface Props {
  form: AssetForm;
  book: Book;
}

const METHODS: Record<Country, readonly DepreciationMethod[]> = {
  AT: ['linear', 'degressive', 'low-value', 'accelerated-building', 'none'],
  DE: ['linear', 'degressive', 'low-value', 'pool', 'electric-vehicle', 'none'],
};

export function MethodFields({ form, book }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const field = useField(form, book);
  const { country } = useCompany().company;
  const { method } = form.values[book];
  const choices = Object.fromEntries(METHODS[country].map((key) => [key, METHOD_LABELS[key]]));
  return (
    <div role="group" aria-label={format.word(BOOK_LABELS[book])}>
      <FieldRow shares={[8, 8, 5]}>
        <ChoiceInput choices={choices} {...field('method')} />
        {takesLife(method) && (
          <>
            <DecimalInput {...field('lifeYears')} />
            <DecimalInput
              placeholder={method === 'degressive' ? t('highest') : undefined}
              data-skip={method !== 'degressive' || undefined}
              {...field('ratePercent')}
            />
          </>
        )}
      </FieldRow>
    </div>
  );
}

export function RuleFields({ form, book }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const field = useField(form, book);
  const { country } = useCompany().company;
  return (
    <MoreFields label={t('moreRules', { book: format.word(BOOK_LABELS[book]) })}>
      <FieldRow>
        <ChoiceInput choices={FIRST_YEAR_RULE_LABELS} {...field('firstYearRule')} />
        <ChoiceInput choices={DISPOSAL_RULE_LABELS} {...field('disposalRule')} />
      </FieldRow>
      <FieldRow>
        <AmountInput {...field('memoValue')} />
        <AmountInput {...field('stopValue')} />
        <AmountInput {...field('scrapValue')} />
      </FieldRow>
      {form.values[book].method === 'degressive' && (
        <Checkbox {...field('switchToLinear', 'checkbox')} />
      )}
      {country === 'DE' && book === 'tax' && (
        <>
          <AmountInput {...field('investmentDeduction')} />
          <Fieldset
            variant="unstyled"
            legend={format.word(ASSET_FIELD_LABELS.specialPercentByYear)}
          >
            <FieldRow>
              {form.values.tax.specialPercentByYear.map((_, index) => (
                <DecimalInput
                  key={index}
                  label={t('specialIn', { year: index + 1 })}
                  {...form.getInputProps(`tax.specialPercentByYear.${index}`)}
                />
              ))}
            </FieldRow>
          </Fieldset>
        </>
      )}
    </MoreFields>
  );
}
