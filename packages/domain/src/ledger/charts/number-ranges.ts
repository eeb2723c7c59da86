// What a number alone says about an account, for imports that name accounts a company lacks.
// Ledger accounts have four digits; partners have more.

import { normaliseAccountNumber, type Account, type AccountType } from '../account.ts';
import type { Chart } from './chart.ts';
import { starterChart } from './starter-chart.ts';

type Range = readonly [first: number, last: number];

/** Whatever no range covers is an expense. */
const TYPE_RANGES: Record<Chart, readonly (readonly [...Range, AccountType])[]> = {
  EKR: [
    [0, 2999, 'asset'],
    [3000, 3999, 'liability'],
    [4000, 4999, 'revenue'],
    [8000, 8199, 'revenue'],
    [9000, 9999, 'equity'],
  ],
  SKR03: [
    [0, 599, 'asset'],
    [600, 799, 'liability'],
    [800, 949, 'equity'],
    [950, 979, 'liability'],
    [980, 989, 'asset'],
    [990, 995, 'liability'],
    [996, 1599, 'asset'],
    [1600, 1799, 'liability'],
    [1800, 1999, 'equity'],
    [2500, 2799, 'revenue'],
    [3970, 3999, 'asset'],
    [7000, 7999, 'asset'],
    [8000, 8999, 'revenue'],
    [9000, 9999, 'equity'],
  ],
  SKR04: [
    [0, 1999, 'asset'],
    [2000, 2999, 'equity'],
    [3000, 3999, 'liability'],
    [4000, 4999, 'revenue'],
    [7000, 7199, 'revenue'],
    [7400, 7499, 'revenue'],
    [9000, 9999, 'equity'],
  ],
};

const AUTOMATIC_RANGES: Record<Chart, readonly (readonly [...Range, taxCode: string])[]> = {
  EKR: [],
  SKR03: [
    [3300, 3309, 'V7'],
    [3400, 3409, 'V19'],
    [8300, 8309, 'U7'],
    [8400, 8409, 'U19'],
  ],
  SKR04: [
    [4300, 4309, 'U7'],
    [4400, 4409, 'U19'],
    [5300, 5309, 'V7'],
    [5400, 5409, 'V19'],
  ],
};

const REVENUE_AND_GOODS: Record<Chart, readonly Range[]> = {
  EKR: [[4000, 5999]],
  SKR03: [
    [3000, 3969],
    [8000, 8999],
  ],
  SKR04: [[4000, 5999]],
};

const PARTNER_NUMBERS = {
  EKR: { customer: /^2\d{4,}$/, supplier: /^3\d{4,}$/ },
  SKR: { customer: /^[1-6]\d{4,}$/, supplier: /^[7-9]\d{4,}$/ },
};

export function partnerKindOf(chart: Chart, number: string): 'customer' | 'supplier' | undefined {
  const { customer, supplier } = PARTNER_NUMBERS[chart === 'EKR' ? 'EKR' : 'SKR'];
  const normalised = normaliseAccountNumber(number);
  if (customer.test(normalised)) return 'customer';
  return supplier.test(normalised) ? 'supplier' : undefined;
}

export function guessAccountType(chart: Chart, number: string): AccountType {
  const partnerKind = partnerKindOf(chart, number);
  if (partnerKind) return partnerKind === 'customer' ? 'asset' : 'liability';
  const starter = starterAccount(chart, number);
  return starter?.type ?? findRange(TYPE_RANGES[chart], number)?.[2] ?? 'expense';
}

/** The tax that an account carries by itself, where a row of a file names no tax key. */
export function automaticTaxCode(chart: Chart, number: string): string | undefined {
  if (partnerKindOf(chart, number)) return undefined;
  return starterAccount(chart, number)?.taxCode ?? findRange(AUTOMATIC_RANGES[chart], number)?.[2];
}

/** An unknown revenue or goods account may be automatic at its source: its VAT would be lost. */
export function needsTaxDecision(chart: Chart, number: string): boolean {
  if (partnerKindOf(chart, number) || !findRange(REVENUE_AND_GOODS[chart], number)) return false;
  return !starterAccount(chart, number) && !findRange(AUTOMATIC_RANGES[chart], number);
}

const starterAccounts = new Map<Chart, readonly Account[]>();

function starterAccount(chart: Chart, number: string): Account | undefined {
  const accounts = starterAccounts.get(chart) ?? starterChart(chart).accounts;
  starterAccounts.set(chart, accounts);
  const normalised = normaliseAccountNumber(number);
  return accounts.find((account) => account.number === normalised);
}

/** A longer ledger account belongs where its first four digits do. */
function findRange<Row extends readonly [...Range, ...unknown[]]>(
  rows: readonly Row[],
  number: string,
): Row | undefined {
  const position = Number(normaliseAccountNumber(number).slice(0, 4));
  return rows.find(([first, last]) => first <= position && position <= last);
}
