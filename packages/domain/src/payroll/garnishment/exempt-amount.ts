// The subsistence minimum that a debtor keeps (§§ 291a to 291d EO).

import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import {
  GARNISHMENT_RULES,
  SUBSISTENCE_RATE,
  SV_DAYS_PER_MONTH,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { Decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, charge, named, nonZero, notBelowZero } from '../figures.ts';

export interface Debtor {
  readonly dependants: number;
  readonly receivesSpecialPayments: boolean;
}

export interface Receipt {
  readonly net: Figure;
  /** A quarterly special payment has half the basic amounts. */
  readonly halved?: boolean;
  /** One-off pay for so many months has as many upper limits. */
  readonly months?: number;
}

const EXEMPT = wording('Unpfändbarer Betrag', 'Exempt amount');
const BASIC = wording('Allgemeiner Grundbetrag', 'General basic amount');
const RAISED = wording(
  'Erhöhter Grundbetrag ohne Sonderzahlungen',
  'Raised basic amount without special payments',
);
const PER_DEPENDANT = wording('Unterhaltsgrundbetrag', 'Basic amount for each dependant');
const DEPENDANTS = wording('Unterhaltspflichten', 'Dependants');
const BASIC_AMOUNTS = wording('Grundbeträge', 'Basic amounts');
const ROUNDED_NET = wording('Abgerundete Berechnungsgrundlage', 'Net pay, rounded down');
const UPPER_LIMIT = wording('Höchstberechnungsgrundlage', 'Upper limit of the base');
const BASE = wording('Berechnungsgrundlage', 'Base');
const EXCESS = wording('Mehrbetrag', 'Excess');
const INCREASE = wording('Steigerungsbetrag', 'Increase');
const INCREASE_RATE = wording('Unpfändbarer Anteil am Mehrbetrag', 'Exempt share of the excess');
const MONTHS = wording('Abgegoltene Monate', 'Months covered');
const HALF = given(
  wording('Hälfte bei vierteljährlicher Zahlung', 'Half for a quarterly payment'),
  50,
  'percent',
);

export function basicAmount(law: PayrollLaw): Figure {
  const rate = law.figure(SUBSISTENCE_RATE);
  return byRule(given(BASIC, rate.value.floor()), rate);
}

export function exemptAmount(
  { net, halved, months = 1 }: Receipt,
  debtor: Debtor,
  law: PayrollLaw,
): Figure {
  const rate = law.figure(SUBSISTENCE_RATE);
  const table = law.get(GARNISHMENT_RULES);
  const rules = table.value;
  const derived = (label: Wording, value: Decimal, step = 1): Figure =>
    byRule(cellOf(table, roundedDown(value, step), 'money', label), rate);

  const dependants = given(DEPENDANTS, Math.min(debtor.dependants, rules.mostDependants), 'number');
  const general = debtor.receivesSpecialPayments
    ? basicAmount(law)
    : derived(RAISED, rate.value.plus(rate.value.dividedBy(rules.raiseDivisor)));
  const each = derived(PER_DEPENDANT, rate.value.times(rules.dependantPercent).dividedBy(100));
  const full = sum(BASIC_AMOUNTS, nonZero(general, product(PER_DEPENDANT, each, dependants)));
  const basic = halved ? charge(BASIC_AMOUNTS, full, HALF) : full;
  if (!net.value.greaterThan(basic.value)) return named(EXEMPT, basic);

  const upper = derived(UPPER_LIMIT, rate.value.times(rules.upperMultiple), rules.roundTo);
  const base = least(
    BASE,
    byRule(given(ROUNDED_NET, roundedDown(net.value, rules.roundTo)), cite(net)),
    months > 1 ? product(UPPER_LIMIT, upper, given(MONTHS, months, 'number')) : upper,
  );
  const percent = dependants.value
    .times(rules.dependantIncreasePercent)
    .plus(rules.increasePercent);
  const excess = notBelowZero(difference(EXCESS, base, cite(basic)));
  return sum(EXEMPT, [
    basic,
    charge(INCREASE, excess, byRule(cellOf(table, percent, 'percent', INCREASE_RATE), dependants)),
  ]);
}

/** The months that compensation covers, for its exempt amounts. */
export function monthsCovered(days: number, law: PayrollLaw): number {
  return Math.max(1, Math.ceil(days / law.get(SV_DAYS_PER_MONTH).value));
}

function roundedDown(value: Decimal, step: number): Decimal {
  return value.dividedBy(step).floor().times(step);
}
