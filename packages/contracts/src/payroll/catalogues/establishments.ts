import { isAustrianTaxNumber } from '@kontor/domain/identifiers';
import { STATES, type State } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { countryCode, email, iban, refusal, text } from '../../endpoint/index.ts';
import { catalogue, INACTIVE, type RecordOf } from '../records/catalogue.ts';
import { field, labels, needed, opening, preset } from '../records/field.ts';

function digits(pattern: RegExp, code: string, de: string, en: string): z.ZodString {
  return text(20).refine((value) => pattern.test(value), refusal(code, de, en));
}

export const taxNumber = text(20)
  .overwrite((value) => value.replace(/[\s/-]/g, ''))
  .refine(
    isAustrianTaxNumber,
    refusal(
      'tax-number-invalid',
      'Eine Steuernummer hat neun Ziffern samt Finanzamtsnummer; die letzte ist eine Prüfziffer.',
      'A tax number has nine digits with the office number; the last is a check digit.',
    ),
  );

export const ESTABLISHMENTS = catalogue({
  path: 'establishments',
  title: wording('Betriebe', 'Establishments'),
  one: wording('Betrieb', 'Establishment'),
  hint: wording(
    'Der erste Betrieb ist der Hauptbetrieb; seine Einstellungen gelten für die ganze Firma.',
    'The first establishment is the main one; its settings hold for the whole company.',
  ),
  columns: ['state', 'contributionAccount', 'taxNumber', 'municipalityName', 'fundName'],
  fields: {
    name: preset(field.text('Bezeichnung', 'Name', text(70).min(1)), 'Hauptbetrieb'),
    state: needed(
      field.choice(
        'Bundesland',
        'State',
        Object.fromEntries(STATES.map((state) => [state, wording(state, state)])) as Record<
          State,
          Wording
        >,
      ),
    ),
    contributionAccount: field.text(
      'Beitragskontonummer',
      'Contribution account',
      digits(
        /^\d{6,10}$/,
        'contribution-account-invalid',
        'Eine Beitragskontonummer hat 6 bis 10 Ziffern.',
        'A contribution account has 6 to 10 digits.',
      ),
    ),
    eldaSerialNumber: field.text(
      'ELDA-Seriennummer',
      'ELDA serial number',
      digits(
        /^(?=.*[1-9])\d{1,7}$/,
        'elda-serial-number-invalid',
        'Eine ELDA-Seriennummer hat bis zu sieben Ziffern.',
        'An ELDA serial number has up to seven digits.',
      ),
    ),
    eldaTest: field.flag(
      'ELDA-Dateien als Testdaten kennzeichnen',
      'Mark ELDA files as test data',
      true,
    ),

    street: opening('Arbeitsstätte', 'Workplace', field.text('Straße', 'Street')),
    houseNumber: field.text('Hausnummer, Stiege, Tür', 'House number, staircase, door', text(30)),
    postcode: field.text('PLZ', 'Postcode', text(16)),
    town: field.text('Ort', 'Town'),
    country: preset(field.text('Land', 'Country', countryCode), 'AT'),
    phone: field.text('Telefon', 'Phone', text(50)),
    email: field.text('E-Mail', 'E-mail', email),

    insurerName: opening(
      'Sozialversicherung und Vorsorgekasse',
      'Insurer and severance fund',
      preset(field.text('Versicherungsträger', 'Insurer'), 'ÖGK'),
    ),
    insurerIban: field.text('IBAN des Trägers', 'Insurer’s IBAN', iban),
    insurerReference: field.text(
      'Zahlungsreferenz des Trägers',
      'Insurer’s payment reference',
      text(35),
    ),
    assessedFrom: field.month('Beitragsvorschreibung ab', 'Assessed by the insurer from'),
    assessedTo: field.month('Beitragsvorschreibung bis', 'Assessed by the insurer until'),
    fundName: field.text('Vorsorgekasse', 'Severance fund'),
    fundNumber: field.text('Leitzahl', 'Routing number', text(10)),
    fundPercent: field.percent('Abweichender BV-Satz %', 'Agreed fund rate %'),
    secondFundPercent: field.percent('Zweiter BV-Satz %', 'Second fund rate %'),
    thirdFundPercent: field.percent('Dritter BV-Satz %', 'Third fund rate %'),

    taxOfficeName: opening(
      'Finanzamt und Gemeinde',
      'Tax office and municipality',
      preset(field.text('Finanzamt', 'Tax office'), 'Finanzamt Österreich'),
    ),
    taxNumber: field.text('Steuernummer', 'Tax number', taxNumber),
    taxOfficeIban: field.text('IBAN des Finanzamts', 'Tax office’s IBAN', iban),
    municipalityName: field.text('Gemeinde', 'Municipality', text(40)),
    municipalityCode: field.text(
      'Gemeindekennziffer',
      'Municipality code',
      digits(
        /^\d{5}$/,
        'municipality-code-invalid',
        'Eine Gemeindekennziffer hat fünf Ziffern.',
        'A municipality code has five digits.',
      ),
    ),
    municipalityPostcode: field.text('PLZ der Gemeinde', 'Municipality’s postcode', text(7)),
    municipalityIban: field.text('IBAN der Gemeinde', 'Municipality’s IBAN', iban),
    municipalityReference: field.text(
      'Abgabenkonto bei der Gemeinde',
      'Account at the municipality',
      text(35),
    ),
    viennaLevyIban: field.text(
      'IBAN für die Wiener Dienstgeberabgabe',
      'IBAN for the Vienna levy',
      iban,
    ),
    viennaLevyReference: field.text(
      'Referenz der Wiener Dienstgeberabgabe',
      'Reference of the Vienna levy',
      text(12),
    ),

    foundedIn: opening(
      'Neugründung und Kurzarbeit',
      'New business and short-time work',
      field.month('Neugründung nach NeuFöG im', 'Founded under the NeuFöG in'),
    ),
    shortTimeFrom: field.month('Kurzarbeit von', 'Short-time work from'),
    shortTimeTo: field.month('Kurzarbeit bis', 'Short-time work to'),
    shortTimeHoursLost: field.number('Ausfallstunden je Woche', 'Hours lost a week'),
    shortTimeWeeklyHours: field.number('Wochenstunden davor', 'Weekly hours before'),
    shortTimeGuaranteedPercent: field.percent(
      'Garantierter Teil des Bruttos %',
      'Share of the gross guaranteed %',
    ),
    shortTimeSupportPercent: field.percent(
      'Mindestersatz des Ausfalls %',
      'Least share of the loss made up %',
    ),
    shortTimeAverage: field.reference(
      'Letzter Bezug aus Durchschnitt',
      'Last pay from average',
      'pay-averages',
    ),
    shortTimeMonths: preset(
      field.integer('Monate des Durchschnitts', 'Months of the average', 1, 12),
      3,
    ),

    specialCostCentre: opening(
      'Kostenrechnung und Zugriff',
      'Cost accounting and access',
      field.reference(
        'Kostenstelle für Sonderzahlungen',
        'Cost centre for special payments',
        'costCentre',
      ),
    ),
    fallbackCostCentre: field.reference(
      'Kostenstelle ohne Zuordnung',
      'Cost centre for what is unassigned',
      'costCentre',
    ),
    accessProfile: field.reference(
      'Berechtigungsprofil',
      'Access profile',
      'employee-access-profiles',
    ),
    inactive: INACTIVE,

    svRounding: opening(
      'Für die ganze Firma',
      'For the whole company',
      preset(
        field.choice(
          'Rundung des SV-Dienstnehmeranteils',
          'Rounding of the employee’s SV share',
          labels({
            summed: ['Summe der Sätze einmal runden', 'Round the summed rate once'],
            'per-component': ['Jeden Beitragsteil runden', 'Round each component'],
          }),
        ),
        'summed',
      ),
    ),
    payslipRemark: field.text(
      'Hinweis auf allen Abrechnungen',
      'Remark on all payslips',
      text(300),
    ),
    chamberMember: field.flag(
      'Mitglied der Wirtschaftskammer (DZ)',
      'Economic Chamber member (DZ)',
      true,
    ),
    marginalYearly: field.flag(
      'Beiträge Geringfügiger jährlich zahlen',
      'Pay for marginal staff yearly',
    ),
    marginalFundYearly: field.flag(
      'BV Geringfügiger jährlich, mit Zuschlag',
      'Fund of marginal staff yearly, with surcharge',
    ),
    reportedName: field.text(
      'Kurzer Firmenname für Meldungen',
      'Short company name for reports',
      text(37),
    ),
    senderName: field.text(
      'Übermittler, wenn nicht die Firma',
      'Sender, if not the company',
      text(45),
    ),
    senderEmail: field.text('E-Mail des Übermittlers', 'Sender’s e-mail', email.max(60)),
    senderStreet: field.text('Straße des Übermittlers', 'Sender’s street', text(30)),
    senderPostcode: field.text('PLZ des Übermittlers', 'Sender’s postcode', text(7)),
    senderTown: field.text('Ort des Übermittlers', 'Sender’s town', text(20)),
    senderTaxNumber: field.text('Steuernummer des Übermittlers', 'Sender’s tax number', taxNumber),
  },
});
export type Establishment = RecordOf<typeof ESTABLISHMENTS>;
export const establishmentApi = ESTABLISHMENTS.api;

const FIELD_NAMES = Object.keys(ESTABLISHMENTS.fields);

/** They are read from the main establishment alone, so no other shows them. */
export const COMPANY_WIDE_FIELDS = [
  'eldaSerialNumber',
  'eldaTest',
  ...FIELD_NAMES.slice(FIELD_NAMES.indexOf('svRounding')),
];
