// Registrations, deregistrations and changes (Versichertenmeldung reduziert), version 03.

import {
  birthDate,
  date,
  digits,
  hundredths,
  identifier,
  personName,
  text,
} from '../records/field-types.ts';
import type { DataSetKind } from '../frame.ts';
import { IDENTIFIED_RULE, REFERENCE, SENDER, SV_NUMBER_RULE } from './fields.ts';
import { field, flag, layout, rule, type Values } from '../records/record.ts';

const FIRST_DAY = '2019-01-01';
const HOURS_REQUIRED_FROM = '2026-01-01';
const WITH_HOURS = ['01', '02', '03', '04', '11'];
const TRANSFER = '12';
const DEATH = '13';

/** With these reasons the employment goes on. */
const CONTINUING = ['07', '08', '09', '11', '12', '15', '19', '23', '29', '31', '32', '33'];
const WITHOUT_COMPENSATION = [...CONTINUING, '10', DEATH, '20'];
const FUND_GOES_ON = ['08', '09', '15', '20'];

const ends = ({ SART }: Values): boolean => SART === 'M4' || SART === 'M9';

const RULES = [
  SV_NUMBER_RULE,
  IDENTIFIED_RULE,
  rule(
    'F7050',
    'GEBD',
    ({ REFV, GEBD }) => !REFV || Boolean(GEBD),
    'Zur VSNR-Anforderung gehört das Geburtsdatum.',
    'An SV number request needs the date of birth.',
  ),
  rule(
    '',
    'VSNR',
    ({ SART = '', VSNR, REFV }) => Boolean(VSNR || REFV) || !['M4', 'M6', 'M8'].includes(SART),
    'Erfassen Sie die SV-Nummer, oder erstellen Sie zuerst die VSNR-Anforderung.',
    'Enter the SV number, or write the SV number request first.',
  ),
  rule(
    'F7060',
    'ADAT',
    ({ SART, ADAT, BVAB }) => SART !== 'M3' || Boolean(ADAT || BVAB),
    'Die Angabe fehlt.',
    'The value is missing.',
  ),
  rule(
    'F7062',
    'ADAT',
    ({ ADAT }) => !ADAT || ADAT >= FIRST_DAY,
    'Das Datum liegt vor 2019.',
    'The date is before 2019.',
  ),
  rule(
    'F7067',
    'RDAT',
    ({ RDAT }) => !RDAT || RDAT >= FIRST_DAY,
    'Das Datum liegt vor 2019.',
    'The date is before 2019.',
  ),
  rule(
    'F7069',
    'BBER',
    ({ BBER }) => !BBER || /^(0[1-9]|1[0-3])$/.test(BBER),
    'Zulässig sind 01 bis 13.',
    'Permitted are 01 to 13.',
  ),
  rule(
    'F7115',
    'VWAZ',
    ({ SART, ADAT = '', BBER = '', FRDV, VWAZ = '' }) =>
      SART !== 'M3' ||
      ADAT < HOURS_REQUIRED_FROM ||
      !WITH_HOURS.includes(BBER) ||
      FRDV !== 'N' ||
      /[1-9]/.test(VWAZ),
    'Ab 2026 nennt die Anmeldung die Wochenstunden.',
    'From 2026 a registration states the weekly hours.',
  ),
  rule(
    'VW1929',
    'BBER',
    ({ SART, BBER, GERF, FRDV }) =>
      SART !== 'M6' || new Set([BBER, GERF, FRDV].map(Boolean)).size === 1,
    'Bereich, Geringfügigkeit und freier Dienstvertrag werden nur zusammen geändert.',
    'Category, marginal work and free contract change only together.',
  ),
  rule(
    'F7096',
    'AGRD',
    ({ AGRD }) => !AGRD || /^([01]\d|2[0-579]|3[0-4])$/.test(AGRD),
    'Diesen Abmeldegrund gibt es nicht.',
    'There is no such reason.',
  ),
  rule(
    '',
    'SAGR',
    ({ AGRD, SAGR }) => AGRD !== '00' || Boolean(SAGR),
    'Ein sonstiger Grund braucht einen Text.',
    'Another reason needs a text.',
  ),
  rule(
    'F7111',
    'EBSV',
    ({ AGRD, EBSV }) => !AGRD || AGRD === DEATH || CONTINUING.includes(AGRD) === !EBSV,
    'Das Ende der Beschäftigung passt nicht zum Abmeldegrund.',
    'The end of the employment does not fit the reason.',
  ),
  rule(
    '',
    'BVEN',
    ({ AGRD = '', BVEN }) => !BVEN || !FUND_GOES_ON.includes(AGRD),
    'Bei diesem Grund endet die Vorsorge nicht.',
    'With this reason the severance fund does not end.',
  ),
  rule(
    '',
    'AGRD',
    ({ AGRD = '', KEAB, UEAB }) => !(KEAB || UEAB) || !WITHOUT_COMPENSATION.includes(AGRD),
    'Bei diesem Grund verlängert keine Entschädigung die Versicherung.',
    'With this reason no compensation extends the insurance.',
  ),
  rule(
    '',
    'ADAT',
    (values) => {
      const last = values.UEBI || values.KEBI;
      return !ends(values) || !last || last === (values.RDAT || values.ADAT);
    },
    'Die Versicherung endet mit dem letzten Tag der Entschädigung.',
    'The insurance ends with the last day of the compensation.',
  ),
  rule(
    'F7108',
    'ZKUM',
    (values) => !ends(values) || !values.UMDA || Boolean(values.ZTUM && values.ZKUM),
    'Eine Ummeldung nennt Träger und Beitragskonto des Ziels.',
    'A transfer names the carrier and account that it goes to.',
  ),
  rule(
    'F7105',
    'AGRD',
    ({ SART, UMDA, AGRD }) => SART !== 'M4' || !UMDA || AGRD === TRANSFER,
    'Eine Ummeldung hat den Grund 12.',
    'A transfer has the reason 12.',
  ),
  rule(
    'F7112',
    'UMDA',
    ({ UMDA, SOUM, ZTUM, ZKUM, RUMD }) => Boolean(UMDA) || !(SOUM || ZTUM || ZKUM || RUMD),
    'Angaben zur Ummeldung brauchen deren Datum.',
    'Details of a transfer need its date.',
  ),
];

export const REGISTRATION = layout(
  {
    M3: ['Anmeldung', 'Registration'],
    M4: ['Abmeldung', 'Deregistration'],
    M6: ['Änderungsmeldung', 'Change'],
    M8: ['Richtigstellung der Anmeldung', 'Correction of a registration'],
    M9: ['Richtigstellung der Abmeldung', 'Correction of a deregistration'],
    S3: ['Storno der Anmeldung', 'Cancellation of a registration'],
    S4: ['Storno der Abmeldung', 'Cancellation of a deregistration'],
  },
  {
    REFW: REFERENCE,
    REFU: field(
      40,
      identifier,
      'Referenzwert der früheren Meldung',
      'Earlier reference',
      '---ZZZZ',
    ),
    ...SENDER,
    VSNR: field(10, digits, 'Versicherungsnummer', 'SV number'),
    GEBD: field(8, birthDate, 'Geburtsdatum', 'Date of birth'),
    REFV: field(
      40,
      identifier,
      'Referenzwert der VSNR-Anforderung',
      'SV number request',
      '....---',
    ),
    FANA: field(70, personName, 'Familienname', 'Family name', 'ZZZ----'),
    VONA: field(70, personName, 'Vorname', 'First name', 'ZZZ----'),
    ADAT: field(8, date, 'An-, Ab- oder Änderungsdatum', 'Date of the event', '.ZZZZZZ'),
    BDAT: field(8, date, 'Änderung gilt bis', 'Change applies until', '--.----'),
    RDAT: field(8, date, 'Richtiges Datum', 'Correct date', '---ZZ--'),
    BBER: field(2, identifier, 'Beschäftigungsbereich', 'Employment category', 'Z-.----'),
    GERF: flag('Geringfügig', 'Marginal', 'ZZ.-Z--'),
    FRDV: flag('Freier Dienstvertrag', 'Free service contract', 'Z-.----'),
    EBSV: field(8, date, 'Ende der Beschäftigung', 'End of the employment', '-.--.--'),
    AGRD: field(2, identifier, 'Abmeldegrund', 'Reason', '-Z--Z--'),
    SAGR: field(20, text, 'Abmeldegrund als Text', 'Reason in words', '-.--.--'),
    KEAB: field(8, date, 'Kündigungsentschädigung ab', 'Notice compensation from', '-.--.--'),
    KEBI: field(8, date, 'Kündigungsentschädigung bis', 'Notice compensation until', '-.--.--'),
    UEAB: field(8, date, 'Urlaubsersatzleistung ab', 'Leave compensation from', '-.--.--'),
    UEBI: field(8, date, 'Urlaubsersatzleistung bis', 'Leave compensation until', '-.--.--'),
    BVAB: field(8, date, 'Betriebliche Vorsorge ab', 'Severance fund from', '.--.---'),
    BVEN: field(8, date, 'Betriebliche Vorsorge bis', 'Severance fund until', '-.--.--'),
    BVJN: flag('Betriebliche Vorsorge', 'Severance fund applies', '--.----'),
    UMDA: field(8, date, 'Datum der Ummeldung', 'Date of the transfer', '-.--.-.'),
    RUMD: field(
      8,
      date,
      'Richtiges Datum der Ummeldung',
      'Correct date of the transfer',
      '----.--',
    ),
    SOUM: flag('Sonderfall der Ummeldung', 'Special case of transfer', '-.--.--'),
    ZTUM: field(
      2,
      identifier,
      'Träger nach der Ummeldung',
      'Carrier after the transfer',
      '-.--.--',
    ),
    ZKUM: field(
      10,
      identifier,
      'Konto nach der Ummeldung',
      'Account after the transfer',
      '-.--.--',
    ),
    RWUM: field(40, identifier, 'Referenzwert der Ummeldung', 'Transfer reference', '-.--.-.'),
    RUUM: field(
      40,
      identifier,
      'Früherer Referenzwert am Zielkonto',
      'Earlier transfer reference',
      '----.-.',
    ),
    BKUM: field(
      40,
      identifier,
      'Referenzwert am neuen Zielkonto',
      'Reference on the new account',
      '----.--',
    ),
    VWAZ: field(4, hundredths, 'Vereinbarte Wochenstunden', 'Agreed weekly hours', '.--.---'),
  },
  RULES,
);

export const REGISTRATIONS: DataSetKind = { code: 'VR', version: '03', layouts: [REGISTRATION] };
