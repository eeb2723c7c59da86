// The credits for children, as yearly amounts.

import { formatDate, lastDayOf } from '../../calendar/index.ts';
import { atPath, defineError } from '../../errors/index.ts';
import { byRule, given, product, sum, type Figure } from '../../explanation/index.ts';
import { FAMILY_BONUS, SOLE_EARNER_CREDIT, type PayrollLaw } from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, MONTHS_OF_YEAR, nothing } from '../figures.ts';
import { isOlderThan } from '../pay/period.ts';
import type { Context } from '../settlement/context.ts';
import type { Child } from '../settlement/input.ts';

export const YEARLY_FAMILY_BONUS = wording('Familienbonus Plus', 'Familienbonus Plus');
const SHARE = wording('Beantragter Anteil', 'Share claimed');
const CHILDREN = wording('Anzahl der Kinder', 'Number of children');

const shareUnknown = defineError('family-bonus-share', (p: { shares: readonly number[] }) => ({
  de: `Diesen Anteil am Familienbonus Plus gibt es in diesem Jahr nicht. Wählen Sie einen dieser Prozentsätze: ${p.shares.join(', ')}.`,
  en: `This share of the Familienbonus Plus does not exist in this year. Choose one of these percentages: ${p.shares.join(', ')}.`,
}));

export function familyBonus(context: Context): Figure {
  if (context.employment.limitedTaxLiability) return nothing(YEARLY_FAMILY_BONUS);
  const claims = (context.employment.children ?? []).flatMap((child, at) => {
    if (child.familyBonusPercent === 0 || !isBorn(child, context)) return [];
    return [atPath(['children', at, 'familyBonusPercent'], () => bonusFor(child, context))];
  });
  return sum(YEARLY_FAMILY_BONUS, claims);
}

export function soleEarnerCredit(context: Context): Figure {
  const { children = [], soleEarner, limitedTaxLiability } = context.employment;
  const count = children.filter((child) => isBorn(child, context)).length;
  return creditForChildren(soleEarner && !limitedTaxLiability ? count : 0, context.law);
}

export function creditForChildren(count: number, law: PayrollLaw): Figure {
  if (count === 0) return nothing(SOLE_EARNER_CREDIT.label);
  const table = law.get(SOLE_EARNER_CREDIT);
  const { oneChild, twoChildren, eachFurther } = table.value;
  const amount =
    count === 1
      ? oneChild
      : decimal(eachFurther)
          .times(count - 2)
          .plus(twoChildren);
  return byRule(cellOf(table, amount), given(CHILDREN, count, 'number'));
}

function bonusFor({ birthDate, familyBonusPercent }: Child, { month, law }: Context): Figure {
  const table = law.get(FAMILY_BONUS);
  const { minor, adult, adultAge, shares } = table.value;
  if (!shares.includes(familyBonusPercent)) throw shareUnknown({ shares });

  const isAdult = isOlderThan(cellOf(table, adultAge, 'number'), birthDate, month);
  const label = wording(
    `Kind, geboren am ${formatDate(birthDate, 'de')}`,
    `Child born on ${formatDate(birthDate, 'en')}`,
  );
  const share = given(SHARE, familyBonusPercent, 'percent');
  return product(label, cellOf(table, isAdult ? adult : minor), share, MONTHS_OF_YEAR);
}

function isBorn({ birthDate }: Child, { month }: Context): boolean {
  return birthDate <= lastDayOf(month);
}
