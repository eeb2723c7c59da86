// What holds from a month until the next terms begin.

import { z } from 'zod';
import { countryCode, text } from '../../endpoint/index.ts';
import { COMMUTER_LABELS, EMPLOYEE_GROUP_LABELS } from '../labels.ts';
import { VALIDITY_FIELDS } from '../records/catalogue.ts';
import { field, labels, needed, opening, preset, type Preset } from '../records/field.ts';
import { svNumber } from './person.ts';

const establishment = (de: string, en: string): Preset<z.ZodNullable<z.ZodString>> =>
  field.reference(de, en, 'establishments');

export const PAY_FIELDS = {
  monthlyPay: preset(field.amount('Monatsbezug brutto', 'Monthly gross pay'), '0.00'),
  group: needed(field.choice('Beschäftigtengruppe', 'Group', EMPLOYEE_GROUP_LABELS)),
  occupation: field.text('Tätigkeit', 'Occupation'),
  hourlyRate: field.number('Stundenlohn', 'Hourly wage'),
  weeklyHours: preset(field.number('Wochenstunden', 'Weekly hours'), '40'),
  workingTimeModel: field.reference(
    'Arbeitszeitmodell',
    'Working-time model',
    'working-time-models',
  ),
  partTime: field.flag('Teilzeit', 'Part-time'),
  specialPayments: field.flag(
    'Urlaubszuschuss und Weihnachtsremuneration',
    'Holiday and Christmas pay',
    true,
  ),
  quarterly: field.flag('Sonderzahlungen vierteljährlich', 'Special payments quarterly'),
  benefitInKind: opening(
    'Sachbezüge',
    'Benefits in kind',
    field.amount('Sachbezug im Monat', 'Benefit in kind'),
  ),
  carCost: field.amount('Firmenwagen: Anschaffungskosten', 'Company car: purchase cost'),
  carCo2: field.integer('CO₂ in g/km (WLTP)', 'CO₂ in g/km (WLTP)', 0, 999),
  carRegistered: field.date('Erstzulassung', 'First registered'),
  carContribution: field.amount('Kostenbeitrag im Monat', 'Employee’s monthly contribution'),
  carLittleUse: field.flag('Bis 500 km privat im Monat', 'Up to 500 private km a month'),
  parking: field.flag('Parkplatz in bewirtschafteter Zone', 'Parking in a managed zone'),
  partialRetirementPay: opening(
    'Altersteilzeit und Kurzarbeit',
    'Partial retirement and short-time work',
    field.amount('Bezug vor der Altersteilzeit', 'Pay before partial retirement'),
  ),
  shortTime: field.flag('Nimmt an der Kurzarbeit teil', 'Takes part in short-time work'),
};

export const INSURANCE_FIELDS = {
  tariffGroup: field.reference('Weitere Tarifgruppe', 'Further tariff group', 'tariff-groups'),
  fundRate: preset(field.integer('BV-Satz Nr.', 'Fund rate no.', 1, 3), 1),
  pensionEntitledFrom: field.date('Pensionsanspruch ab', 'Pension claim from'),
  pensionDeferred: field.flag('Regelpension aufgeschoben', 'Standard pension deferred'),
  drawsPension: field.flag('Bezieht eine Regelpension', 'Draws a standard pension'),
  uninsured: opening(
    'Befreiungen',
    'Exemptions',
    field.flag('Ohne Sozialversicherung', 'Without social insurance'),
  ),
  chamberLevyFree: field.flag('Keine Kammerumlage', 'No chamber levy'),
  housingLevyFree: field.flag('Kein Wohnbauförderungsbeitrag', 'No housing levy'),
  insolvencyLevyFree: field.flag('Kein IESG-Zuschlag', 'No insolvency levy'),
  lowPayReductionWaived: field.flag(
    'Verzicht auf die AV-Minderung',
    'Waives the reduction for low pay',
  ),
  eCardFeeExempt: field.flag('Kein Service-Entgelt', 'No e-card fee'),
  disabled: field.flag('Begünstigt behindert', 'Protected disabled person'),
  viennaLevyExempt: field.flag('Keine Wiener Dienstgeberabgabe', 'Free of the Vienna levy'),
};

export const TAX_FIELDS = {
  commuterKind: field.choice('Pendlerpauschale', 'Commuter allowance', COMMUTER_LABELS),
  commuterKm: field.integer('Kilometer einfach', 'km one way', 1, 999),
  commuterDays: field.integer('Pendeltage im Monat', 'Commuting days a month', 0, 31),
  commuterTicket: field.amount('Öffi-Ticket im Monat', 'Ticket paid a month'),
  monthlyTaxAllowance: field.amount(
    'Freibetrag im Monat, bis Jahresende',
    'Monthly allowance, to the year’s end',
  ),
  allowanceYear: field.integer('Jahr des Bescheids', 'Year of the notice', 1950, 2999),
  flatTaxPercent: field.percent('Pauschalsatz % statt Tarif', 'Flat rate % in place of the tariff'),
  fixedRates: preset(
    field.choice(
      'Sonstige Bezüge',
      'Special payments',
      labels({
        usual: ['Feste Sätze', 'Fixed rates'],
        'without-allowance': ['Ohne Freibetrag', 'Without the allowance'],
        none: ['Ohne Steuer', 'No tax'],
      }),
    ),
    'usual',
  ),
  serviceKind: field.choice(
    'Leistung nach § 109a',
    'Service under § 109a',
    labels({
      board: ['Aufsichtsrat', 'Supervisory board'],
      agent: ['Bauspar- oder Versicherungsvertretung', 'Building society or insurance agent'],
      foundation: ['Stiftungsvorstand', 'Foundation board'],
      lecturer: ['Vortrag oder Unterricht', 'Lecturer or teacher'],
      newspapers: ['Kolportage oder Zustellung', 'Newspaper seller'],
      intermediary: ['Privatgeschäftsvermittlung', 'Private intermediary'],
      officer: ['Funktion in einer Körperschaft', 'Officer of a public body'],
      freelance: ['Freier Dienstvertrag', 'Free service contract'],
    }),
  ),
  companyCar: field.flag('Firmenwagen für den Arbeitsweg', 'Commutes by company car'),
  mainlyNightWork: field.flag('Überwiegend Nachtarbeit', 'Mainly night work'),
  limitedTaxLiability: field.flag('Beschränkt steuerpflichtig', 'Limited tax liability'),
  controlSixthWaived: field.flag('Ausnahme vom Kontrollsechstel', 'Exempt from the control sixth'),
};

export const FAMILY_FIELDS = {
  soleEarner: field.flag('Alleinverdiener oder Alleinerzieher', 'Sole earner or single parent'),
  singleParent: field.flag('Als Alleinerzieher', 'As a single parent'),
  raisedPensionerCredit: field.flag('Erhöhter Pensionistenabsetzbetrag', 'Raised pensioner credit'),
  dependants: preset(
    field.integer('Unterhaltspflichten bei Pfändung', 'Dependants in garnishment', 0, 20),
    0,
  ),
  children: field.list('Kinder mit Familienbeihilfe', 'Children with family allowance', {
    name: needed(field.text('Vorname des Kindes', 'Child’s first name', text(70).min(1))),
    birthDate: needed(field.date('Geboren am', 'Born on')),
    familyBonusPercent: preset(
      field.integer('Familienbonus Plus %', 'Familienbonus Plus %', 0, 100),
      100,
    ),
    svNumber: field.text('SV-Nummer', 'SV number', svNumber),
    familyName: opening(
      'Weitere Angaben zum Kind',
      'More about the child',
      field.text('Familienname, wenn anders', 'Family name, if different'),
    ),
    country: preset(field.text('Wohnsitzstaat', 'Lives in', countryCode), 'AT'),
    role: preset(
      field.choice(
        'Antrag als',
        'Claims as',
        labels({
          recipient: ['Bezieher der Beihilfe', 'Recipient of the allowance'],
          partner: ['Dessen Partner', 'Their partner'],
          payer: ['Unterhaltszahler', 'Payer of maintenance'],
        }),
      ),
      'recipient',
    ),
    until: field.month('Beihilfe bis', 'Allowance until'),
  }),
};

export const ASSIGNMENT_FIELDS = {
  establishment: establishment(
    'Betrieb (leer: Hauptbetrieb)',
    'Establishment (empty: the main one)',
  ),
  accountScheme: field.reference('Kontierungsschema', 'Account scheme', 'payroll-account-schemes'),
  costCentre: field.reference('Kostenstelle', 'Cost centre', 'costCentre'),
  costObject: field.reference('Kostenträger', 'Cost object', 'costObject'),
  costKeys: field.list('Kostenaufteilung nach Gewichten', 'Cost split by weights', {
    costCentre: needed(field.reference('Kostenstelle', 'Cost centre', 'costCentre')),
    costObject: field.reference('Kostenträger', 'Cost object', 'costObject'),
    weight: needed(field.number('Gewicht', 'Weight')),
    onlyIn: VALIDITY_FIELDS.onlyIn,
  }),
  insurerOf: opening(
    'Abweichend vom Betrieb',
    'Where it differs from the establishment',
    establishment('Beitragskonto wie Betrieb', 'Contribution account as in'),
  ),
  taxOfficeOf: establishment('Finanzamt wie Betrieb', 'Tax office as in'),
  municipalityOf: establishment('Gemeinde wie Betrieb', 'Municipality as in'),
  workplaceOf: establishment('Arbeitsstätte wie Betrieb', 'Workplace as in'),
  fundOf: establishment('Vorsorgekasse wie Betrieb', 'Severance fund as in'),
};

export const TERMS_FIELDS = {
  ...PAY_FIELDS,
  ...INSURANCE_FIELDS,
  ...TAX_FIELDS,
  ...FAMILY_FIELDS,
  ...ASSIGNMENT_FIELDS,
};
export const TERMS_FROM = needed(field.month('Gültig ab', 'Valid from'));
