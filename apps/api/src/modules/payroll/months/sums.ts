// What a month comes to in the ledger. Every amount is a sum over the staff and names nobody.

import type { PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import {
  companyLevies,
  mapValues,
  marginalStaffCharge,
  payrollLawFor,
  type LaterMonth,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { loadOverrides } from '../settings/law.ts';
import { reachingInto, totalOf, type Settled } from '../settlements/stored.ts';
import { loadAccounts, movedByScheme, payOf, type Accounts } from './pay-accounts.ts';

export interface Sum {
  /** German, as the books of an Austrian company are. */
  readonly text: string;
  readonly debit: string;
  readonly credit: string;
  /** The amount then contains VAT. */
  readonly taxCode?: string | undefined;
  readonly amount: Money;
}

export interface Charge {
  readonly text: string;
  /** What the employee bears comes off the pay owed. */
  readonly borneBy: PayrollPurpose;
  readonly owed: PayrollPurpose;
  readonly amount: Money;
}

/** The text of each, who bears it, and to whom it is owed. */
const CHARGES = {
  svEmployee: ['SV Dienstnehmer', 'netOwed', 'svOwed'],
  svEmployer: ['SV Dienstgeber', 'svCost', 'svOwed'],
  bv: ['Betriebliche Vorsorge', 'bvCost', 'bvOwed'],
  garnished: ['Pfändungen', 'netOwed', 'garnishedOwed'],
  wageTax: ['Lohnsteuer', 'netOwed', 'wageTaxOwed'],
  db: ['Dienstgeberbeitrag', 'dbCost', 'dbOwed'],
  dz: ['Zuschlag zum DB', 'dzCost', 'dzOwed'],
  municipalTax: ['Kommunalsteuer', 'municipalTaxCost', 'municipalTaxOwed'],
  viennaLevy: ['Wiener Dienstgeberabgabe', 'viennaLevyCost', 'viennaLevyOwed'],
} as const satisfies Record<string, readonly [string, PayrollPurpose, PayrollPurpose]>;
type ChargedFigure = keyof typeof CHARGES;

/** What is owed to the insurer, the tax office and the municipality. */
export async function loadCharges(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Charge[]> {
  const reaching = await reachingInto(context, month);
  if (settlements.length + reaching.length === 0) return [];
  const results = settlements.map(({ result }) => result);
  const law = payrollLawFor(month, await loadOverrides(context));

  // Contributions on compensation are withheld at the exit, and owed in the month they are for.
  const leaving = results.flatMap(({ laterMonths }) => laterMonths);
  const arriving = reaching.flatMap(({ result }) =>
    result.laterMonths.filter((later) => later.month === month),
  );
  const owedNow = (key: 'svEmployee' | 'svEmployer' | 'bv'): Money => {
    const sumOf = (months: readonly LaterMonth[]): Money =>
      Money.sum(months.map((later) => Money.of(later[key])));
    return totalOf(settlements, key).minus(sumOf(leaving)).plus(sumOf(arriving));
  };
  const { db, dz, municipalTax } = companyLevies(results, law);
  const onMarginalStaff = amountOf(marginalStaffCharge(results, law).amount);
  const owed: Record<ChargedFigure, Money> = {
    ...mapValues(CHARGES, (_, figure) => totalOf(settlements, figure)),
    svEmployee: owedNow('svEmployee').plus(totalOf(settlements, 'eCardFee')),
    svEmployer: owedNow('svEmployer').plus(onMarginalStaff),
    bv: owedNow('bv'),
    db: amountOf(db.amount),
    dz: amountOf(dz.amount),
    municipalTax: amountOf(municipalTax.amount),
  };
  return toCharges((figure) => owed[figure]);
}

/** One settlement's part of the month's sums, without what only the whole company owes or saves. */
export function sumsOfOne(settlement: Settled, accounts: Accounts): Sum[] {
  const charges = toCharges((figure) =>
    totalOf([settlement], figure, ...(figure === 'svEmployee' ? (['eCardFee'] as const) : [])),
  );
  return toSums([settlement], charges, accounts);
}

function toCharges(amountOfFigure: (figure: ChargedFigure) => Money): Charge[] {
  return Object.values(
    mapValues(CHARGES, ([text, borneBy, owed], figure) => ({
      text,
      borneBy,
      owed,
      amount: amountOfFigure(figure),
    })),
  );
}

export async function loadSums(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Sum[]> {
  return toSums(
    settlements,
    await loadCharges(context, month, settlements),
    await loadAccounts(context),
  );
}

function toSums(
  settlements: readonly Settled[],
  owedCharges: readonly Charge[],
  accounts: Accounts,
): Sum[] {
  const { accountOf } = accounts;
  const pay = settlements.flatMap((settlement) => payOf(settlement, accounts));
  const charges = owedCharges.map(({ text, borneBy, owed, amount }) => ({
    text,
    debit: accountOf(borneBy),
    credit: accountOf(owed),
    amount,
  }));
  return merged([
    ...pay.sort((a, b) => (a.text + a.debit).localeCompare(b.text + b.debit)),
    ...charges,
    {
      text: 'Kostenersatz für Pfändungen',
      debit: accountOf('netOwed'),
      credit: accountOf('garnishmentFees'),
      amount: totalOf(settlements, 'garnishmentFee'),
    },
    ...settlements.flatMap((settlement) => movedByScheme(settlement, accounts)),
  ]);
}

/** One sum for each text and pair of accounts, and none of zero. */
export function merged(sums: readonly Sum[]): Sum[] {
  const alike = Map.groupBy(sums, ({ text, debit, credit, taxCode }) =>
    [text, debit, credit, taxCode].join(),
  );
  return Array.from(alike.values(), (group) =>
    group.reduce((sum, { amount }) => ({ ...sum, amount: sum.amount.plus(amount) })),
  ).filter(({ amount }) => !amount.isZero());
}
