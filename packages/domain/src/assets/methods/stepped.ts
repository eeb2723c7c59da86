// Depreciation by a table of steps, written as `4 x 10; 3 x 5; 18 x 2,5`: years times percent of cost.

import { defineError } from '../../errors/index.ts';
import { given, product } from '../../explanation/index.ts';
import { decimal, type Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { lessScrap, type Basis } from '../planning/basis.ts';
import type { AssetFacts } from '../facts.ts';
import { inMonths, LONGEST_LIFE_YEARS } from './life.ts';
import { ANNUAL_AMOUNT, CHOSEN_RATE, type Schedule } from './schedule.ts';

/** The years may be left out for one year, and the rate may be a fraction such as `100/3`. */
const STEP = /^(?:([1-9]\d{0,2})[x×*])?(\d{1,3}(?:\.\d{1,6})?)(?:\/([1-9]\d{0,2}))?%?$/i;

const unreadable = defineError('asset-steps-invalid', () => ({
  de: `Geben Sie die Staffel als Jahre mal Prozent ein, etwa „4 x 10; 3 x 5; 18 x 2,5“, für höchstens ${LONGEST_LIFE_YEARS} Jahre.`,
  en: `Enter the steps as years times percent, such as “4 x 10; 3 x 5; 18 x 2.5”, for ${LONGEST_LIFE_YEARS} years at most.`,
}));

/** The percentage of each year. */
export function stepsOf(text: string): Decimal[] {
  const rows = text.replaceAll(/\s/g, '').replaceAll(',', '.').split(';').filter(Boolean);
  const percents = rows.flatMap((row) => {
    const [, years = '1', percent, divisor = '1'] = STEP.exec(row) ?? [];
    if (percent === undefined) throw unreadable().at('steps');
    return Array.from({ length: Number(years) }, () => decimal(percent).dividedBy(divisor));
  });
  if (percents.length === 0 || percents.length > LONGEST_LIFE_YEARS) throw unreadable().at('steps');
  return percents;
}

export function stepped({ steps = '' }: AssetFacts, basis: Basis): Schedule {
  const percents = stepsOf(steps);
  const years = given(
    wording('Jahre der Staffel', 'Years of the table'),
    percents.length,
    'number',
  );
  return {
    life: inMonths(years),
    base: 'cost',
    annual(age, _bookValue, cost) {
      const rate = given(CHOSEN_RATE, percents[age] ?? percents.at(-1) ?? 0, 'percent');
      return product(ANNUAL_AMOUNT, lessScrap(cost, basis), rate);
    },
  };
}
