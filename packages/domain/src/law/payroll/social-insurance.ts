import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';
import { since } from './years.ts';

export const SV_DAYS_PER_MONTH: LawParameter<number> = {
  key: 'payroll.sv.days-per-month',
  label: wording('SV-Tage eines vollen Monats', 'Insured days of a full month'),
  statute: '§ 44 Abs. 2 ASVG',
  rows: since({ 2024: 30 }),
};

export const DAILY_CEILING: LawParameter<string> = {
  key: 'payroll.sv.daily-ceiling',
  label: wording('Tägliche Höchstbeitragsgrundlage', 'Daily contribution ceiling'),
  statute: '§ 45 ASVG',
  rows: since({ 2024: '202', 2025: '215', 2026: '231', 2027: '247' }),
};

export const SPECIAL_CEILING: LawParameter<string> = {
  key: 'payroll.sv.special-ceiling',
  label: wording(
    'Höchstbeitragsgrundlage für Sonderzahlungen im Jahr',
    'Yearly ceiling for special payments',
  ),
  statute: '§ 54 Abs. 1 ASVG',
  rows: since({ 2024: '12120', 2025: '12900', 2026: '13860', 2027: '14820' }),
};

export const MARGINAL_LIMIT: LawParameter<string> = {
  key: 'payroll.sv.marginal-limit',
  label: wording('Geringfügigkeitsgrenze', 'Marginal earnings limit'),
  statute: '§ 5 Abs. 2 ASVG',
  rows: since({ 2024: '518.44', 2025: '551.10' }),
};

export const CASH_PAY_LIMIT: LawParameter<string> = {
  key: 'payroll.sv.cash-pay-limit',
  label: wording('Höchstanteil an den Geldbezügen', 'Highest share of cash pay'),
  statute: '§ 53 Abs. 1 ASVG',
  rows: since({ 2024: '20' }),
};

export const ACCIDENT_FREE_AGE: LawParameter<number> = {
  key: 'payroll.sv.accident-free-age',
  label: wording('Altersgrenze der Unfallversicherung', 'Age limit of accident contributions'),
  statute: '§ 51 Abs. 6 ASVG',
  rows: since({ 2024: 60 }),
};

/** Null where age alone does not end the contribution. */
export const UNEMPLOYMENT_FREE_AGE: LawParameter<number | null> = {
  key: 'payroll.sv.unemployment-free-age',
  label: wording(
    'Altersgrenze der Arbeitslosenversicherung',
    'Age limit of unemployment insurance',
  ),
  statute: '§ 1 Abs. 2 lit. e AlVG',
  rows: since({ 2024: 63, 2027: null }),
};

export const DEFERRED_PENSION_RELIEF: LawParameter<string> = {
  key: 'payroll.sv.deferred-pension',
  label: wording('Entlastung bei Pensionsaufschub', 'Relief while a pension is deferred'),
  statute: '§ 51 Abs. 7 ASVG',
  rows: since({ 2024: '50' }),
};

export const E_CARD_DAY: LawParameter<{ readonly month: number; readonly day: number }> = {
  key: 'payroll.sv.e-card-day',
  label: wording('Stichtag des Service-Entgelts', 'Key date of the e-card fee'),
  statute: '§ 31c Abs. 3 ASVG',
  rows: since({ 2024: { month: 11, day: 15 } }),
};

/** By the year of collection. The latest amount follows the statutory indexation. */
export const E_CARD_FEE: LawParameter<string> = {
  key: 'payroll.sv.e-card-fee',
  label: wording('Service-Entgelt für die e-card', 'E-card fee'),
  statute: '§ 31c ASVG',
  rows: since({ 2024: '13.80', 2025: '25.00', 2026: '26.85' }, 2026),
};

export const SEVERANCE_FUND_RATE: LawParameter<string> = {
  key: 'payroll.bv.rate',
  label: wording('Beitragssatz der Betrieblichen Vorsorge', 'Severance fund rate'),
  statute: '§ 6 Abs. 1 BMSVG',
  rows: since({ 2024: '1.53' }),
};

/** By the day of entry. Earlier employments stay under the old severance system. */
export const SEVERANCE_FUND_FREE_MONTHS: LawParameter<number> = {
  key: 'payroll.bv.free-months',
  label: wording(
    'Beitragsfreie Monate der Betrieblichen Vorsorge',
    'Months free of severance fund contributions',
  ),
  statute: '§ 6 Abs. 1 BMSVG',
  rows: [{ from: '2003-01-01', value: 1 }],
};

export const FREE_CONTRACT_CEILING_DAYS: LawParameter<number> = {
  key: 'payroll.sv.free-contract-days',
  label: wording(
    'Tagesgrundlagen freier Dienstnehmer ohne Sonderzahlungen',
    'Daily ceilings of a free contract without special payments',
  ),
  statute: '§ 45 Abs. 3 ASVG',
  rows: since({ 2024: 35 }),
};

export const WORKING_PENSIONER_LIMIT: LawParameter<string> = {
  key: 'payroll.sv.working-pensioner',
  label: wording(
    'Entgelt ohne Pensionsbeitrag neben der Pension',
    'Pay free of pension contributions beside a pension',
  ),
  statute: '§ 54b ASVG',
  rows: since({ 2024: '1036.88', 2025: '1102.20', 2026: '0' }),
};

export const BAD_WEATHER_PERCENT: LawParameter<number> = {
  key: 'payroll.sv.bad-weather',
  label: wording(
    'Schlechtwetterentschädigung in Prozent des Lohns',
    'Bad-weather pay in percent of the wage',
  ),
  statute: '§ 6 BSchEG',
  rows: since({ 2024: 60 }),
};

export const PARTIAL_RETIREMENT_SHARE_IS_PAY: LawParameter<boolean> = {
  key: 'payroll.sv.partial-retirement',
  label: wording(
    'Übernommene Beiträge in Altersteilzeit sind Arbeitslohn',
    'Contributions borne in partial retirement count as pay',
  ),
  statute: '§ 27 AlVG',
  rows: since({ 2024: false }),
};

export const SERVICE_FUND_BASE: LawParameter<string> = {
  key: 'payroll.bv.service-base',
  label: wording(
    'BV-Grundlage je Tag im Präsenz- und Zivildienst',
    'Fund base for each day of military or civilian service',
  ),
  statute: '§ 7 Abs. 1 BMSVG',
  rows: since({ 2024: '14.53' }),
};

export const YEARLY_FUND_SURCHARGE: LawParameter<string> = {
  key: 'payroll.bv.yearly-surcharge',
  label: wording('Zuschlag bei jährlicher Zahlung', 'Surcharge for yearly payment'),
  statute: '§ 6 Abs. 2a BMSVG',
  rows: since({ 2024: '2.5' }),
};
