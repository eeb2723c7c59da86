// A settled month as the wage statement reads it.

import type { Month } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';
import type { FigureKey, LineRecord } from '../settlement/record.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import type { Classification } from '../wage-types/classification.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';

export interface StatementMonth {
  readonly month: Month;
  readonly amounts: Readonly<Record<FigureKey, string>>;
  readonly lines: readonly (Pick<LineRecord, 'parts'> & {
    readonly wageType: { readonly scheme: SchemeKey };
    readonly quantity?: string | null;
  })[];
  readonly yearToDate: { readonly specialMonths: readonly SpecialMonth[] };
}

export interface Part extends Classification {
  readonly scheme: SchemeKey;
  /** Negative where it is taken back from the pay. */
  readonly amount: Money;
}

export function partsOf({ lines }: StatementMonth): Part[] {
  return lines.flatMap(({ wageType: { scheme }, parts }) =>
    parts.map(({ amount, classification }) => {
      const isTakenBack =
        classification.payment === 'deduction' && classification.tax !== 'expense';
      const value = Money.of(amount);
      return { ...classification, scheme, amount: isTakenBack ? value.negated() : value };
    }),
  );
}
