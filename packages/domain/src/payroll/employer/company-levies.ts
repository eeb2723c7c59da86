// A company with a very small payroll deducts an allowance from the bases of its levies.

import { difference, given, sum, type Figure } from '../../explanation/index.ts';
import {
  DB_RATE,
  MUNICIPAL_TAX_RATE,
  SMALL_PAYROLL_ALLOWANCE,
  SMALL_PAYROLL_LIMIT,
  type PayrollLaw,
  type State,
} from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { charge } from '../figures.ts';
import type { FigureKey, SettlementRecord } from '../settlement/record.ts';
import { DB, DZ, dzRate, MUNICIPAL_TAX } from './levies.ts';

interface CompanyLevy {
  /** After the allowance. */
  readonly base: Figure;
  readonly amount: Figure;
}

export type CompanyLevies = Record<'db' | 'dz' | 'municipalTax', CompanyLevy>;

type Settled = Pick<SettlementRecord, 'amounts' | 'state'>;

const PAYROLL = wording('Lohnsumme', 'Payroll');
const BASE = wording('Bemessungsgrundlage', 'Base');

/** What is owed for a month, given all its settlements. Without the allowance, their total. */
export function companyLevies(settlements: readonly Settled[], law: PayrollLaw): CompanyLevies {
  function levy(
    label: Wording,
    [baseKey, amountKey]: [FigureKey, FigureKey],
    rateIn: (state: State) => Figure,
  ): CompanyLevy {
    const payrolls = [...Map.groupBy(settlements, ({ state }) => state)];
    const bases = basesAfterAllowance(
      payrolls.map(([, inState]) => totalOf(inState, baseKey)),
      law,
    );
    const base = sum(BASE, bases);
    const settled = totalOf(settlements, amountKey);
    if (settled.isZero() || base.value.equals(totalOf(settlements, baseKey).decimal)) {
      return { base, amount: given(label, settled) };
    }
    const amounts = payrolls.map(([state], at) => charge(label, bases[at] ?? base, rateIn(state)));
    return { base, amount: sum(label, amounts) };
  }

  return {
    db: levy(DB, ['dbBase', 'db'], () => law.figure(DB_RATE, 'percent')),
    dz: levy(DZ, ['dbBase', 'dz'], (state) => dzRate(state, law)),
    municipalTax: levy(MUNICIPAL_TAX, ['municipalTaxBase', 'municipalTax'], () =>
      law.figure(MUNICIPAL_TAX_RATE, 'percent'),
    ),
  };
}

/** The base of each municipality. They share the allowance by their payrolls. */
export function basesAfterAllowance(payrolls: readonly Money[], law: PayrollLaw): Figure[] {
  const total = Money.sum(payrolls);
  const allowance = law.figure(SMALL_PAYROLL_ALLOWANCE);
  if (total.isZero() || total.decimal.greaterThan(law.figure(SMALL_PAYROLL_LIMIT).value)) {
    return payrolls.map((payroll) => given(BASE, payroll));
  }
  const shares = Money.min(Money.of(allowance.value), total).allocate(payrolls.map(String));
  return payrolls.map((payroll, at) => {
    const share = { ...allowance, value: (shares[at] ?? Money.zero).decimal };
    return difference(BASE, given(PAYROLL, payroll), share);
  });
}

function totalOf(settlements: readonly Settled[], key: FigureKey): Money {
  return Money.sum(settlements.map(({ amounts }) => Money.of(amounts[key])));
}
