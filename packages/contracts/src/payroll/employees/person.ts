// What belongs to the person, whatever their employments.

import { compact, isSvNumber } from '@kontor/domain/identifiers';
import { z } from 'zod';
import { bic, countryCode, email, iban, refusal, text } from '../../endpoint/index.ts';
import { taxNumber } from '../catalogues/establishments.ts';
import { field, labels, needed, opening, preset, recordNumber } from '../records/field.ts';

export const svNumber = z
  .string()
  .overwrite(compact)
  .refine(
    isSvNumber,
    refusal(
      'sv-number-invalid',
      'Diese Versicherungsnummer ist ungültig: Sie hat zehn Ziffern, und die vierte ist eine Prüfziffer.',
      'This SV number is not valid: it has ten digits, and the fourth is a check digit.',
    ),
  );
const personName = text(70).min(1);

export const IDENTITY_FIELDS = {
  firstName: needed(field.text('Vorname', 'First name', personName)),
  familyName: needed(field.text('Familienname', 'Family name', personName)),
  svNumber: field.text('SV-Nummer', 'SV number', svNumber),
  birthDate: needed(field.date('Geburtsdatum', 'Date of birth')),
  sex: field.choice(
    'Geschlecht',
    'Sex',
    labels({
      female: ['Weiblich', 'Female'],
      male: ['Männlich', 'Male'],
      diverse: ['Divers', 'Diverse'],
      open: ['Offen', 'Open'],
      inter: ['Inter', 'Inter'],
    }),
  ),
  nationality: field.text('Staatsangehörigkeit', 'Nationality', countryCode),
  degree: field.text('Titel vor dem Namen', 'Title before the name', text(30)),
  degreeAfter: field.text('Titel nach dem Namen', 'Title after the name', text(30)),
  formerName: field.text('Früherer Familienname', 'Former family name'),
  street: opening('Anschrift und Kontakt', 'Address and contact', field.text('Straße', 'Street')),
  postcode: field.text('PLZ', 'Postcode', text(16)),
  town: field.text('Ort', 'Town', text(35)),
  country: preset(field.text('Land', 'Country', countryCode), 'AT'),
  phone: field.text('Telefon', 'Phone', text(50)),
  email: field.text('E-Mail', 'E-mail', email),
  iban: opening('Auszahlung', 'Payout', field.text('IBAN', 'IBAN', iban)),
  bic: field.text('BIC', 'BIC', bic),
  paymentMethod: preset(
    field.choice(
      'Zahlungsart',
      'Payment method',
      labels({
        transfer: ['SEPA-Datei', 'SEPA file'],
        cash: ['Bar', 'Cash'],
        other: ['Außerhalb von Kontor', 'Outside Kontor'],
      }),
    ),
    'transfer',
  ),
};

export const ORGANISATION_FIELDS = {
  staffGroup: field.reference('Dienstnehmergruppe', 'Staff group', 'staff-groups'),
  accessProfile: field.reference(
    'Berechtigungsprofil',
    'Access profile',
    'employee-access-profiles',
  ),
  taxNumber: field.text('Eigene Steuernummer', 'Own tax number', taxNumber),
  notSettledSince: field.date('Nicht abrechnen seit', 'Not to be settled since'),
  inactiveSince: field.date('Inaktiv seit', 'Inactive since'),
  internalNote: field.memo('Interne Notiz', 'Internal note'),
  payslipNote: field.text('Hinweis auf der Abrechnung', 'Note on the payslip', text(300)),
  ownFields: field.list('Zusatzfelder', 'Own fields', {
    field: needed(field.reference('Feld', 'Field', 'employee-fields')),
    value: needed(field.text('Wert', 'Value', text(200))),
  }),
  relatives: field.list('Angehörige', 'Relatives', {
    firstName: needed(field.text('Vorname', 'First name', personName)),
    familyName: field.text('Familienname', 'Family name'),
    relation: needed(
      field.choice(
        'Verhältnis',
        'Relation',
        labels({
          partner: ['Partner/in', 'Partner'],
          child: ['Kind', 'Child'],
          parent: ['Elternteil', 'Parent'],
          other: ['Sonstige', 'Other'],
        }),
      ),
    ),
    svNumber: field.text('SV-Nummer', 'SV number', svNumber),
    birthDate: field.date('Geboren am', 'Born on'),
    maintained: field.flag('Unterhalt', 'Maintained'),
  }),
};

export const CLAIM_FIELDS = {
  claims: field.list('Forderungen', 'Claims', {
    fileNumber: needed(field.text('Aktenzeichen', 'File number', text(35).min(1))),
    kind: preset(
      field.choice(
        'Art',
        'Kind',
        labels({
          ordinary: ['Pfändung', 'Garnishment'],
          maintenance: ['Unterhalt', 'Maintenance'],
          reservation: ['Vormerkung', 'Reservation'],
          instalment: ['Ratenabzug', 'Instalments'],
        }),
      ),
      'ordinary',
    ),
    creditor: needed(field.text('Gläubiger', 'Creditor', personName)),
    court: field.text('Gericht', 'Court'),
    servedOn: needed(field.date('Zugestellt am', 'Served on')),
    total: preset(field.amount('Forderung', 'Total'), '0.00'),
    monthly: field.amount('Unterhalt oder Rate', 'Maintenance or instalment'),
    iban: field.text('IBAN', 'IBAN', iban),
    stoppedOn: opening(
      'Einstellung, Tilgung und Weiteres',
      'Stop, repayment and more',
      field.date('Eingestellt am', 'Stopped on'),
    ),
    issuedOn: field.date('Bewilligt am', 'Issued on'),
    repaid: field.amount('Anderswo getilgt', 'Repaid elsewhere'),
    dependantsCovered: preset(
      field.integer('Betreibende Berechtigte', 'Dependants covered', 0, 20),
      1,
    ),
    fixedExempt: field.amount('Festgesetzter Freibetrag', 'Fixed exempt amount'),
    withFee: field.flag('Kostenersatz einbehalten', 'Keep the employer’s fee'),
    payee: field.text('Abweichender Empfänger', 'Other payee'),
    note: field.text('Notiz', 'Note', text(300)),
  }),
};

export const AVERAGE_FIELDS = {
  averageValues: field.list(
    'Durchschnittswerte statt der abgerechneten',
    'Average values in place of those settled',
    {
      average: needed(field.reference('Durchschnitt', 'Average', 'pay-averages')),
      month: needed(field.month('Monat', 'Month')),
      amount: field.signedAmount('Betrag', 'Amount'),
      quantity: field.signedNumber('Menge', 'Quantity'),
    },
  ),
};

export const PERSON_FIELDS = {
  number: needed(field.text('Personalnummer', 'Staff number', recordNumber)),
  ...IDENTITY_FIELDS,
  ...ORGANISATION_FIELDS,
  ...CLAIM_FIELDS,
  ...AVERAGE_FIELDS,
};
