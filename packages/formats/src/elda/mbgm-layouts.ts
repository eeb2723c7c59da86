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
} from './field-types.ts';
import type { DataSetKind } from './frame.ts';
import { field, layout } from './record.ts';

export const PACKAGE = layout(['PS', 'PV', 'PE'], {
  REFP: field(40, identifier, 'Referenzwert des Pakets', 'Package reference'),
  BKNR: field(10, identifier, 'Beitragskontonummer', 'Contribution account'),
  DGNA: field(70, text, 'Name des Dienstgebers', 'Employer’s name'),
  MPKE: field(30, text, 'Paketkennung', 'Label of the run'),
  JAGB: field(
    1,
    identifier,
    'Jährliche Abrechnung für Geringfügige',
    'Marginal staff paid for yearly',
  ),
  DTEL: field(50, text, 'Telefon', 'Phone'),
  MAIL: field(60, identifier, 'E-Mail', 'E-mail'),
  BZRM: field(6, month, 'Beitragszeitraum', 'Month'),
  GSUM: field(12, signedAmount, 'Gesamtsumme der Beiträge', 'Total contributions'),
  ANZM: field(6, count, 'Anzahl der mBGM', 'Number of reports'),
});

export const REPORT = layout(
  ['G1', 'G2', 'G3', 'G4', 'G5', 'G6', 'R1', 'R2', 'R3', 'R4', 'R5', 'R6'],
  {
    REFW: field(40, identifier, 'Referenzwert', 'Reference'),
    REFU: field(
      40,
      identifier,
      'Referenzwert der stornierten mBGM',
      'Reference of the cancelled report',
    ),
    REFV: field(
      40,
      identifier,
      'Referenzwert der VSNR-Anforderung',
      'Reference of the SV number request',
    ),
    VSNR: field(10, digits, 'Versicherungsnummer', 'SV number'),
    FANA: field(70, personName, 'Familienname', 'Family name'),
    VONA: field(70, personName, 'Vorname', 'First name'),
    VSUM: field(11, amount, 'Summe der Beiträge', 'The person’s contributions'),
    VERG: field(1, identifier, 'Verrechnungsgrundlage', 'What is settled'),
    INF1: field(12, text, 'Information 1', 'Information 1'),
    INF2: field(12, text, 'Information 2', 'Information 2'),
  },
);

const TARIFF_GROUP = {
  BSGR: field(4, identifier, 'Beschäftigtengruppe', 'Employee group'),
  ERGB: field(15, identifier, 'Ergänzungen zur Beschäftigtengruppe', 'Supplements to the group'),
};
const KEUE = field(
  1,
  identifier,
  'Kündigungsentschädigung oder Urlaubsersatzleistung',
  'Compensation for notice or leave',
);

export const REGULAR_BLOCK = layout(['T1', 'T4'], {
  ...TARIFF_GROUP,
  VVON: field(2, count, 'Beginn der Verrechnung', 'First day'),
  KEUE,
});

const CASUAL_BLOCK = layout(['T2', 'T5'], {
  ...TARIFF_GROUP,
  FTAG: field(2, count, 'Beschäftigungstag', 'Day worked'),
});

const SHORT_BLOCK = layout(['T3', 'T6'], {
  ...TARIFF_GROUP,
  BTAB: field(2, count, 'Erster Tag', 'First day'),
  BTBS: field(2, count, 'Letzter Tag', 'Last day'),
  KEUE,
});

export const BASE = layout(['BS', 'BV'], {
  VBTY: field(2, identifier, 'Typ der Verrechnungsbasis', 'Base type'),
  VBBT: field(11, amount, 'Betrag der Verrechnungsbasis', 'Base amount'),
});

export const POSITION = layout(['V1', 'V2'], {
  VPTY: field(3, identifier, 'Typ der Verrechnungsposition', 'Position type'),
  VPTA: field(7, signedPercent, 'Prozentsatz', 'Rate'),
  RSUM: field(12, signedAmount, 'Beitrag', 'Contribution'),
});

export const MBGM: DataSetKind = {
  code: 'MB',
  version: '02',
  layouts: [PACKAGE, REPORT, REGULAR_BLOCK, CASUAL_BLOCK, SHORT_BLOCK, BASE, POSITION],
};
