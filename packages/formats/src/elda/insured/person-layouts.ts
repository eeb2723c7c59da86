// The address abroad, the request for an SV number, heavy work, and hospice or care leave.

import {
  amount,
  birthDate,
  date,
  dayOfYear,
  digits,
  identifier,
  personName,
  text,
} from '../records/field-types.ts';
import type { DataSetKind } from '../frame.ts';
import {
  EMAIL,
  EMPLOYER,
  IDENTIFIED_RULE,
  PHONE,
  REFERENCE,
  SENDER,
  SORT_KEYS,
  SV_NUMBER_RULE,
} from './fields.ts';
import { field, layout, repeated, reserve, rule } from '../records/record.ts';

const HEAVY_WORK_BLOCKS = 26;

const FAMILY_NAME = field(70, personName, 'Familienname', 'Family name', 'Z');
const FORMER_NAME = field(70, personName, 'Früherer Familienname', 'Former family name');
const FIRST_NAME = field(70, personName, 'Vorname', 'First name', 'Z');
const SV_NUMBER = field(10, digits, 'Versicherungsnummer', 'SV number', 'Z');
const BIRTH = field(8, birthDate, 'Geburtsdatum', 'Date of birth', 'Z');
const SHORT_REFERENCE = field(30, identifier, 'Referenznummer', 'Reference');

const RESIDENCE = {
  WKFZ: field(3, identifier, 'Wohnsitzstaat', 'Country of residence', 'Z'),
  PLZL: field(9, identifier, 'Postleitzahl', 'Postcode', 'Z'),
  WORT: field(50, text, 'Ort', 'Town', 'Z'),
  WSTR: field(50, text, 'Straße', 'Street', 'Z'),
  WHNR: field(10, text, 'Hausnummer', 'House number'),
  WTUR: field(10, text, 'Tür', 'Door'),
};

const ADDRESS = layout(
  { AV: ['Adressmeldung', 'Address report'] },
  { REFW: REFERENCE, ...SENDER, VSNR: SV_NUMBER, ...RESIDENCE },
  [
    SV_NUMBER_RULE,
    rule(
      'F8041',
      'WKFZ',
      ({ WKFZ }) => WKFZ !== 'A',
      'Gemeldet wird nur ein Wohnsitz im Ausland.',
      'Only a residence abroad is reported.',
    ),
  ],
);

const NUMBER_REQUEST = layout(
  { VS: ['VSNR-Anforderung', 'SV number request'] },
  {
    REFW: REFERENCE,
    ...SENDER,
    GEBD: BIRTH,
    FANA: FAMILY_NAME,
    FNA1: FORMER_NAME,
    VONA: FIRST_NAME,
    AKGV: field(30, text, 'Titel vor dem Namen', 'Title before the name'),
    AKGH: field(30, text, 'Titel nach dem Namen', 'Title after the name'),
    GESL: field(1, digits, 'Geschlecht', 'Sex', 'Z'),
    STSL: field(3, identifier, 'Staatsangehörigkeit', 'Nationality', 'Z'),
    ...RESIDENCE,
  },
);

const HEAVY_WORK = layout(
  {
    65: ['Schwerarbeitsmeldung', 'Heavy work'],
    66: ['Storno der Schwerarbeitsmeldung', 'Cancellation of heavy work'],
  },
  {
    ...EMPLOYER,
    ...SORT_KEYS,
    DTEL: PHONE,
    MAIL: EMAIL,
    DKFZ: field(3, identifier, 'Land des Dienstgebers', 'Employer’s country', 'Z'),
    DPLZ: field(9, identifier, 'Postleitzahl des Dienstgebers', 'Employer’s postcode', 'Z'),
    DORT: field(40, text, 'Ort des Dienstgebers', 'Employer’s town', 'Z'),
    DSTR: field(50, text, 'Straße des Dienstgebers', 'Employer’s street', 'Z'),
    VSNR: SV_NUMBER,
    GEBD: BIRTH,
    FANA: FAMILY_NAME,
    VONA: FIRST_NAME,
    JAHR: field(4, digits, 'Jahr', 'Year', 'Z'),
    ...repeated(HEAVY_WORK_BLOCKS, 'Tätigkeit', 'Activity', {
      TART: field(2, identifier, 'Art', 'Kind'),
      TVON: field(4, dayOfYear, 'Von', 'From'),
      TBIS: field(4, dayOfYear, 'Bis', 'Until'),
    }),
    REFN: SHORT_REFERENCE,
    reserve: reserve(9),
  },
  [
    SV_NUMBER_RULE,
    rule(
      '',
      `TART${HEAVY_WORK_BLOCKS}`,
      (values) => !values[`TART${HEAVY_WORK_BLOCKS + 1}`],
      `Eine Meldung fasst ${HEAVY_WORK_BLOCKS} Zeiträume. Fassen Sie welche zusammen.`,
      `A report holds ${HEAVY_WORK_BLOCKS} periods. Join some.`,
    ),
  ],
);

export const CARE_LEAVE = layout(
  {
    80: ['Beginn der Hospiz- oder Pflegekarenz', 'Start of hospice or care leave'],
    81: ['Ende der Hospiz- oder Pflegekarenz', 'End of hospice or care leave'],
    82: ['Änderung der Karenz', 'Change of the leave'],
    83: ['Storno des Beginns', 'Cancellation of the start'],
    84: ['Storno des Endes', 'Cancellation of the end'],
    85: ['Richtigstellung des Beginns', 'Correction of the start'],
    86: ['Richtigstellung des Endes', 'Correction of the end'],
  },
  {
    ...EMPLOYER,
    DTEL: PHONE,
    ...SORT_KEYS,
    VSNR: { ...SV_NUMBER, presence: '.' },
    GEBD: { ...BIRTH, presence: '.' },
    FANA: FAMILY_NAME,
    FNA1: FORMER_NAME,
    FNA2: field(70, personName, 'Zweiter früherer Familienname', 'Second former name'),
    VONA: FIRST_NAME,
    AKGR: field(30, text, 'Titel', 'Title'),
    GESL: field(1, digits, 'Geschlecht', 'Sex', 'Z......'),
    STSL: field(3, identifier, 'Staatsangehörigkeit', 'Nationality', 'Z......'),
    WKFZ: { ...RESIDENCE.WKFZ, presence: '.' },
    PLZL: { ...RESIDENCE.PLZL, presence: '.' },
    WORT: field(40, text, 'Ort', 'Town'),
    STRA: field(50, text, 'Straße', 'Street'),
    FAN2: field(70, text, 'Weiterer Familienname', 'Further family name'),
    VON2: field(70, text, 'Weiterer Vorname', 'Further first name'),
    AKG2: field(30, text, 'Weiterer Titel', 'Further title'),
    ADAT: field(8, date, 'Beginn oder Ende', 'Start or end', 'Z'),
    RDAT: field(8, date, 'Richtiges Datum', 'Correct date', '-----ZZ'),
    KART: field(2, digits, 'Art der Karenz', 'Kind of leave'),
    EVFH: field(8, amount, 'Entgelt vor der Karenz', 'Pay before the leave'),
    EWFH: field(8, amount, 'Entgelt während der Karenz', 'Pay during the leave'),
    REFN: SHORT_REFERENCE,
    reserve: reserve(5),
  },
  [
    SV_NUMBER_RULE,
    IDENTIFIED_RULE,
    rule(
      '',
      'EVFH',
      ({ SART, KART = '', EVFH = '' }) =>
        SART !== '80' || !['01', '02'].includes(KART) || /[1-9]/.test(EVFH),
      'Die Arten 01 und 02 nennen das Entgelt vor der Karenz.',
      'The kinds 01 and 02 state the pay before the leave.',
    ),
    rule(
      '',
      'EWFH',
      ({ SART, KART, EWFH = '' }) => SART !== '80' || KART !== '02' || /[1-9]/.test(EWFH),
      'Die Art 02 nennt das Entgelt während der Karenz.',
      'The kind 02 states the pay during the leave.',
    ),
  ],
);

export const PERSON_DATA_SETS: readonly DataSetKind[] = [
  { code: 'VS', version: '01', layouts: [NUMBER_REQUEST] },
  { code: 'AV', version: '01', layouts: [ADDRESS] },
  { code: 'SM', version: '02', layouts: [HEAVY_WORK] },
  { code: 'FH', version: '03', layouts: [CARE_LEAVE] },
];
