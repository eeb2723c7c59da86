// The amounts of the yearly wage statement (L16), under the names of its fields.

import { decimal, Money } from '../../money/index.ts';
import type { FigureKey } from '../settlement/record.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import type { Classification } from '../wage-types/classification.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';
import { FOREIGN_PAY, foreignPayIn, isForeign, type ForeignPay } from './foreign-pay.ts';
import { partsOf, type Part, type StatementMonth } from './settled-month.ts';

/** What another program settled for the same employer earlier in the year. */
export type EarlierPay = Readonly<
  Record<'regularPay' | 'regularSv' | 'specialPay' | 'specialSv' | 'wageTax', Money>
>;

export type StatementValues = Readonly<Partial<Record<string, string>>>;

type Entry = readonly [field: string, amount: Money];

/** Their sum is box 243. */
export const OTHER_DEDUCTIONS = [
  'BAUS',
  'BPEN',
  'BEFB',
  'BSTF',
  'BSSB',
  'ENTW',
  'PREI',
  'WBKB',
  'MAGB',
  'MAPR',
  'ZUKB',
  'BZUKG',
  'MAKBG',
  'MABST',
  'ZUCSG',
  'GUTSC',
  'MARAB',
];

/** They follow from the other fields. */
export const STATEMENT_SUMS = ['B215', 'B230', 'B243', 'B245', 'B260'];

/** Refunds under § 26 EStG are no pay. */
const NOT_TAXABLE: Partial<Record<SchemeKey, string>> = {
  nonTaxable: 'BSFB',
  mileage: 'BSFB',
  passengerMileage: 'BSFB',
  bicycleMileage: 'BSFB',
  perDiem: 'BSFB',
  nightAllowance: 'BSFB',
  telework: 'HOPA',
  transitTicket: 'KOUN',
};

const TAX_FREE: Partial<Record<SchemeKey, string>> = {
  sportsAllowance: 'PREI',
  profitShare: 'MAGB',
  employeePremium: 'MAPR',
  provision: 'BZUKG',
  provisionBelowMinimum: 'BZUKG',
  salaryConversion: 'BZUKG',
};

const IN_KIND: Partial<Record<SchemeKey, string>> = { companyCar: 'BSBKFZ', housing: 'BSBWR' };

const FROM_FIGURES: readonly (readonly [string, FigureKey])[] = [
  ['SB681', 'taxFreePremiums'],
  ['SB682', 'taxFreeOvertimePremium'],
  ['BIEB', 'svEmployee'],
  ['BIEB', 'eCardFee'],
  ['B226', 'svOnSeverance'],
  ['BPEN', 'commuterAllowance'],
  ['BSTF', 'taxFreeFifth'],
  ['BIEL', 'wageTax'],
  ['BABL', 'wageTaxSeverance'],
  ['BFB2', 'taxAllowance'],
  ['BPEND', 'commuterCredit'],
  ['FABO', 'familyBonus'],
];

const AT_TARIFF: readonly Classification['tax'][] = [
  'tariff',
  'overtime-premium',
  'hardship-premium',
  'back-pay',
];
const RECEIVED: readonly Classification['payment'][] = ['cash', 'in-kind', 'provision'];

/** `months` are one person's with one employer in one year, oldest first. */
export function wageStatementOf(
  months: readonly StatementMonth[],
  earlier?: EarlierPay,
): StatementValues {
  // The control sixth may have moved the pay of earlier months; the last month knows the outcome.
  const specialMonths = months.at(-1)?.yearToDate.specialMonths ?? [];
  const entries = months.flatMap((month): Entry[] => [
    ...FROM_FIGURES.map(([field, key]): Entry => [field, Money.of(month.amounts[key])]),
    ...partsOf(month)
      .filter((part) => !isForeign(part))
      .flatMap(entriesOf),
    ...specialPaymentsOf(month, specialMonths),
    ...undeductedContributionsOf(month),
  ]);
  const byField = Map.groupBy(
    [...entries, ...(earlier ? entriesOfEarlier(earlier) : [])],
    ([field]) => field,
  );
  const amounts = Array.from(byField, ([field, own]) => [
    field,
    Money.sum(own.map(([, amount]) => amount)).toString(),
  ]);
  const teleworkDays = months
    .flatMap(({ lines }) => lines)
    .filter(({ wageType }) => wageType.scheme === 'telework')
    .reduce((days, { quantity }) => days.plus(quantity ?? 0), decimal(0));
  return withStatementSums({ ...Object.fromEntries(amounts), HOTA: teleworkDays.toFixed(0) });
}

export function foreignStatementOf(
  months: readonly StatementMonth[],
  of: ForeignPay,
): StatementValues {
  const own = months.map((month) => foreignPayIn(month, of));
  const pay = Money.sum(own.map((each) => each.pay));
  const contributions = Money.sum(own.map((each) => each.contributions));
  return withStatementSums({
    B210: pay.toString(),
    BIEB: contributions.toString(),
    [of.field]: pay.minus(contributions).toString(),
  });
}

export function withStatementSums(values: StatementValues): StatementValues {
  const sum = (...fields: string[]): Money =>
    Money.sum(fields.map((field) => Money.of(values[field] || 0)));
  const taxFree = sum('SB681', 'SB682');
  const contributions = sum('BIEB').minus(sum('B225', 'B226'));
  const deductions = sum(...OTHER_DEDUCTIONS);
  return {
    ...values,
    B215: taxFree.toString(),
    B230: contributions.toString(),
    B243: deductions.toString(),
    B245: sum('B210')
      .minus(Money.sum([taxFree, sum('B220'), contributions, deductions]))
      .toString(),
    B260: sum('BIEL').minus(sum('BABL')).toString(),
  };
}

function entriesOf({ scheme, tax, payment, amount }: Part): Entry[] {
  const into = (...fields: string[]): Entry[] => fields.map((field) => [field, amount]);
  if (tax === 'correction') return [];
  if (tax === 'expense') return into(scheme === 'unionDues' ? 'BEFB' : 'BSSB');
  if (tax === 'severance' || tax === 'fixed-rate') return into('B210', 'BSTF');
  if (tax !== 'free')
    return payment === 'in-kind' ? into('B210', IN_KIND[scheme] ?? 'BSBSB') : into('B210');
  if (!RECEIVED.includes(payment)) return [];
  const refund = NOT_TAXABLE[scheme];
  return refund ? into(refund) : into('B210', TAX_FREE[scheme] ?? 'BSSB');
}

function specialPaymentsOf(
  { month, amounts }: StatementMonth,
  ofYear: readonly SpecialMonth[],
): Entry[] {
  const gross = Money.of(amounts.specialWithinSixth).plus(Money.of(amounts.specialAboveSixth));
  if (gross.isZero()) return [];
  const controlled = ofYear.findLast(
    (each) => each.month === month && gross.equals(Money.of(each.gross)),
  );
  const within = Money.of(controlled?.withinSixth ?? amounts.specialWithinSixth);
  return [
    ['B220', within],
    ['B225', Money.of(amounts.svOnSpecialPayments).times(within.decimal, gross.decimal)],
    ['BSOB', gross.minus(within)],
  ];
}

/** Those on foreign pay go with it to its own statement. */
function undeductedContributionsOf(month: StatementMonth): Entry[] {
  const abroad = Money.sum(FOREIGN_PAY.map((of) => foreignPayIn(month, of).contributions));
  return [
    ['BIEB', abroad.negated()],
    ['B226', Money.max(Money.zero, contributionsOnTaxFreePay(month).minus(abroad))],
  ];
}

/** A settlement does not name them; they are what its tax base leaves undeducted. */
function contributionsOnTaxFreePay(month: StatementMonth): Money {
  const parts = partsOf(month);
  const figures = (...keys: FigureKey[]): Money =>
    Money.sum(keys.map((key) => Money.of(month.amounts[key])));
  const taxedAs = (...classes: Classification['tax'][]): Money =>
    Money.sum(parts.filter(({ tax }) => classes.includes(tax)).map(({ amount }) => amount));
  const isInsured = parts.some(
    ({ tax, sv, payment }) => tax === 'free' && sv !== 'free' && RECEIVED.includes(payment),
  );
  if (!isInsured || figures('taxBase').isZero()) return Money.zero;

  const allDeducted = taxedAs(...AT_TARIFF, 'special')
    .minus(taxedAs('expense'))
    .minus(figures('svEmployee', 'eCardFee', 'taxBaseSpecial', 'taxAllowance', 'commuterAllowance'))
    .minus(figures('taxFreeOvertimePremium', 'taxFreePremiums', 'taxFreeFifth'))
    .plus(figures('svOnSeverance'));
  return Money.min(
    figures('svEmployee'),
    Money.max(Money.zero, figures('taxBase').minus(allDeducted)),
  );
}

function entriesOfEarlier({
  regularPay,
  regularSv,
  specialPay,
  specialSv,
  wageTax,
}: EarlierPay): Entry[] {
  return [
    ['B210', regularPay.plus(specialPay)],
    ['B220', specialPay],
    ['BIEB', regularSv.plus(specialSv)],
    ['B225', specialSv],
    ['BIEL', wageTax],
  ];
}
