// Wage types, and what they are calculated with and posted by.

import { mapValues, NEW_FORMULA, SCHEMES } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { text } from '../../endpoint/index.ts';
import { COST_PURPOSE_LABELS } from '../labels.ts';
import { catalogue, INACTIVE, VALIDITY_FIELDS, type RecordOf } from '../records/catalogue.ts';
import { field, labels, needed, opening, preset } from '../records/field.ts';

export const WAGE_TYPE_CATALOGUE = catalogue({
  path: 'wage-types',
  title: wording('Lohnarten', 'Wage types'),
  one: wording('Lohnart', 'Wage type'),
  hint: wording(
    'Was das Schema festlegt, geht den Pflichtigkeiten der Lohnart vor.',
    'What the scheme fixes takes precedence over the wage type’s liabilities.',
  ),
  columns: ['scheme', 'sv', 'tax', 'lineFormula'],
  fields: {
    englishName: field.text('Englische Bezeichnung', 'English name'),
    scheme: preset(
      field.choice(
        'Abrechnungsschema',
        'Scheme',
        mapValues(SCHEMES, ({ label }) => label),
      ),
      'ordinary',
    ),
    payment: preset(
      field.choice(
        'Art',
        'Kind',
        labels({
          cash: ['Geldbezug', 'Cash pay'],
          'in-kind': ['Sachbezug', 'Benefit in kind'],
          provision: ['Zahlung an Dritte', 'Paid to a third party'],
          notional: ['Nur Grundlage', 'Base only'],
          addition: ['Zuzahlung', 'Addition'],
          deduction: ['Abzug', 'Deduction'],
        }),
      ),
      'cash',
    ),
    sv: preset(
      field.choice(
        'Sozialversicherung',
        'Social insurance',
        labels({
          regular: ['Laufend', 'Regular pay'],
          special: ['Sonderzahlung', 'Special payment'],
          free: ['Frei', 'Free'],
          'unpaid-leave': ['Unbezahlter Urlaub', 'Unpaid leave'],
        }),
      ),
      'regular',
    ),
    tax: preset(
      field.choice(
        'Lohnsteuer',
        'Wage tax',
        labels({
          tariff: ['Tarif', 'Tariff'],
          'overtime-premium': ['Zuschlag, § 68 (2)', 'Premium, § 68 (2)'],
          'hardship-premium': ['Zuschlag, § 68 (1)', 'Premium, § 68 (1)'],
          special: ['Sonstiger Bezug, § 67', 'Special payment, § 67'],
          free: ['Frei', 'Free'],
          severance: ['Abfertigung, § 67 (3)', 'Severance, § 67 (3)'],
          'fixed-rate': ['Fester Satz', 'Fixed rate'],
          'back-pay': ['Ein Fünftel frei', 'One fifth free'],
          expense: ['Mindert die Grundlage', 'Lowers the base'],
          correction: ['Korrigiert die Steuer', 'Corrects the tax'],
        }),
      ),
      'tariff',
    ),
    garnishment: preset(
      field.choice(
        'Pfändung',
        'Garnishment',
        labels({
          regular: ['Laufender Bezug', 'Current pay'],
          special: ['13. oder 14. Bezug', '13th or 14th pay'],
          termination: ['Abfertigung, Ersatzleistung', 'Severance, leave compensation'],
          notice: ['Kündigungsentschädigung', 'Notice compensation'],
          exempt: ['Unpfändbar', 'Not attachable'],
        }),
      ),
      'regular',
    ),
    wageGroup: preset(field.reference('Lohngruppe', 'Wage group', 'wage-groups'), '1'),
    severanceFund: field.flag('Betriebliche Vorsorge', 'Severance fund', true),
    levies: field.flag('DB und DZ', 'DB and DZ', true),
    municipalTax: field.flag('Kommunalsteuer', 'Municipal tax', true),
    sixth: field.flag('Erhöht das Jahressechstel', 'Raises the annual sixth', true),
    prorated: field.flag('Im gebrochenen Monat aliquotieren', 'Prorate in a broken month'),
    inactive: INACTIVE,

    lineFormula: opening(
      'Formeln und Reihenfolge',
      'Formulas and order',
      field.reference('Zeilenformel', 'Line formula', 'pay-formulas'),
    ),
    documentFormula: field.reference('Belegformel', 'Document formula', 'pay-formulas'),
    importLineFormula: field.reference(
      'Zeilenformel beim Import',
      'Line formula on import',
      'pay-formulas',
    ),
    importDocumentFormula: field.reference(
      'Belegformel beim Import',
      'Document formula on import',
      'pay-formulas',
    ),
    level: preset(field.integer('Sortierstufe', 'Sort level', 1, 9), 5),
    followOn: field.reference('Folgelohnart', 'Follow-on wage type', 'wage-types'),

    account: opening(
      'Buchung, Druck und Durchschnitte',
      'Posting, printing and averages',
      field.reference(
        'Konto statt dem der Lohngruppe',
        'Account in place of the group’s',
        'account',
      ),
    ),
    withoutCosts: field.flag('Keine Kostenrechnung', 'No cost accounting'),
    hidden: field.flag('Nicht drucken', 'Do not print'),
    countsHours: field.flag('Zur Stundensumme', 'Add to the total of hours'),
    partialSickPay: field.flag('Teilentgelt', 'Partial sick pay'),
    averages: field.list('Durchschnitte', 'Averages', {
      average: needed(field.reference('Durchschnitt', 'Average', 'pay-averages')),
      amounts: field.flag('Beträge', 'Amounts', true),
      quantities: field.flag('Mengen', 'Quantities'),
    }),
  },
});
export type CompanyWageType = RecordOf<typeof WAGE_TYPE_CATALOGUE>;
export const wageTypeApi = WAGE_TYPE_CATALOGUE.api;

export function wageTypeName({ name, englishName }: CompanyWageType): Wording {
  return wording(name, englishName ?? name);
}

const ACCOUNTS = {
  account: field.reference('Konto', 'Account', 'account'),
  contraAccount: field.reference('Gegenkonto', 'Contra account', 'account'),
};

export const WAGE_GROUPS = catalogue({
  path: 'wage-groups',
  title: wording('Lohngruppen', 'Wage groups'),
  one: wording('Lohngruppe', 'Wage group'),
  hint: wording(
    'Ohne Konto gilt das Lohn- oder Gehaltskonto, ohne Gegenkonto das der auszuzahlenden Bezüge. Sachbezüge werden nur mit Gegenkonto gebucht.',
    'Without an account the wage or salary account applies, without a contra account that of net pay owed. Benefits in kind are posted only with a contra account.',
  ),
  columns: ['account', 'contraAccount', 'costType'],
  fields: {
    ...ACCOUNTS,
    costType: field.text('Kostenart', 'Cost type', text(20)),
    taxCode: field.reference(
      'Steuercode für enthaltene Umsatzsteuer',
      'Tax code for the VAT contained',
      'taxCode',
    ),
  },
});

export const ACCOUNT_SCHEMES = catalogue({
  path: 'payroll-account-schemes',
  title: wording('Kontierungsschemata', 'Account schemes'),
  one: wording('Kontierungsschema', 'Account scheme'),
  hint: wording(
    'Ein Schema nennt nur, was von der Standardkontierung abweicht.',
    'A scheme names only what differs from the standard accounts.',
  ),
  columns: ['purposes'],
  fields: {
    purposes: field.list('Konten', 'Accounts', {
      purpose: needed(field.choice('Zweck', 'Purpose', COST_PURPOSE_LABELS)),
      account: needed(ACCOUNTS.account),
    }),
    wageGroups: field.list('Lohngruppen', 'Wage groups', {
      wageGroup: needed(field.reference('Lohngruppe', 'Wage group', 'wage-groups')),
      ...ACCOUNTS,
    }),
  },
});

export const FORMULAS = catalogue({
  path: 'pay-formulas',
  title: wording('Formeln', 'Formulas'),
  one: wording('Formel', 'Formula'),
  columns: ['text'],
  fields: { text: { ...preset(field.memo('Formel', 'Formula'), NEW_FORMULA), input: 'formula' } },
});

export const COMPANY_CONSTANTS = catalogue({
  path: 'payroll-constants',
  title: wording('Firmenkonstanten', 'Company constants'),
  one: wording('Firmenkonstante', 'Company constant'),
  columns: ['values'],
  fields: {
    values: field.list('Werte', 'Values', {
      value: needed(field.signedNumber('Wert', 'Value')),
      ...VALIDITY_FIELDS,
    }),
  },
});

export const EMPLOYEE_CONSTANTS = catalogue({
  path: 'employee-constants',
  title: wording('Dienstnehmerkonstanten', 'Employee constants'),
  one: wording('Dienstnehmerkonstante', 'Employee constant'),
  hint: wording('Die Werte stehen beim Dienstnehmer.', 'The values are kept with each employee.'),
  columns: [],
  fields: {},
});

export const AVERAGES = catalogue({
  path: 'pay-averages',
  title: wording('Durchschnitte', 'Averages'),
  one: wording('Durchschnitt', 'Average'),
  hint: wording(
    'Lohnarten speisen sie; Formeln bilden daraus das Mittel.',
    'Wage types feed them; formulas take the mean.',
  ),
  columns: [],
  fields: {},
});

export const TARIFF_GROUPS = catalogue({
  path: 'tariff-groups',
  title: wording('Weitere Tarifgruppen', 'Further tariff groups'),
  one: wording('Tarifgruppe', 'Tariff group'),
  hint: wording(
    'Für Gruppen und Ergänzungen der ÖGK, die Kontor nicht kennt. Die Sätze enthalten alle Umlagen.',
    'For the insurer’s groups and supplements that Kontor does not know. The rates include all levies.',
  ),
  columns: ['code', 'supplements', 'rates'],
  fields: {
    code: needed(field.text('Beschäftigtengruppe', 'Group code', text(4).regex(/^B\d{3}$/))),
    supplements: field.text(
      'Ergänzungen, etwa E01 E02',
      'Supplements, such as E01 E02',
      text(19).regex(/^(E\d\d ?)+$/),
    ),
    reliefs: field.flag(
      'Abschläge für Alter und geringes Einkommen',
      'Reliefs for age and low pay',
      true,
    ),
    rates: field.list('Sätze', 'Rates', {
      from: needed(field.month('Ab', 'From')),
      employee: needed(field.percent('DN laufend', 'Employee')),
      employer: needed(field.percent('DG laufend', 'Employer')),
      employeeSpecial: needed(field.percent('DN SZ', 'Employee, special')),
      employerSpecial: needed(field.percent('DG SZ', 'Employer, special')),
    }),
  },
});
