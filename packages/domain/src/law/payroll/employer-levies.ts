import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';
import type { State } from './states.ts';
import { since } from './years.ts';

const DZ_2024 = {
  Burgenland: '0.40',
  Kärnten: '0.37',
  Niederösterreich: '0.35',
  Oberösterreich: '0.32',
  Salzburg: '0.36',
  Steiermark: '0.34',
  Tirol: '0.39',
  Vorarlberg: '0.33',
  Wien: '0.36',
};
const DZ_2025 = { ...DZ_2024, Niederösterreich: '0.34', Oberösterreich: '0.31' };
const DZ_2026 = { ...DZ_2025, Niederösterreich: '0.33', Salzburg: '0.35' };

export const DB_RATE: LawParameter<string> = {
  key: 'payroll.levy.db',
  label: wording('Satz des Dienstgeberbeitrags', 'Family fund contribution rate'),
  statute: '§ 41 Abs. 5 FLAG',
  rows: since({ 2024: '3.9', 2025: '3.7' }),
};

export const DB_FREE_AGE: LawParameter<number> = {
  key: 'payroll.levy.db-free-age',
  label: wording('Altersgrenze für DB und DZ', 'Age limit of DB and DZ'),
  statute: '§ 41 Abs. 4 lit. f FLAG',
  rows: since({ 2024: 60 }),
};

export const DZ_RATES: LawParameter<Readonly<Record<State, string>>> = {
  key: 'payroll.levy.dz',
  label: wording('Satz des Zuschlags zum Dienstgeberbeitrag', 'Chamber surcharge rate'),
  statute: '§ 122 Abs. 8 WKG',
  rows: since({ 2024: DZ_2024, 2025: DZ_2025, 2026: DZ_2026 }),
};

export const MUNICIPAL_TAX_RATE: LawParameter<string> = {
  key: 'payroll.levy.municipal-tax',
  label: wording('Satz der Kommunalsteuer', 'Municipal tax rate'),
  statute: '§ 9 KommStG',
  rows: since({ 2024: '3' }),
};

export const SMALL_PAYROLL_LIMIT: LawParameter<string> = {
  key: 'payroll.levy.small-payroll-limit',
  label: wording('Grenze der Lohnsumme für den Freibetrag', 'Payroll limit for the allowance'),
  statute: '§ 41 Abs. 4 FLAG, § 9 KommStG',
  rows: since({ 2024: '1460' }),
};

export const SMALL_PAYROLL_ALLOWANCE: LawParameter<string> = {
  key: 'payroll.levy.small-payroll-allowance',
  label: wording('Freibetrag für kleine Lohnsummen', 'Allowance for small payrolls'),
  statute: '§ 41 Abs. 4 FLAG, § 9 KommStG',
  rows: since({ 2024: '1095' }),
};

export const VIENNA_LEVY: LawParameter<string> = {
  key: 'payroll.levy.vienna',
  label: wording('Wiener Dienstgeberabgabe je Woche', 'Vienna levy a week'),
  statute: '§ 5 Wiener Dienstgeberabgabegesetz',
  rows: since({ 2024: '2' }, 2026),
};

export const VIENNA_LEVY_FREE_AGE: LawParameter<number> = {
  key: 'payroll.levy.vienna-free-age',
  label: wording('Altersgrenze der Wiener Dienstgeberabgabe', 'Age limit of the Vienna levy'),
  statute: '§ 3 Wiener Dienstgeberabgabegesetz',
  rows: since({ 2024: 55 }),
};

export const MARGINAL_CHARGE_RATE: LawParameter<string> = {
  key: 'payroll.levy.marginal-charge',
  label: wording('Satz der Dienstgeberabgabe', 'Rate of the charge on marginal staff'),
  statute: '§ 1 DAG',
  rows: since({ 2024: '19.4' }),
};

export const MARGINAL_CHARGE_LIMIT: LawParameter<string> = {
  key: 'payroll.levy.marginal-charge-limit',
  label: wording('Grenzwert der Dienstgeberabgabe', 'Threshold of the charge on marginal staff'),
  statute: '§ 1 DAG',
  rows: since({ 2024: '777.66', 2025: '826.65' }),
};

export const START_UP_RELIEF: LawParameter<{
  readonly months: number;
  readonly withinMonths: number;
  readonly firstEmployees: number;
}> = {
  key: 'payroll.levy.start-up',
  label: wording('Begünstigung für Neugründungen', 'Relief for a new business'),
  statute: '§ 1 Z 7 NeuFöG',
  rows: since({ 2024: { months: 12, withinMonths: 36, firstEmployees: 3 } }),
};
