// The Austrian Finanzamtszahlung: its text tells the tax office what the money is for.

import { isCalendarDate } from '../calendar/index.ts';
import type { Money } from '../money/index.ts';
import { wording, type Wording } from '../wording/index.ts';

export interface TaxEntry {
  /** `2026`, `2026-03`, `2026-03-31`, `2026-Q1`, or `2026-01/03` for a range of months. */
  readonly period: string;
  /** Such as `U` for VAT or `L` for wage tax. */
  readonly kind: string;
  /** Negative for a credit. */
  readonly amount: Money;
}

/** The commonest kinds. The tax office knows many more. */
export const TAX_KINDS: Readonly<Record<string, Wording>> = {
  U: wording('Umsatzsteuer', 'VAT'),
  L: wording('Lohnsteuer', 'Wage tax'),
  DB: wording('Dienstgeberbeitrag', "Employer's contribution"),
  DZ: wording('Zuschlag zum Dienstgeberbeitrag', "Surcharge on the employer's contribution"),
};

const QUARTERS: Readonly<Record<string, string>> = {
  Q1: '01/03',
  Q2: '04/06',
  Q3: '07/09',
  Q4: '10/12',
};
const MONTHS = /^\d{4}(?:-(0[1-9]|1[0-2])(?:\/(0[1-9]|1[0-2]))?)?$/;

export function isTaxPeriod(period: string): boolean {
  const [whole, from = '', to] = MONTHS.exec(inMonths(period)) ?? [];
  return whole ? to === undefined || from < to : isCalendarDate(period);
}

/** With the year last, as people write it: `03/2026`, `Q1/2026`, `01-03/2026`. A year or day stays. */
export function formatTaxPeriod(period: string): string {
  const [, year, part] = /^(\d{4})-(Q\d|\d\d(?:\/\d\d)?)$/.exec(period) ?? [];
  return part ? `${part.replace('/', '-')}/${year}` : period;
}

/** Undoes `formatTaxPeriod`; any other text stays as it is. */
export function parseTypedTaxPeriod(typed: string): string {
  const text = typed.trim().toUpperCase();
  const [, part, year] = /^(Q\d|\d\d?(?:-\d\d?)?)[./](\d{4})$/.exec(text) ?? [];
  const padded = part?.split('-').map((month) => month.padStart(2, '0'));
  return padded ? `${year}-${padded.join('/')}` : text;
}

/** Such as `2610+360000U`: each period once, followed by its amounts in cents with their kinds. */
export function taxAllocationText(entries: readonly TaxEntry[]): string {
  const byPeriod = Map.groupBy(entries, ({ period }) =>
    inMonths(period).slice(2).replaceAll('-', ''),
  );
  return Array.from(byPeriod, ([period, own]) => period + own.map(entryText).join('')).join('');
}

function inMonths(period: string): string {
  return period.replace(/Q[1-4]$/, (quarter) => QUARTERS[quarter] ?? quarter);
}

function entryText({ amount, kind }: TaxEntry): string {
  const cents = amount.abs().decimal.times(100).toFixed();
  return `${amount.isNegative() ? '-' : '+'}${cents}${kind}`;
}
