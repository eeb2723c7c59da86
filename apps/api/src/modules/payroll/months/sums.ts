// What a month comes to in the ledger. Every amount is a sum over the staff and names nobody.

import type { PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import {
  companyLevies,
  marginalStaffCharge,
  payrollLawFor,
  type LaterMonth,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { loadCatalogue, numbered, type Stored } from '../catalogues/store.ts';
import { loadPayrollAccounts, type AccountOf } from '../settings/accounts.ts';
import { loadOverrides } from '../settings/law.ts';
import type { Setup } from '../settings/setup.ts';
import { reachingInto, totalOf, type Settled } from '../settlements/stored.ts';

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
  const charges: [string, PayrollPurpose, PayrollPurpose, Money][] = [
    [
      'SV Dienstnehmer',
      'netOwed',
      'svOwed',
      owedNow('svEmployee').plus(totalOf(settlements, 'eCardFee')),
    ],
    ['SV Dienstgeber', 'svCost', 'svOwed', owedNow('svEmployer').plus(onMarginalStaff)],
    ['Betriebliche Vorsorge', 'bvCost', 'bvOwed', owedNow('bv')],
    ['Pfändungen', 'netOwed', 'garnishedOwed', totalOf(settlements, 'garnished')],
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

export async function loadSums(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Sum[]> {
  const accounts = await loadAccounts(context);
  const { accountOf } = accounts;
  const pay = settlements.flatMap((settlement) => payOf(settlement, accounts));
  const charges = (await loadCharges(context, month, settlements)).map(
    ({ text, borneBy, owed, amount }) => ({
      text,
      debit: accountOf(borneBy),
      credit: accountOf(owed),
      amount,
    }),
  );
  return merged([
    ...pay.sort((a, b) => (a.text + a.debit).localeCompare(b.text + b.debit)),
    ...charges,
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

export async function loadAccounts(context: Context): Promise<Accounts> {
  return {
    accountOf: await loadPayrollAccounts(context),
    wageTypes: numbered(await loadCatalogue(context, 'wage-types')),
    wageGroups: numbered(await loadCatalogue(context, 'wage-groups')),
    schemes: numbered(await loadCatalogue(context, 'payroll-account-schemes')),
  };
}

const EMPLOYER_CHARGES = [
  ['svEmployer', 'svCost'],
  ['bv', 'bvCost'],
  ['db', 'dbCost'],
  ['dz', 'dzCost'],
  ['municipalTax', 'municipalTaxCost'],
  ['viennaLevy', 'viennaLevyCost'],
] as const;

/** The employer's charges on one person, each with its usual account and the one that applies. */
export function chargesOf(
  settlement: Settled,
  { accountOf, schemes }: Accounts,
): { usual: string; account: string; amount: Money }[] {
  const scheme = schemes.get(settlement.input.assignment.accountScheme ?? '');
  return EMPLOYER_CHARGES.map(([figure, purpose]) => ({
    usual: accountOf(purpose),
    account:
      scheme?.purposes.find((each) => each.purpose === purpose)?.account ?? accountOf(purpose),
    amount: totalOf([settlement], figure),
  }));
}

function movedByScheme(settlement: Settled, accounts: Accounts): Sum[] {
  if (settlement.input.assignment.accountScheme === null) return [];
  return chargesOf(settlement, accounts)
    .filter(({ usual, account }) => usual !== account)
    .map(({ usual, account, amount }) => ({
      text: 'Lohnnebenkosten laut Kontierung',
      debit: account,
      credit: usual,
      amount,
    }));
}

interface Accounts {
  readonly accountOf: AccountOf;
  readonly wageTypes: Setup['wageTypes'];
  readonly wageGroups: Setup['wageGroups'];
  readonly schemes: ReadonlyMap<string, Stored<'payroll-account-schemes'>>;
}

/** What is not paid out is posted only where its wage group has a contra account. */
export function payOf(
  { input, result }: Settled,
  { accountOf, wageTypes, wageGroups, schemes }: Accounts,
): Sum[] {
  const staff = input.employment.group.startsWith('worker') ? 'wages' : 'salaries';
  const scheme = schemes.get(input.assignment.accountScheme ?? '');
  const owed = accountOf('netOwed');
  return result.lines.flatMap(({ wageType: { key, classification, wageGroup }, ...line }) => {
    const { payment, sv } = classification;
    const amount = Money.of(line.amount);
    const [own, usual] = [
      scheme?.wageGroups.find((each) => each.wageGroup === wageGroup),
      wageGroups.get(wageGroup),
    ];
    const purpose = sv === 'special' ? (`${staff}Special` as const) : staff;
    const account =
      wageTypes.get(key)?.account ??
      own?.account ??
      usual?.account ??
      scheme?.purposes.find((each) => each.purpose === purpose)?.account ??
      accountOf(purpose);
    const taxCode = usual?.taxCode ?? undefined;
    if (payment === 'deduction')
      return { text: 'Einbehalte', debit: owed, credit: account, taxCode, amount };
    const credit =
      payment === 'cash' || payment === 'addition'
        ? owed
        : (own?.contraAccount ?? usual?.contraAccount);
    return credit && payment !== 'notional'
      ? { text: 'Bezüge', debit: account, credit, taxCode, amount }
      : [];
  });
}
