// Pay at the end of an employment, and pay for earlier years.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../parameter.ts';
import { since } from './years.ts';

/** So many months' pay after so many years of service. */
export type ServiceScale = LawParameter<
  readonly { readonly years: number; readonly months: number }[]
>;

const BY_SERVICE = [
  { years: 3, months: 2 },
  { years: 5, months: 3 },
  { years: 10, months: 4 },
  { years: 15, months: 6 },
  { years: 20, months: 9 },
  { years: 25, months: 12 },
];

export const SEVERANCE_MONTHS: ServiceScale = {
  key: 'payroll.severance.months',
  label: wording(
    'Monatsentgelte der gesetzlichen Abfertigung',
    'Months of statutory severance pay',
  ),
  statute: '§ 23 Abs. 1 AngG',
  rows: since({ 2024: BY_SERVICE }),
};

export const SEVERANCE_TAX_RATE: LawParameter<string> = {
  key: 'payroll.severance.rate',
  label: wording('Fester Steuersatz der Abfertigung', 'Fixed tax rate on severance pay'),
  statute: '§ 67 Abs. 3, 6 und 8 EStG',
  rows: since({ 2024: '6' }),
};

export const VOLUNTARY_SEVERANCE_TWELFTHS: ServiceScale = {
  key: 'payroll.severance.twelfths',
  label: wording('Begünstigte Zwölftel nach Dienstzeit', 'Favoured twelfths by service'),
  statute: '§ 67 Abs. 6 Z 2 EStG',
  rows: since({ 2024: BY_SERVICE }),
};

export const VOLUNTARY_SEVERANCE: LawParameter<{
  readonly percent: string;
  readonly ceilings: number;
  readonly ceilingsATwelfth: number;
}> = {
  key: 'payroll.severance.voluntary',
  label: wording('Grenzen der freiwilligen Abfertigung', 'Limits of voluntary severance pay'),
  statute: '§ 67 Abs. 6 EStG',
  rows: since({ 2024: { percent: '25', ceilings: 9, ceilingsATwelfth: 3 } }),
};

export const BACK_PAY: LawParameter<{ readonly percent: string; readonly ceilings: number }> = {
  key: 'payroll.tax.back-pay',
  label: wording('Steuerfreies Fünftel', 'Tax-free fifth'),
  statute: '§ 67 Abs. 8 EStG',
  rows: since({ 2024: { percent: '20', ceilings: 9 } }),
};

export const COMPROMISE_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.compromise',
  label: wording('Vergleichssumme zum festen Satz', 'Compromise sum at the fixed rate'),
  statute: '§ 67 Abs. 8 lit. a EStG',
  rows: since({ 2024: '7500' }),
};
