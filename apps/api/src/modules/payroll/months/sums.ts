// What a month comes to in the ledger. Every amount is a sum over the staff and names nobody.

import type { CompanyWageType, PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { companyLevies, marginalStaffCharge, payrollLawFor } from '@kontor/domain/payroll';
import type { AccountOf } from '../settings/accounts.ts';
import { totalOf, type Settled } from '../settlements/stored.ts';

export interface Sum {
  /** German, as the books of an Austrian company are. */
  readonly text: string;
  readonly debit: string;
  readonly credit: string;
  readonly amount: Money;
}

interface Charge {
  readonly text: string;
  /** What the employee bears comes off the pay owed. */
  readonly borneBy: PayrollPurpose;
  readonly owed: PayrollPurpose;
  readonly amount: Money;
}

/** What is owed to the insurer, the tax office and the municipality. */
export function chargesOf(month: Month, settlements: readonly Settled[]): Charge[] {
  if (settlements.length === 0) return [];
  const results = settlements.map(({ result }) => result);
  const law = payrollLawFor(month);
  const { db, dz, municipalTax } = companyLevies(results, law);
  const onMarginalStaff = amountOf(marginalStaffCharge(results, law).amount);
  const charges: [string, PayrollPurpose, PayrollPurpose, Money][] = [
    ['SV Dienstnehmer', 'netOwed', 'svOwed', totalOf(settlements, 'svEmployee', 'eCardFee')],
    [
      'SV Dienstgeber',
      'svCost',
      'svOwed',
      totalOf(settlements, 'svEmployer').plus(onMarginalStaff),
    ],
    ['Betriebliche Vorsorge', 'bvCost', 'bvOwed', totalOf(settlements, 'bv')],
    ['Lohnsteuer', 'netOwed', 'wageTaxOwed', totalOf(settlements, 'wageTax')],
    ['Dienstgeberbeitrag', 'dbCost', 'dbOwed', amountOf(db.amount)],
    ['Zuschlag zum DB', 'dzCost', 'dzOwed', amountOf(dz.amount)],
    ['Kommunalsteuer', 'municipalTaxCost', 'municipalTaxOwed', amountOf(municipalTax.amount)],
    [
      'Wiener Dienstgeberabgabe',
      'viennaLevyCost',
      'viennaLevyOwed',
      totalOf(settlements, 'viennaLevy'),
    ],
  ];
  return charges.map(([text, borneBy, owed, amount]) => ({ text, borneBy, owed, amount }));
}

export function sumsOf(
  month: Month,
  settlements: readonly Settled[],
  wageTypes: readonly CompanyWageType[],
  accountOf: AccountOf,
): Sum[] {
  const pay = settlements.flatMap((settlement) => payOf(settlement, wageTypes, accountOf));
  const charges = chargesOf(month, settlements).map(({ text, borneBy, owed, amount }) => ({
    text,
    debit: accountOf(borneBy),
    credit: accountOf(owed),
    amount,
  }));
  return merged([
    ...pay.sort((a, b) => (a.text + a.debit).localeCompare(b.text + b.debit)),
    ...charges,
  ]);
}

/** One sum for each text and pair of accounts, and none of zero. */
export function merged(sums: readonly Sum[]): Sum[] {
  const alike = Map.groupBy(sums, ({ text, debit, credit }) => `${text} ${debit} ${credit}`);
  return Array.from(alike.values(), (group) =>
    group.reduce((sum, { amount }) => ({ ...sum, amount: sum.amount.plus(amount) })),
  ).filter(({ amount }) => !amount.isZero());
}

/** A benefit in kind is not posted: its cost is in the books already. */
function payOf(
  { input, result }: Settled,
  wageTypes: readonly CompanyWageType[],
  accountOf: AccountOf,
): Sum[] {
  const group = input.employment.group.startsWith('worker') ? 'wages' : 'salaries';
  const owed = accountOf('netOwed');
  return result.lines.flatMap(({ wageType: { key, classification }, ...line }) => {
    const amount = Money.of(line.amount);
    const account =
      wageTypes.find(({ number }) => number === key)?.account ??
      accountOf(classification.sv === 'special' ? `${group}Special` : group);
    if (classification.payment === 'in-kind') return [];
    return classification.payment === 'cash'
      ? { text: 'Bezüge', debit: account, credit: owed, amount }
      : { text: 'Einbehalte', debit: owed, credit: account, amount };
  });
}
