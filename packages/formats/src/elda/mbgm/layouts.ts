// The records of the monthly contribution report (mBGM), version 02.

import {
  amount,
  count,
  digits,
  identifier,
  month,
  personName,
  signedAmount,
  signedPercent,
  text,
} from '../records/field-types.ts';
import type { DataSetKind } from '../frame.ts';
import { SV_NUMBER_RULE } from '../insured/fields.ts';
import { field, layout, rule } from '../records/record.ts';

const PACKAGE = layout(
  {
    PS: ['Paket, Selbstabrechnung', 'Package, self-assessed'],
    PV: ['Paket, Vorschreibung', 'Package, assessed by the insurer'],
    PE: ['Paketende', 'End of the package'],
  },
  {
    REFP: field(40, identifier, 'Referenzwert des Pakets', 'Package reference', 'Z'),
    BKNR: field(10, identifier, 'Beitragskontonummer', 'Contribution account', 'ZZ-'),
    DGNA: field(70, text, 'Name des Dienstgebers', 'Employer’s name', 'ZZ-'),
    MPKE: field(30, text, 'Paketkennung', 'Label of the run'),
    JAGB: field(
      1,
      identifier,
      'Jährliche Abrechnung für Geringfügige',
      'Marginal staff paid for yearly',
      'ZZ-',
    ),
    DTEL: field(50, text, 'Telefon', 'Phone'),
    MAIL: field(60, identifier, 'E-Mail', 'E-mail'),
    BZRM: field(6, month, 'Beitragszeitraum', 'Month', 'ZZ-'),
    GSUM: field(12, signedAmount, 'Gesamtsumme der Beiträge', 'Total contributions'),
    ANZM: field(6, count, 'Anzahl der mBGM', 'Number of reports'),
  },
  [
    rule(
      'F9040',
      'BZRM',
      ({ BZRM }) => !BZRM || BZRM >= '2019-01',
      'Die mBGM gibt es ab Jänner 2019.',
      'The mBGM exists from January 2019.',
    ),
  ],
);

const REPORT = layout(
  {
    G1: ['mBGM, regelmäßig', 'mBGM, regular'],
    G2: ['mBGM, regelmäßig, Vorschreibung', 'mBGM, regular, assessed'],
    G3: ['mBGM, fallweise', 'mBGM, casual'],
    G4: ['mBGM, fallweise, Vorschreibung', 'mBGM, casual, assessed'],
    G5: ['mBGM, kürzer als ein Monat', 'mBGM, under a month'],
    G6: ['mBGM, kürzer als ein Monat, Vorschreibung', 'mBGM, under a month, assessed'],
    R1: ['Storno, regelmäßig', 'Cancellation, regular'],
    R2: ['Storno, regelmäßig, Vorschreibung', 'Cancellation, regular, assessed'],
    R3: ['Storno, fallweise', 'Cancellation, casual'],
    R4: ['Storno, fallweise, Vorschreibung', 'Cancellation, casual, assessed'],
    R5: ['Storno, kürzer als ein Monat', 'Cancellation, under a month'],
    R6: ['Storno, kürzer als ein Monat, Vorschreibung', 'Cancellation, under a month, assessed'],
  },
  {
    REFW: field(40, identifier, 'Referenzwert', 'Reference', 'Z'),
    REFU: field(
      40,
      identifier,
      'Referenzwert der stornierten mBGM',
      'Reference of the cancelled report',
      '------ZZZZZZ',
    ),
    REFV: field(
      40,
      identifier,
      'Referenzwert der VSNR-Anforderung',
      'Reference of the SV number request',
      '......------',
    ),
    VSNR: field(10, digits, 'Versicherungsnummer', 'SV number', '......ZZZZZZ'),
    FANA: field(70, personName, 'Familienname', 'Family name', 'ZZZZZZ------'),
    VONA: field(70, personName, 'Vorname', 'First name', 'ZZZZZZ------'),
    VSUM: field(11, amount, 'Summe der Beiträge', 'The person’s contributions'),
    VERG: field(1, identifier, 'Verrechnungsgrundlage', 'What is settled', 'ZZZZZZ------'),
    INF1: field(12, text, 'Information 1', 'Information 1'),
    INF2: field(12, text, 'Information 2', 'Information 2'),
  },
  [
    SV_NUMBER_RULE,
    rule(
      '',
      'VSNR',
      ({ SART, VSNR, REFV }) => Boolean(VSNR || REFV || SART?.startsWith('R')),
      'Erfassen Sie die SV-Nummer, oder erstellen Sie zuerst die VSNR-Anforderung.',
      'Enter the SV number, or write the SV number request first.',
    ),
  ],
);

const TARIFF_GROUP = {
  BSGR: field(4, identifier, 'Beschäftigtengruppe', 'Employee group', 'Z'),
  ERGB: field(15, identifier, 'Ergänzungen zur Beschäftigtengruppe', 'Supplements to the group'),
};
const KEUE = field(
  1,
  identifier,
  'Kündigungsentschädigung oder Urlaubsersatzleistung',
  'Compensation for notice or leave',
);

const REGULAR_BLOCK = layout(
  {
    T1: ['Tarifblock, regelmäßig', 'Tariff block, regular'],
    T4: ['Tarifblock ohne Verrechnung', 'Tariff block without amounts'],
  },
  {
    ...TARIFF_GROUP,
    VVON: field(2, count, 'Beginn der Verrechnung', 'First day'),
    KEUE,
  },
);

const CASUAL_BLOCK = layout(
  {
    T2: ['Tarifblock, fallweise', 'Tariff block, casual'],
    T5: ['Tarifblock ohne Verrechnung', 'Tariff block without amounts'],
  },
  {
    ...TARIFF_GROUP,
    FTAG: field(2, count, 'Beschäftigungstag', 'Day worked'),
  },
);

const SHORT_BLOCK = layout(
  {
    T3: ['Tarifblock, kürzer als ein Monat', 'Tariff block, under a month'],
    T6: ['Tarifblock ohne Verrechnung', 'Tariff block without amounts'],
  },
  {
    ...TARIFF_GROUP,
    BTAB: field(2, count, 'Erster Tag', 'First day'),
    BTBS: field(2, count, 'Letzter Tag', 'Last day'),
    KEUE,
  },
);

const BASE = layout(
  { BS: ['Verrechnungsbasis', 'Base'], BV: ['Verrechnungsbasis, Vorschreibung', 'Base, assessed'] },
  {
    VBTY: field(2, identifier, 'Typ der Verrechnungsbasis', 'Base type', 'Z'),
    VBBT: field(11, amount, 'Betrag der Verrechnungsbasis', 'Base amount'),
  },
);

const POSITION = layout(
  {
    V1: ['Verrechnungsposition', 'Position'],
    V2: ['Verrechnungsposition, Vorschreibung', 'Position, assessed'],
  },
  {
    VPTY: field(3, identifier, 'Typ der Verrechnungsposition', 'Position type', 'Z'),
    VPTA: field(7, signedPercent, 'Prozentsatz', 'Rate'),
    RSUM: field(12, signedAmount, 'Beitrag', 'Contribution'),
  },
);

export const MBGM: DataSetKind = {
  code: 'MB',
  version: '02',
  layouts: [PACKAGE, REPORT, REGULAR_BLOCK, CASUAL_BLOCK, SHORT_BLOCK, BASE, POSITION],
};
