import type { CalendarDate } from '../../calendar/index.ts';
import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';
import type { State } from './states.ts';
import { since } from './years.ts';

export type Cover = 'full' | 'apprentice' | 'marginal' | 'none';

/** In percent of the contribution base. */
export interface Shares {
  readonly employee: string;
  readonly employer: string;
}

/** A cover that is missing pays nothing to the branch. */
export type Branch = LawParameter<Partial<Record<Cover, Shares>>>;

/** The employee's rate on the whole base, for pay up to a limit, and its position in the mBGM. */
export interface LowPayBand {
  readonly upTo: string;
  readonly percent: string;
  readonly position: string;
}

export interface LowPayScheme extends Partial<Record<Cover, readonly LowPayBand[]>> {
  /** The scheme serves employments that began on or after this day. */
  readonly startedFrom?: CalendarDate;
}

function schemeUntil2026(first: string, second: string, third: string): LowPayScheme {
  return {
    full: [
      { upTo: first, percent: '0', position: 'A03' },
      { upTo: second, percent: '1', position: 'A02' },
      { upTo: third, percent: '2', position: 'A01' },
    ],
    apprentice: [
      { upTo: first, percent: '0', position: 'A04' },
      { upTo: second, percent: '1', position: 'A05' },
    ],
  };
}

export const HEALTH: Branch = {
  key: 'payroll.sv.health',
  label: wording('Krankenversicherung', 'Health insurance'),
  statute: '§ 51 ASVG',
  rows: since({
    2024: {
      full: { employee: '3.87', employer: '3.78' },
      apprentice: { employee: '1.67', employer: '1.68' },
    },
  }),
};

export const PENSION: Branch = {
  key: 'payroll.sv.pension',
  label: wording('Pensionsversicherung', 'Pension insurance'),
  statute: '§ 51 ASVG',
  rows: since({
    2024: {
      full: { employee: '10.25', employer: '12.55' },
      apprentice: { employee: '10.25', employer: '12.55' },
    },
  }),
};

export const ACCIDENT: Branch = {
  key: 'payroll.sv.accident',
  label: wording('Unfallversicherung', 'Accident insurance'),
  statute: '§ 51 ASVG',
  rows: since({
    2024: {
      full: { employee: '0', employer: '1.1' },
      marginal: { employee: '0', employer: '1.1' },
    },
  }),
};

export const UNEMPLOYMENT: Branch = {
  key: 'payroll.sv.unemployment',
  label: wording('Arbeitslosenversicherung', 'Unemployment insurance'),
  statute: '§ 2 AMPFG',
  rows: since({
    2024: {
      full: { employee: '2.95', employer: '2.95' },
      apprentice: { employee: '1.15', employer: '1.15' },
    },
  }),
};

export const INSOLVENCY: Branch = {
  key: 'payroll.sv.insolvency',
  label: wording('IESG-Zuschlag', 'Insolvency levy'),
  statute: '§ 12 IESG',
  rows: since({
    2024: { full: { employee: '0', employer: '0.1' } },
  }),
};

export const CHAMBER: Branch = {
  key: 'payroll.sv.chamber',
  label: wording('Arbeiterkammerumlage', 'Chamber of Labour levy'),
  statute: '§ 61 AKG',
  rows: since({
    2024: { full: { employee: '0.5', employer: '0' } },
  }),
};

export const HOUSING: Branch = {
  key: 'payroll.sv.housing',
  label: wording('Wohnbauförderungsbeitrag', 'Housing levy'),
  statute: '§ 3 Wohnbauförderungsbeitragsgesetz 2018',
  rows: since({
    2024: { full: { employee: '0.5', employer: '0.5' } },
  }),
};

export const HOUSING_SUPPLEMENT: LawParameter<Partial<Record<State, Shares>>> = {
  key: 'payroll.sv.housing-supplement',
  label: wording(
    'Landeszuschlag zum Wohnbauförderungsbeitrag',
    'State supplement to the housing levy',
  ),
  statute: '§ 3 Wohnbauförderungsbeitragsgesetz 2018 und Landestarif',
  rows: since({ 2024: {}, 2026: { Wien: { employee: '0.25', employer: '0.25' } } }),
};

export const LOW_PAY_SCHEMES: LawParameter<readonly LowPayScheme[]> = {
  key: 'payroll.sv.low-pay',
  label: wording(
    'Arbeitslosenversicherung bei geringem Einkommen',
    'Unemployment insurance on low pay',
  ),
  statute: '§ 2a AMPFG',
  rows: since({
    2024: [schemeUntil2026('1951', '2128', '2306')],
    2025: [schemeUntil2026('2074', '2262', '2451')],
    2026: [schemeUntil2026('2225', '2427', '2630')],
    // No rates are published for apprentices. They follow the first band of their scheme here,
    // since the mBGM keeps a position for that band only.
    2027: [
      {
        full: [
          { upTo: '2327', percent: '0.5', position: 'A03' },
          { upTo: '2539', percent: '1.5', position: 'A02' },
          { upTo: '2751', percent: '2.5', position: 'A01' },
        ],
        apprentice: [{ upTo: '2327', percent: '0.5', position: 'A04' }],
      },
      {
        startedFrom: '2027-01-01',
        full: [
          { upTo: '2327', percent: '1', position: 'A25' },
          { upTo: '2539', percent: '2', position: 'A26' },
        ],
        apprentice: [{ upTo: '2327', percent: '1', position: 'A27' }],
      },
    ],
  }),
};
