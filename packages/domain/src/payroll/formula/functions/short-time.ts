// Short-time work: the last full pay falls into pay for the hours worked, support and a shortfall.

import { Decimal, Money } from '../../../money/index.ts';
import { wording } from '../../../wording/index.ts';
import { formulaFunction, type FormulaFacts, type FormulaFunction } from '../scope.ts';
import { badValue, toNumber } from '../values.ts';

const WEEKS_A_MONTH = '4.33';
const SHORT_TIME = wording(
  'Aus den Einstellungen zur Kurzarbeit',
  'From the settings of short-time work',
);

/** The support is the agreed share of the loss, or what the guaranteed pay lacks if that is more. */
function shortTimeOf({
  shortTime,
}: FormulaFacts): Record<'last' | 'worked' | 'support' | 'rate', Decimal> {
  if (!shortTime)
    throw badValue(
      'Diese Person ist in diesem Monat nicht in Kurzarbeit.',
      'This person is not on short-time work in this month.',
    );
  const { lastPay: last, weeklyHours, supportPercent, guaranteedPercent } = shortTime;
  const hoursLost = Decimal.min(shortTime.hoursLost, weeklyHours);
  const share = (of: Decimal, part: Decimal, whole: Decimal | number): Decimal =>
    Money.round(of.times(part).dividedBy(whole)).decimal;
  const lost = share(last, hoursLost, weeklyHours);
  const worked = last.minus(lost);
  const support = Decimal.max(
    share(lost, supportPercent, 100),
    share(last, guaranteedPercent, 100).minus(worked),
  );
  const rate = hoursLost.isZero() ? hoursLost : support.dividedBy(hoursLost.times(WEEKS_A_MONTH));
  return { last, worked, support, rate };
}

export function payForHoursWorked(facts: FormulaFacts): Money {
  return Money.round(shortTimeOf(facts).worked);
}

export const SHORT_TIME_FUNCTIONS: readonly FormulaFunction[] = [
  formulaFunction('GetKUGLastBezug', SHORT_TIME, (_, { facts }) => shortTimeOf(facts).last),
  formulaFunction('GetKUGBezug', SHORT_TIME, (_, { facts }) => shortTimeOf(facts).worked),
  ...['GetKUGAusgleich', 'GetKUGPauschalsatzbetrag'].map((name) =>
    formulaFunction(name, SHORT_TIME, (_, { facts }) => shortTimeOf(facts).support),
  ),
  formulaFunction('GetKUGPauschalsatz(Stunden?, Bezug?)', SHORT_TIME, ([hours, pay], { facts }) => {
    const weeklyHours = toNumber(hours).greaterThan(0) ? { weeklyHours: toNumber(hours) } : {};
    return shortTimeOf({
      ...facts,
      shortTime: facts.shortTime && {
        ...facts.shortTime,
        ...weeklyHours,
        ...(pay && { lastPay: toNumber(pay) }),
      },
    }).rate;
  }),
  formulaFunction('GetKUGDifferenz', SHORT_TIME, (_, { facts }) => {
    const { last, worked, support } = shortTimeOf(facts);
    return last.minus(worked).minus(support);
  }),
];
