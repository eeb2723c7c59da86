// The accounts that one settlement's pay and charges go to.

import { lastDayOf, type Month } from '@kontor/domain/calendar';
import { decimal, Money } from '@kontor/domain/money';
import { findRate, type TaxCode } from '@kontor/domain/tax';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { loadCatalogue, numbered, type Stored } from '../catalogues/store.ts';
import { loadPayrollAccounts, type AccountOf } from '../settings/accounts.ts';
import type { Setup } from '../settings/setup.ts';
import { totalOf, type Settled } from '../settlements/stored.ts';
import type { Sum } from './sums.ts';

export interface Accounts {
  readonly accountOf: AccountOf;
  readonly taxCodes: ReadonlyMap<string, TaxCode>;
  readonly wageTypes: Setup['wageTypes'];
  readonly wageGroups: Setup['wageGroups'];
  readonly schemes: ReadonlyMap<string, Stored<'payroll-account-schemes'>>;
}

export async function loadAccounts(context: Context): Promise<Accounts> {
  return {
    accountOf: await loadPayrollAccounts(context),
    taxCodes: (await loadBooks(context, [])).taxCodes,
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

export function movedByScheme(settlement: Settled, accounts: Accounts): Sum[] {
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

/** What is not paid out is posted only where its wage group has a contra account. */
export function payOf(
  { month, input, result }: Settled,
  { accountOf, taxCodes, wageTypes, wageGroups, schemes }: Accounts,
): Sum[] {
  const staff = input.employment.group.startsWith('worker') ? 'wages' : 'salaries';
  const scheme = schemes.get(input.assignment.accountScheme ?? '');
  const owed = accountOf('netOwed');
  return result.lines.flatMap(({ wageType, ...line }): Sum | Sum[] => {
    const { key, classification, wageGroup } = wageType;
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
    if (wageType.scheme === 'vat')
      return vatOnFee(
        { text: 'Bezüge', debit: account, credit: owed, amount },
        taxCodes.get(taxCode ?? ''),
        month,
      );
    const credit =
      payment === 'cash' || payment === 'addition'
        ? owed
        : (own?.contraAccount ?? usual?.contraAccount);
    return credit && payment !== 'notional'
      ? { text: 'Bezüge', debit: account, credit, taxCode, amount }
      : [];
  });
}

/** The fee moves into a voucher with the tax code, so that its VAT reaches the VAT return. */
function vatOnFee(vat: Sum, taxCode: TaxCode | undefined, month: Month): Sum[] {
  const rate = taxCode && findRate(taxCode, lastDayOf(month));
  if (!taxCode || !rate || decimal(rate).isZero()) return [vat];
  const fee = vat.amount.times(100, rate);
  return [
    { ...vat, amount: fee.negated() },
    { ...vat, taxCode: taxCode.code, amount: fee.plus(vat.amount) },
  ];
}
