// Pay that is free of tax up to a limit, and the values of benefits in kind.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../parameter.ts';
import { since } from './years.ts';

export const PREMIUM_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.premium-limit',
  label: wording(
    'Freibetrag für SEG- und SFN-Zuschläge',
    'Limit of tax-free hardship and shift premiums',
  ),
  statute: '§ 68 Abs. 1 EStG',
  rows: since({ 2024: '400' }),
};

export const NIGHT_PREMIUM_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.night-premium-limit',
  label: wording(
    'Freibetrag bei überwiegender Nachtarbeit',
    'Limit for those who mainly work nights',
  ),
  statute: '§ 68 Abs. 6 EStG',
  rows: since({ 2024: '600' }),
};

export interface EmployeePremium {
  readonly limit: string;
  readonly firstMonth: number; /** Of contributions and levies too, not only of wage tax. */
  readonly whollyFree: boolean;
}

export const EMPLOYEE_PREMIUM: LawParameter<EmployeePremium> = {
  key: 'payroll.tax.employee-premium',
  label: wording('Steuerfreie Mitarbeiterprämie im Jahr', 'Tax-free employee premium a year'),
  statute: '§ 124b EStG',
  rows: since({
    2024: { limit: '3000', firstMonth: 1, whollyFree: true },
    2025: { limit: '1000', firstMonth: 1, whollyFree: false },
    2026: { limit: '500', firstMonth: 7, whollyFree: false },
    2027: { limit: '0', firstMonth: 1, whollyFree: false },
  }),
};

export const PROFIT_SHARE_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.profit-share',
  label: wording('Steuerfreie Gewinnbeteiligung im Jahr', 'Tax-free profit share a year'),
  statute: '§ 3 Abs. 1 Z 35 EStG',
  rows: since({ 2024: '3000' }),
};

export const PROVISION_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.provision',
  label: wording('Steuerfreie Zukunftssicherung im Jahr', 'Tax-free future provision a year'),
  statute: '§ 3 Abs. 1 Z 15 lit. a EStG',
  rows: since({ 2024: '300' }),
};

export const ABROAD_FREE_PERCENT: LawParameter<string> = {
  key: 'payroll.tax.abroad',
  label: wording('Steuerfreier Anteil bei Auslandstätigkeit', 'Tax-free share of work abroad'),
  statute: '§ 3 Abs. 1 Z 10 EStG',
  rows: since({ 2024: '60' }),
};

/** A tax-free amount for each kilometre, day or night, for at most so many in a year. */
export type UnitRate = LawParameter<{ readonly rate: string; readonly unitsAYear?: number }>;

export const MILEAGE: UnitRate = {
  key: 'payroll.travel.mileage',
  label: wording('Kilometergeld für Pkw', 'Mileage for a car'),
  statute: '§ 26 Z 4 lit. a EStG',
  rows: since({
    2024: { rate: '0.42', unitsAYear: 30_000 },
    2025: { rate: '0.50', unitsAYear: 30_000 },
  }),
};

export const PASSENGER_MILEAGE: UnitRate = {
  key: 'payroll.travel.passenger',
  label: wording('Kilometergeld je Mitfahrer', 'Mileage for each passenger'),
  statute: '§ 26 Z 4 lit. a EStG',
  rows: since({ 2024: { rate: '0.05' }, 2025: { rate: '0.15' } }),
};

export const BICYCLE_MILEAGE: UnitRate = {
  key: 'payroll.travel.bicycle',
  label: wording('Kilometergeld für Fahrräder', 'Mileage for a bicycle'),
  statute: '§ 26 Z 4 lit. a EStG',
  rows: [
    { from: '2024-01-01', value: { rate: '0.38', unitsAYear: 1500 } },
    { from: '2025-01-01', value: { rate: '0.50', unitsAYear: 3000 } },
    {
      from: '2025-07-01',
      to: '2027-12-31',
      value: { rate: '0.25', unitsAYear: 3000 },
      provisional: true,
    },
  ],
};

export const PER_DIEM: UnitRate = {
  key: 'payroll.travel.per-diem',
  label: wording('Taggeld im Inland', 'Domestic daily allowance'),
  statute: '§ 26 Z 4 lit. b EStG',
  rows: since({ 2024: { rate: '26.40' }, 2025: { rate: '30' } }),
};

export const PER_DIEM_HOURS: LawParameter<{ readonly moreThan: number; readonly fullDay: number }> =
  {
    key: 'payroll.travel.per-diem-hours',
    label: wording('Reisestunden für das Taggeld', 'Hours of travel for the daily allowance'),
    statute: '§ 26 Z 4 lit. b EStG',
    rows: since({ 2024: { moreThan: 3, fullDay: 12 } }),
  };

export const NIGHT_ALLOWANCE: UnitRate = {
  key: 'payroll.travel.night',
  label: wording('Nächtigungsgeld im Inland', 'Domestic night allowance'),
  statute: '§ 26 Z 4 lit. c EStG',
  rows: since({ 2024: { rate: '15' }, 2025: { rate: '17' } }),
};

export const TELEWORK_ALLOWANCE: UnitRate = {
  key: 'payroll.tax.telework',
  label: wording('Telearbeitspauschale je Tag', 'Telework allowance a day'),
  statute: '§ 26 Z 9 EStG',
  rows: since({ 2024: { rate: '3', unitsAYear: 100 }, 2027: { rate: '0', unitsAYear: 100 } }),
};

export type CarClass = 'usual' | 'lowEmission' | 'zeroEmission';
const COMBUSTION = {
  usual: { percent: '2', limit: '960' },
  lowEmission: { percent: '1.5', limit: '720' },
};

export const CAR_BENEFIT: LawParameter<
  Record<CarClass, { readonly percent: string; readonly limit: string }>
> = {
  key: 'payroll.benefit.car',
  label: wording('Sachbezug für den Firmenwagen', 'Benefit of a company car'),
  statute: '§ 4 Sachbezugswerteverordnung',
  rows: since({
    2024: { ...COMBUSTION, zeroEmission: { percent: '0', limit: '0' } },
    2027: { ...COMBUSTION, zeroEmission: { percent: '0.375', limit: '180' } },
  }),
};

/** WLTP grams a kilometre, by the day of first registration. Older cars were measured otherwise. */
export const CAR_CO2_LIMITS: LawParameter<
  readonly { readonly registeredFrom: string; readonly grams: number }[]
> = {
  key: 'payroll.benefit.car-co2',
  label: wording(
    'CO₂-Grenzwert im Jahr der Erstzulassung',
    'CO₂ limit in the year of first registration',
  ),
  statute: '§ 4 Abs. 1 Sachbezugswerteverordnung',
  rows: since({
    2024: [
      { registeredFrom: '2020-04-01', grams: 141 },
      { registeredFrom: '2021-01-01', grams: 138 },
      { registeredFrom: '2022-01-01', grams: 135 },
      { registeredFrom: '2023-01-01', grams: 132 },
      { registeredFrom: '2024-01-01', grams: 129 },
      { registeredFrom: '2025-01-01', grams: 126 },
    ],
  }),
};

export const PARKING_BENEFIT: LawParameter<string> = {
  key: 'payroll.benefit.parking',
  label: wording('Sachbezug für den Parkplatz', 'Benefit of a parking space'),
  statute: '§ 4a Sachbezugswerteverordnung',
  rows: since({ 2024: '14.53' }),
};
