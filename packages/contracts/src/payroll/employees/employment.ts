// What belongs to one employment as a whole.

import { text } from '../../endpoint/index.ts';
import { VALIDITY_FIELDS } from '../records/catalogue.ts';
import { field, labels, needed, opening, preset } from '../records/field.ts';

export const DATE_FIELDS = {
  entryDate: needed(field.date('Eintritt', 'Entry')),
  seniorityDate: field.date('Dienstzeit zählt ab', 'Service counts from'),
  duration: preset(
    field.choice(
      'Vereinbart',
      'Agreed for',
      labels({
        regular: ['Mindestens ein Monat', 'At least a month'],
        short: ['Kürzer als ein Monat', 'Less than a month'],
        casual: ['Fallweise', 'Casual days'],
      }),
    ),
    'regular',
  ),
  severanceFundFrom: field.date(
    'Betriebliche Vorsorge ab (leer: Abfertigung alt)',
    'Severance fund from (empty: old system)',
  ),
  exitDate: opening('Austritt', 'Exit', field.date('Austritt', 'Exit')),
  exitReason: field.choice(
    'Grund',
    'Reason',
    labels({
      byEmployer: ['Kündigung durch den Dienstgeber', 'Notice by the employer'],
      byEmployee: ['Kündigung durch den Dienstnehmer', 'Notice by the employee'],
      mutual: ['Einvernehmliche Lösung', 'Mutual agreement'],
      expired: ['Zeitablauf', 'Fixed term expired'],
      justifiedResignation: ['Berechtigter Austritt', 'Justified resignation'],
      unjustifiedResignation: ['Unberechtigter Austritt', 'Unjustified resignation'],
      dismissal: ['Entlassung', 'Summary dismissal'],
      probationEmployer: ['Probezeit, Dienstgeber', 'Probation, employer'],
      probationEmployee: ['Probezeit, Dienstnehmer', 'Probation, employee'],
      retirement: ['Pensionierung', 'Retirement'],
      death: ['Tod', 'Death'],
      change: ['Wechsel der Einstufung', 'Change of classification'],
      other: ['Sonstiger Grund', 'Other reason'],
    }),
  ),
  exitReasonText: field.text('Sonstiger Grund in Worten', 'Other reason in words', text(20)),
  noticeUntil: field.date('Kündigungsentschädigung bis', 'Notice compensation until'),
  leaveCompensationDays: field.number('Abgegoltene Urlaubstage', 'Leave days compensated'),
  priorThrough: opening(
    'Vormonate aus einem anderen Programm',
    'Earlier months from another program',
    field.month('Anderswo abgerechnet bis', 'Settled elsewhere through'),
  ),
  priorRegularPay: field.amount('Laufende Bezüge bisher', 'Regular pay so far'),
  priorRegularSv: field.amount('SV laufend bisher', 'SV on regular pay so far'),
  priorSpecialPay: field.amount('Sonderzahlungen bisher', 'Special payments so far'),
  priorSpecialSv: field.amount('SV Sonderzahlungen bisher', 'SV on special payments so far'),
  priorWageTax: field.amount('Lohnsteuer bisher', 'Wage tax so far'),
  formerRegularPay: opening(
    'Vorbezüge des Eintrittsjahres laut Lohnzettel',
    'A former employer’s pay in the year of entry',
    field.amount('Kennzahl 210 minus 220', 'Box 210 less 220'),
  ),
  formerSpecialPay: field.amount('Kennzahl 220', 'Box 220'),
  formerSpecialSv: field.amount('Kennzahl 225', 'Box 225'),
  formerOvertimeHours: field.number(
    'Begünstigte Überstunden im Eintrittsmonat',
    'Favoured overtime in the month of entry',
  ),
};

export const STANDING_FIELDS = {
  standingLines: field.list('Fixe Lohnarten', 'Standing wage types', {
    wageType: needed(field.reference('Lohnart', 'Wage type', 'wage-types')),
    quantity: field.signedNumber('Menge', 'Quantity'),
    amount: field.signedAmount('Betrag', 'Amount'),
    ...VALIDITY_FIELDS,
  }),
  constants: field.list('Konstanten', 'Constants', {
    constant: needed(field.reference('Konstante', 'Constant', 'employee-constants')),
    value: needed(field.signedNumber('Wert', 'Value')),
    ...VALIDITY_FIELDS,
  }),
};

export const LEAVE_FIELDS = {
  leaveAnniversary: field.date(
    'Urlaubsstichtag, wenn nicht der Eintritt',
    'Leave anniversary, if not the entry',
  ),
  leaveOpening: field.signedNumber('Resturlaub davor', 'Leave left before'),
  leaveEntitlements: field.list('Urlaubsanspruch', 'Leave entitlement', {
    fromYear: needed(field.integer('Ab Jahr', 'From year', 1950, 2999)),
    days: preset(field.number('Tage', 'Days'), '25'),
  }),
};

/** The grounds of § 1 (1) Schwerarbeitsverordnung that are reported. */
export const HEAVY_WORK_KINDS = labels({
  '1': ['Schicht- oder Wechseldienst mit Nachtarbeit', 'Shift work with nights'],
  '2': ['Hitze oder Kälte', 'Heat or cold'],
  '4': ['Schwere körperliche Arbeit', 'Heavy physical work'],
  '5': ['Berufsbedingte Pflege', 'Professional care'],
  '6': ['Arbeit trotz Pflegegeld ab Stufe 3', 'Work despite care allowance level 3'],
});

export const HEAVY_WORK_FIELDS = {
  heavyWork: field.list('Schwerarbeitszeiten', 'Heavy-work periods', {
    kind: needed(field.choice('Tätigkeit', 'Kind of work', HEAVY_WORK_KINDS)),
    from: needed(field.date('Von', 'From')),
    to: field.date('Bis (leer: laufend)', 'To (empty: ongoing)'),
  }),
};

export const EMPLOYMENT_FIELDS = {
  ...DATE_FIELDS,
  ...STANDING_FIELDS,
  ...LEAVE_FIELDS,
  ...HEAVY_WORK_FIELDS,
  backPayOnly: field.flag(
    'Nur für eine Nachzahlung nach dem Austritt',
    'Only for back pay after the exit',
  ),
  exitSteps: field.list('Erledigte Austrittsschritte', 'Exit steps done', {
    step: needed(field.text('Schritt', 'Step', text(30))),
  }),
};
