// The names of payroll's fields and coded values, for screens, reports and the change log alike.

import type { EmployeeGroup } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import type { PayrollPurpose } from './settings.ts';

export const EMPLOYEE_GROUP_LABELS: Record<EmployeeGroup, Wording> = {
  salaried: wording('Angestellte/r', 'Salaried'),
  worker: wording('Arbeiter/in', 'Worker'),
  'salaried-apprentice': wording('Angestelltenlehrling', 'Apprentice, salaried'),
  'worker-apprentice': wording('Arbeiterlehrling', 'Apprentice, worker'),
  'salaried-marginal': wording('Angestellte/r, geringfügig', 'Salaried, marginal'),
  'worker-marginal': wording('Arbeiter/in, geringfügig', 'Worker, marginal'),
  'salaried-free': wording('Freier Dienstvertrag, angestellt', 'Free service contract, salaried'),
  'worker-free': wording('Freier Dienstvertrag, Arbeiter/in', 'Free service contract, worker'),
  'managing-director': wording('Geschäftsführung nach ASVG', 'Managing director under the ASVG'),
  'shareholder-director': wording(
    'Geschäftsführung, wesentlich beteiligt',
    'Director with a substantial share',
  ),
  pensioner: wording('Firmenpension', 'Company pensioner'),
};

export const COMMUTER_LABELS = {
  small: wording('Kleines Pendlerpauschale', 'Small commuter allowance'),
  large: wording('Großes Pendlerpauschale', 'Large commuter allowance'),
};

export const COST_PURPOSE_LABELS = {
  wages: wording('Löhne', 'Wages'),
  wagesSpecial: wording('Sonderzahlungen Arbeiter', 'Special payments of workers'),
  salaries: wording('Gehälter', 'Salaries'),
  salariesSpecial: wording('Sonderzahlungen Angestellte', 'Special payments of salaried staff'),
  svCost: wording('Aufwand Sozialversicherung', 'Cost of social insurance'),
  bvCost: wording('Aufwand Betriebliche Vorsorge', 'Cost of the severance fund'),
  dbCost: wording('Aufwand DB', 'Cost of DB'),
  dzCost: wording('Aufwand DZ', 'Cost of DZ'),
  municipalTaxCost: wording('Aufwand Kommunalsteuer', 'Cost of municipal tax'),
  viennaLevyCost: wording('Aufwand Wiener Dienstgeberabgabe', 'Cost of the Vienna levy'),
};

export const PAYROLL_PURPOSE_LABELS: Record<PayrollPurpose, Wording> = {
  ...COST_PURPOSE_LABELS,
  netOwed: wording('Auszuzahlende Bezüge', 'Net pay owed'),
  garnishedOwed: wording('Gepfändete Beträge', 'Amounts garnished'),
  svOwed: wording('Sozialversicherung', 'Social insurance owed'),
  bvOwed: wording('Betriebliche Vorsorge', 'Severance fund owed'),
  wageTaxOwed: wording('Lohnsteuer', 'Wage tax owed'),
  dbOwed: wording('Dienstgeberbeitrag (DB)', 'DB owed'),
  dzOwed: wording('Zuschlag zum DB (DZ)', 'DZ owed'),
  municipalTaxOwed: wording('Kommunalsteuer', 'Municipal tax owed'),
  viennaLevyOwed: wording('Wiener Dienstgeberabgabe', 'Vienna levy owed'),
  garnishmentFees: wording('Kostenersatz für Pfändungen', 'Fees for garnishments'),
};
