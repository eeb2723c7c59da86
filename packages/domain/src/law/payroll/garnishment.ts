import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../parameter.ts';
import { since } from './years.ts';

/** The exempt amounts are all derived from it. */
export const SUBSISTENCE_RATE: LawParameter<string> = {
  key: 'payroll.garnishment.subsistence',
  label: wording('Ausgleichszulagenrichtsatz', 'Standard subsistence rate'),
  statute: '§ 291a Abs. 1 EO, § 293 ASVG',
  rows: since({ 2024: '1217.96', 2025: '1273.99', 2026: '1308.39', 2027: '1351.57' }),
};

export interface GarnishmentRules {
  /** Without special payments, the basic amount is higher by one part in so many. */
  readonly raiseDivisor: number;
  readonly dependantPercent: string;
  readonly mostDependants: number;
  readonly increasePercent: string;
  readonly dependantIncreasePercent: string;
  readonly upperMultiple: number;
  readonly roundTo: number;
  readonly maintenancePercent: string;
  readonly cashPercent: string;
  readonly specialPaymentsAYear: number;
}

export const GARNISHMENT_RULES: LawParameter<GarnishmentRules> = {
  key: 'payroll.garnishment.rules',
  label: wording('Berechnung des Existenzminimums', 'Calculation of the subsistence minimum'),
  statute: '§§ 290b bis 292 EO',
  rows: since({
    2024: {
      raiseDivisor: 6,
      dependantPercent: '20',
      mostDependants: 5,
      increasePercent: '30',
      dependantIncreasePercent: '10',
      upperMultiple: 4,
      roundTo: 20,
      maintenancePercent: '75',
      cashPercent: '50',
      specialPaymentsAYear: 2,
    },
  }),
};

export const GARNISHMENT_FEE: LawParameter<
  Readonly<Record<'first' | 'further', { readonly percent: string; readonly limit: string }>>
> = {
  key: 'payroll.garnishment.fee',
  label: wording('Kostenersatz des Drittschuldners', 'Employer’s fee for a garnishment'),
  statute: '§ 292h EO',
  rows: since({
    2024: { first: { percent: '2', limit: '8' }, further: { percent: '1', limit: '4' } },
  }),
};
