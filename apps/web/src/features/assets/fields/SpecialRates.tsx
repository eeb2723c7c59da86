import { ASSET_FIELD_LABELS } from '@kontor/contracts/assets';
import { Fieldset } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { DecimalInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

/** The years over which § 7g Abs. 5 EStG lets special depreciation be spread. */
const SPECIAL_YEARS = 5;

interface Props {
  form: Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;
  path: string;
}

export function SpecialRates({ form, path }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <Fieldset variant="unstyled" legend={format.word(ASSET_FIELD_LABELS.specialPercentByYear)}>
      <FieldRow>
        {Array.from({ length: SPECIAL_YEARS }, (_, index) => {
          const { value = '', ...props } = form.getInputProps(`${path}.${index}`);
          const label = t('specialIn', { year: index + 1 });
          return <DecimalInput key={index} label={label} value={value} {...props} />;
        })}
      </FieldRow>
    </Fieldset>
  );
}

/** The typed rates up to the last year that has one. */
export function usedRates(percents: readonly (string | undefined)[]): string[] {
  const length = percents.findLastIndex(Boolean) + 1;
  return Array.from({ length }, (_, year) => percents[year] || '0');
}
