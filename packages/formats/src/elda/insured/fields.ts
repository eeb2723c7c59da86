// What the reports on insured persons have in common.

import { isSvNumber } from '@kontor/domain/identifiers';
import { identifier, text } from '../records/field-types.ts';
import { field, rule } from '../records/record.ts';

export const EMPLOYER = {
  BKNR: field(10, identifier, 'Beitragskontonummer', 'Contribution account', 'Z'),
  DGNA: field(70, text, 'Name des Dienstgebers', 'Employer’s name', 'Z'),
};
export const PHONE = field(50, text, 'Telefon', 'Phone');
export const EMAIL = field(60, identifier, 'E-Mail', 'E-mail');
export const REFERENCE = field(40, identifier, 'Referenzwert', 'Reference', 'Z');

export const SENDER = {
  ...EMPLOYER,
  DTEL: PHONE,
  MAIL: EMAIL,
  INF1: field(12, text, 'Information 1', 'Information 1'),
  INF2: field(12, text, 'Information 2', 'Information 2'),
};

export const SORT_KEYS = {
  WOBD: field(12, text, 'Ordnungsbegriff', 'Sort key'),
  ZOBD: field(15, text, 'Zweiter Ordnungsbegriff', 'Second sort key'),
};

export const SV_NUMBER_RULE = rule(
  'F7020',
  'VSNR',
  ({ VSNR }) => !VSNR || isSvNumber(VSNR),
  'Die Prüfziffer stimmt nicht.',
  'The check digit is wrong.',
);

export const IDENTIFIED_RULE = rule(
  'F7051',
  'VSNR',
  ({ VSNR, GEBD }) => Boolean(VSNR || GEBD),
  'Nötig ist die SV-Nummer oder das Geburtsdatum.',
  'The SV number or the date of birth is needed.',
);
