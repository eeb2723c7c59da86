import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';
import { since } from './years.ts';

/** A rate on the part of an amount up to a limit. The last bracket may be open. */
export interface Bracket {
  readonly upTo?: string;
  readonly percent: string;
}

export interface SoleEarnerCredit {
  readonly oneChild: string;
  readonly twoChildren: string;
  readonly eachFurther: string;
}

export interface FamilyBonus {
  readonly minor: string;
  readonly adult: string;
  /** The higher amount runs through the month of this birthday. */
  readonly adultAge: number;
  /** The shares, in percent, that one parent can claim. */
  readonly shares: readonly number[];
}

export const COMMUTER_KINDS = ['small', 'large'] as const;
export type CommuterKind = (typeof COMMUTER_KINDS)[number];

export interface CommuterScale {
  readonly fromKm: number;
  readonly bands: readonly { readonly upToKm?: number; readonly monthly: string }[];
}

function tariff(...indexedLimits: string[]): Bracket[] {
  const limits = [...indexedLimits, '1000000'];
  const percents = ['0', '20', '30', '40', '48', '50', '55'];
  return percents.map((percent, at) => ({ upTo: limits[at], percent }));
}

export const TAX_TARIFF: LawParameter<readonly Bracket[]> = {
  key: 'payroll.tax.tariff',
  label: wording('Steuertarif', 'Tax tariff'),
  statute: '§ 33 Abs. 1 EStG',
  rows: since({
    2024: tariff('12816', '20818', '34513', '66612', '99266'),
    2025: tariff('13308', '21617', '35836', '69166', '103072'),
    2026: tariff('13539', '21992', '36458', '70365', '104859'),
    2027: tariff('13846', '22491', '37285', '71960', '107236'),
  }),
};

export const TAX_DAYS_PER_MONTH: LawParameter<number> = {
  key: 'payroll.tax.days-per-month',
  label: wording('Lohnsteuertage eines vollen Monats', 'Tax days of a full month'),
  statute: '§ 77 Abs. 1 EStG',
  rows: since({ 2024: 30 }),
};

export const TAX_DAYS_PER_YEAR: LawParameter<number> = {
  key: 'payroll.tax.days-per-year',
  label: wording('Lohnsteuertage eines Jahres', 'Tax days of a year'),
  statute: '§ 66 Abs. 3 EStG',
  rows: since({ 2024: 360 }),
};

export const FLAT_EXPENSES: LawParameter<string> = {
  key: 'payroll.tax.flat-expenses',
  label: wording('Werbungskostenpauschale', 'Flat allowance for work expenses'),
  statute: '§ 16 Abs. 3 EStG',
  rows: since({ 2024: '132' }),
};

export const TRANSPORT_CREDIT: LawParameter<string> = {
  key: 'payroll.tax.transport-credit',
  label: wording('Verkehrsabsetzbetrag', 'Transport credit'),
  statute: '§ 33 Abs. 5 Z 1 EStG',
  rows: since({ 2024: '463', 2025: '487', 2026: '496', 2027: '508' }),
};

export const SOLE_EARNER_CREDIT: LawParameter<SoleEarnerCredit> = {
  key: 'payroll.tax.sole-earner-credit',
  label: wording(
    'Alleinverdiener- oder Alleinerzieherabsetzbetrag',
    'Sole earner or single parent credit',
  ),
  statute: '§ 33 Abs. 4 EStG',
  rows: since({
    2024: { oneChild: '572', twoChildren: '774', eachFurther: '255' },
    2025: { oneChild: '601', twoChildren: '813', eachFurther: '268' },
    2026: { oneChild: '612', twoChildren: '828', eachFurther: '273' },
    2027: { oneChild: '626', twoChildren: '847', eachFurther: '280' },
  }),
};

export const FAMILY_BONUS: LawParameter<FamilyBonus> = {
  key: 'payroll.tax.family-bonus',
  label: wording('Familienbonus Plus im Monat', 'Familienbonus Plus a month'),
  statute: '§ 33 Abs. 3a EStG',
  rows: since({
    2024: { minor: '166.68', adult: '58.34', adultAge: 18, shares: [0, 50, 100] },
    2027: { minor: '166.68', adult: '58.34', adultAge: 18, shares: [0, 25, 50, 75, 100] },
  }),
};

export const COMMUTER_ALLOWANCE: LawParameter<Readonly<Record<CommuterKind, CommuterScale>>> = {
  key: 'payroll.tax.commuter-allowance',
  label: wording('Pendlerpauschale', 'Commuter allowance'),
  statute: '§ 16 Abs. 1 Z 6 EStG',
  rows: since({
    2024: {
      small: {
        fromKm: 20,
        bands: [{ upToKm: 40, monthly: '58' }, { upToKm: 60, monthly: '113' }, { monthly: '168' }],
      },
      large: {
        fromKm: 2,
        bands: [
          { upToKm: 20, monthly: '31' },
          { upToKm: 40, monthly: '123' },
          { upToKm: 60, monthly: '214' },
          { monthly: '306' },
        ],
      },
    },
  }),
};

/** Each of these numbers of days that is reached earns an equal part of allowance and credit. */
export const COMMUTING_DAYS: LawParameter<readonly number[]> = {
  key: 'payroll.tax.commuting-days',
  label: wording('Pendeltage im Monat', 'Commuting days a month'),
  statute: '§ 16 Abs. 1 Z 6 lit. e EStG',
  rows: since({ 2024: [4, 8, 11] }),
};

export const COMMUTER_EURO: LawParameter<string> = {
  key: 'payroll.tax.commuter-euro',
  label: wording('Pendlereuro je Kilometer und Jahr', 'Commuter credit a kilometre and year'),
  statute: '§ 33 Abs. 5 Z 4 EStG',
  rows: since({ 2024: '2', 2026: '6' }),
};

export const OVERTIME_FREE_HOURS: LawParameter<number> = {
  key: 'payroll.tax.overtime-hours',
  label: wording('Begünstigte Überstunden im Monat', 'Favoured overtime hours a month'),
  statute: '§ 68 Abs. 2 EStG',
  rows: since({ 2024: 18, 2026: 15, 2027: 10 }),
};

export const OVERTIME_FREE_PERCENT: LawParameter<string> = {
  key: 'payroll.tax.overtime-percent',
  label: wording('Höchster begünstigter Zuschlagssatz', 'Highest favoured premium rate'),
  statute: '§ 68 Abs. 2 EStG',
  rows: since({ 2024: '50' }),
};

export const OVERTIME_FREE_LIMIT: LawParameter<string> = {
  key: 'payroll.tax.overtime-limit',
  label: wording(
    'Höchstbetrag steuerfreier Überstundenzuschläge',
    'Limit of tax-free overtime premiums',
  ),
  statute: '§ 68 Abs. 2 EStG',
  rows: since({ 2024: '200', 2026: '170', 2027: '120' }),
};

type TaperedCredit = LawParameter<Readonly<Record<'amount' | 'fullUpTo' | 'noneFrom', string>>>;

export const PENSIONER_CREDIT: TaperedCredit = {
  key: 'payroll.tax.pensioner-credit',
  label: wording('Pensionistenabsetzbetrag', 'Pensioner credit'),
  statute: '§ 33 Abs. 6 Z 3 EStG',
  rows: since({
    2024: { amount: '954', fullUpTo: '20233', noneFrom: '29482' },
    2025: { amount: '1002', fullUpTo: '21245', noneFrom: '30957' },
    2026: { amount: '1020', fullUpTo: '21614', noneFrom: '31494' },
  }),
};

export const RAISED_PENSIONER_CREDIT: TaperedCredit = {
  key: 'payroll.tax.raised-pensioner-credit',
  label: wording('Erhöhter Pensionistenabsetzbetrag', 'Raised pensioner credit'),
  statute: '§ 33 Abs. 6 Z 1 und 2 EStG',
  rows: since({
    2024: { amount: '1405', fullUpTo: '23043', noneFrom: '29482' },
    2025: { amount: '1476', fullUpTo: '24196', noneFrom: '30957' },
    2026: { amount: '1502', fullUpTo: '24616', noneFrom: '31494' },
  }),
};
