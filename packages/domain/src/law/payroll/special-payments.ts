import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';
import type { Bracket } from './wage-tax.ts';
import { since } from './years.ts';

export const SIXTH_MONTHS: LawParameter<number> = {
  key: 'payroll.special.sixth-months',
  label: wording('Monatsbezüge im Jahressechstel', 'Months of pay in the annual sixth'),
  statute: '§ 67 Abs. 2 EStG',
  rows: since({ 2024: 2 }),
};

export const CONTROL_SIXTH_DIVISOR: LawParameter<number> = {
  key: 'payroll.special.control-sixth',
  label: wording('Teiler des Kontrollsechstels', 'Divisor of the control sixth'),
  statute: '§ 77 Abs. 4a EStG',
  rows: since({ 2024: 6 }),
};

export const SIXTH_EXEMPTION_LIMIT: LawParameter<string> = {
  key: 'payroll.special.exemption-limit',
  label: wording('Freigrenze für sonstige Bezüge', 'Exemption limit for special payments'),
  statute: '§ 67 Abs. 1 EStG',
  rows: since({ 2024: '2447', 2025: '2570', 2026: '2615', 2027: '2675' }),
};

/** On the special payments of a year after their contributions. The rest goes to the tariff. */
export const FIXED_RATES: LawParameter<readonly Bracket[]> = {
  key: 'payroll.special.fixed-rates',
  label: wording('Feste Steuersätze', 'Fixed tax rates'),
  statute: '§ 67 Abs. 1 EStG',
  rows: since({
    2024: [
      { upTo: '620', percent: '0' },
      { upTo: '25000', percent: '6' },
      { upTo: '50000', percent: '27' },
      { upTo: '83333', percent: '35.75' },
    ],
  }),
};

export const SPECIAL_TAPER: LawParameter<{
  readonly floor: string;
  readonly percent: string;
  readonly upTo: string;
}> = {
  key: 'payroll.special.taper',
  label: wording('Einschleifregelung für sonstige Bezüge', 'Taper for special payments'),
  statute: '§ 77 Abs. 4 EStG',
  rows: since({
    2024: { floor: '2330', percent: '30', upTo: '25000' },
    2025: { floor: '2447', percent: '30', upTo: '25000' },
    2026: { floor: '2490', percent: '30', upTo: '25000' },
    2027: { floor: '2547', percent: '30', upTo: '25000' },
  }),
};
