// The names of payroll's fields and coded values, for screens, reports and the change log alike.

import type { Classification, EmployeeGroup } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import type { PayrollPurpose } from './settings.ts';
import type { CompanyWageType } from './wage-types.ts';

export const EMPLOYEE_GROUP_LABELS: Record<EmployeeGroup, Wording> = {
  salaried: wording('Angestellte/r', 'Salaried'),
  worker: wording('Arbeiter/in', 'Worker'),
  'salaried-apprentice': wording('Angestelltenlehrling', 'Apprentice, salaried'),
  'worker-apprentice': wording('Arbeiterlehrling', 'Apprentice, worker'),
  'salaried-marginal': wording('Angestellte/r, geringfügig', 'Salaried, marginal'),
  'worker-marginal': wording('Arbeiter/in, geringfügig', 'Worker, marginal'),
};

export const COMMUTER_LABELS = {
  small: wording('Kleines Pendlerpauschale', 'Small commuter allowance'),
  large: wording('Großes Pendlerpauschale', 'Large commuter allowance'),
};

export const SV_ROUNDING_LABELS = {
  summed: wording('Summe der Sätze einmal runden', 'Round the summed rate once'),
  'per-component': wording('Jeden Beitragsteil runden', 'Round each component'),
};

export const PAYMENT_LABELS: Record<Classification['payment'], Wording> = {
  cash: wording('Geldbezug', 'Cash pay'),
  'in-kind': wording('Sachbezug', 'Benefit in kind'),
  deduction: wording('Abzug', 'Deduction'),
};

export const SV_CLASS_LABELS: Record<Classification['sv'], Wording> = {
  regular: wording('Laufend', 'Regular pay'),
  special: wording('Sonderzahlung', 'Special payment'),
  free: wording('Frei', 'Free'),
};

export const TAX_CLASS_LABELS: Record<Classification['tax'], Wording> = {
  tariff: wording('Tarif', 'Tariff'),
  'overtime-premium': wording('Zuschlag, § 68 (2)', 'Premium, § 68 (2)'),
  special: wording('Sonstiger Bezug, § 67', 'Special payment, § 67'),
  free: wording('Frei', 'Free'),
};

export function wageTypeName({ name, englishName }: CompanyWageType): Wording {
  return wording(name, englishName ?? name);
}

export const PAYROLL_PURPOSE_LABELS: Record<PayrollPurpose, Wording> = {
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
  netOwed: wording('Auszuzahlende Bezüge', 'Net pay owed'),
  svOwed: wording('Sozialversicherung', 'Social insurance owed'),
  bvOwed: wording('Betriebliche Vorsorge', 'Severance fund owed'),
  wageTaxOwed: wording('Lohnsteuer', 'Wage tax owed'),
  dbOwed: wording('Dienstgeberbeitrag (DB)', 'DB owed'),
  dzOwed: wording('Zuschlag zum DB (DZ)', 'DZ owed'),
  municipalTaxOwed: wording('Kommunalsteuer', 'Municipal tax owed'),
  viennaLevyOwed: wording('Wiener Dienstgeberabgabe', 'Vienna levy owed'),
};

export const ESTABLISHMENT_FIELDS = {
  state: wording('Bundesland', 'State'),
  contributionAccount: wording('Beitragskontonummer', 'Contribution account'),
  eldaSerialNumber: wording('ELDA-Seriennummer', 'ELDA serial number'),
  eldaTest: wording('ELDA-Dateien als Testdaten kennzeichnen', 'Mark ELDA files as test data'),
  svRounding: wording('Rundung des SV-Dienstnehmeranteils', 'Rounding of the employee’s SV share'),
  chamberMember: wording('Mitglied der Wirtschaftskammer (DZ)', 'Economic Chamber member (DZ)'),
  senderName: wording('Übermittler', 'Sender'),
  senderStreet: wording('Straße', 'Street'),
  senderPostcode: wording('PLZ', 'Postcode'),
  senderTown: wording('Ort', 'Town'),
  senderEmail: wording('E-Mail', 'E-mail'),
};

export const WAGE_TYPE_FIELDS = {
  number: wording('Nummer', 'Number'),
  name: wording('Bezeichnung', 'Name on the payslip'),
  englishName: wording('Englische Bezeichnung', 'English name'),
  payment: wording('Art', 'Kind'),
  sv: wording('Sozialversicherung', 'Social insurance'),
  tax: wording('Lohnsteuer', 'Wage tax'),
  severanceFund: wording('Betriebliche Vorsorge', 'Severance fund'),
  levies: wording('DB, DZ und Kommunalsteuer', 'DB, DZ and municipal tax'),
  prorated: wording('Im gebrochenen Monat aliquotieren', 'Prorate in a broken month'),
  account: wording('Konto', 'Account'),
  inactive: wording('Inaktiv', 'Inactive'),
};

export const EMPLOYEE_FIELDS = {
  number: wording('Personalnummer', 'Staff number'),
  firstName: wording('Vorname', 'First name'),
  familyName: wording('Familienname', 'Family name'),
  birthDate: wording('Geburtsdatum', 'Date of birth'),
  svNumber: wording('SV-Nummer', 'SV number'),
  street: wording('Straße', 'Street'),
  postcode: wording('PLZ', 'Postcode'),
  town: wording('Ort', 'Town'),
  iban: wording('IBAN', 'IBAN'),
  bic: wording('BIC', 'BIC'),
  entryDate: wording('Eintritt', 'Entry'),
  exitDate: wording('Austritt', 'Exit'),
  severanceFundFrom: wording('Betriebliche Vorsorge ab', 'Severance fund from'),
  priorThrough: wording('Anderswo abgerechnet bis', 'Settled elsewhere through'),
  priorRegularPay: wording('Laufende Bezüge bisher', 'Regular pay so far'),
  priorRegularSv: wording('SV laufend bisher', 'SV on regular pay so far'),
  priorSpecialPay: wording('Sonderzahlungen bisher', 'Special payments so far'),
  priorSpecialSv: wording('SV Sonderzahlungen bisher', 'SV on special payments so far'),
  priorWageTax: wording('Lohnsteuer bisher', 'Wage tax so far'),
  from: wording('Gültig ab', 'Valid from'),
  group: wording('Beschäftigtengruppe', 'Group'),
  occupation: wording('Tätigkeit', 'Occupation'),
  monthlyPay: wording('Monatsbezug brutto', 'Monthly gross pay'),
  specialPayments: wording(
    'Urlaubszuschuss und Weihnachtsremuneration vorschlagen',
    'Propose holiday and Christmas pay',
  ),
  benefitInKind: wording('Sachbezug im Monat', 'Benefit in kind'),
  companyCar: wording('Firmenwagen', 'Company car'),
  soleEarner: wording('Alleinverdiener oder Alleinerzieher', 'Sole earner or single parent'),
  familyBonusPercent: wording('Familienbonus Plus', 'Familienbonus Plus'),
  commuterKind: wording('Pendlerpauschale', 'Commuter allowance'),
  commuterKm: wording('Kilometer einfach', 'km one way'),
  commuterDays: wording('Tage im Monat', 'Days a month'),
  monthlyTaxAllowance: wording('Freibetrag im Monat', 'Monthly tax allowance'),
  viennaLevyExempt: wording('Von der Wiener Dienstgeberabgabe befreit', 'Free of the Vienna levy'),
  pensionEntitledFrom: wording('Pensionsanspruch ab', 'Pension claim from'),
};
