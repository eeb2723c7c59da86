import { given, product, sum, type Figure } from '../../explanation/index.ts';
import type { LawValue } from '../../law/index.ts';
import type { Bracket } from '../../law/payroll/index.ts';
import { Decimal, decimal, formatMoney } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, upTo } from '../figures.ts';

const PART = wording('Teil in dieser Stufe', 'Part in this bracket');

/** The unrounded tax on the stretch of income from `from` to `to`, bracket by bracket. */
export function taxByBrackets(
  label: Wording,
  table: LawValue<readonly Bracket[]>,
  from: Decimal,
  to: Decimal,
): Figure {
  const taxes = table.value.flatMap((bracket, at) => {
    const lower = table.value[at - 1]?.upTo ?? '0';
    const part = Decimal.min(to, bracket.upTo ?? to).minus(Decimal.max(from, decimal(lower)));
    if (!part.greaterThan(0)) return [];
    const rate = cellOf(table, bracket.percent, 'percent');
    return [product(bracketName(lower, bracket.upTo), given(PART, part), rate)];
  });
  return sum(label, taxes);
}

function bracketName(lower: string, upper?: string): Wording {
  const { de, en } = upper
    ? upTo(upper)
    : wording(`über ${formatMoney(lower, 'de')}`, `above ${formatMoney(lower, 'en')}`);
  return wording(`Stufe ${de}`, `Bracket ${en}`);
}
