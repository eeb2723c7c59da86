// MT940 statements, as German and Austrian banks write them.

import type { Statement, StatementEntry } from '@kontor/domain/banking';
import {
  dateFrom,
  dayOf,
  isCalendarDate,
  isMonth,
  lastDayOf,
  monthFrom,
  monthNumberOf,
  yearOf,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { decodeText, peekText } from '../text/index.ts';
import { referenceOf } from './iso-values.ts';
import { readDetails } from './mt940-details.ts';

interface Field {
  readonly tag: string;
  readonly line: number;
  text: string;
}

const TAG = /^\s*:(\d\d[A-Z]?|NS):(.*)$/;
const AMOUNT = String.raw`(\d{1,14},\d{0,2})0*(?![\d,])`;
const BALANCE = new RegExp(String.raw`^([CD])(\d{6})([A-Z]{3})${AMOUNT}\s*$`);
const ENTRY = new RegExp(String.raw`^(\d{6})(\d{4})?(R?[CD])[A-Z]?${AMOUNT} ?[A-Z].{3}(.*)`);
/** Years have two digits; the format is younger than this. */
const FIRST_YEAR = 1980;

const fieldUnreadable = defineError<Field>('mt940-field-invalid', ({ line, tag }) =>
  wording(
    `Zeile ${line}: Das Feld :${tag}: ist beschädigt. Laden Sie den Auszug noch einmal von der Bank.`,
    `Line ${line}: the field :${tag}: is damaged. Download the statement from the bank once more.`,
  ),
);

const incomplete = defineError<{ line: number }>('mt940-incomplete', ({ line }) =>
  wording(
    `Dem Auszug ab Zeile ${line} fehlt das Konto, der Anfangs- oder der Endsaldo; die Datei ist unvollständig. Laden Sie sie noch einmal von der Bank.`,
    `The statement from line ${line} lacks its account, its opening or its closing balance; the file is incomplete. Download it from the bank once more.`,
  ),
);

export function isMt940(bytes: Uint8Array): boolean {
  const start = peekText(bytes);
  return /^\s*:20:/m.test(start) && /^\s*:25:/m.test(start);
}

export function readMt940(bytes: Uint8Array): Statement[] {
  const statements: Field[][] = [];
  for (const field of fieldsOf(decodeText(bytes).text)) {
    if (field.tag === '20' || statements.length === 0) statements.push([]);
    statements.at(-1)?.push(field);
  }
  return statements.map(toStatement);
}

function fieldsOf(text: string): Field[] {
  const fields: Field[] = [];
  let current: Field | undefined;
  for (const [index, row] of text.split('\n').entries()) {
    const [, tag, rest = ''] = TAG.exec(row) ?? [];
    if (tag) fields.push((current = { tag, line: index + 1, text: rest }));
    else if (/^-(\}.*)?\s*$/.test(row)) current = undefined;
    else if (current && row.trim()) current.text += `\n${row}`;
  }
  return fields;
}

function toStatement(fields: readonly Field[]): Statement {
  const only = (...tags: string[]): Field => {
    const [field, second] = fields.filter(({ tag }) => tags.includes(tag));
    if (!field || second) throw incomplete({ line: fields[0]?.line ?? 1 });
    return field;
  };
  const { currency, ...opening } = toBalance(only('60F', '60M'));
  const { amount, date } = toBalance(only('62F', '62M'));
  const number = fields.find(({ tag }) => tag.startsWith('28'))?.text.split('/')[0];
  return {
    source: 'mt940',
    account: only('25').text.trim(),
    currency,
    number: number?.trim().replace(/^0+/, '') || undefined,
    opening,
    closing: { amount, date },
    entries: fields.flatMap((field, index) =>
      field.tag === '61' ? toEntry(field, fields[index + 1]) : [],
    ),
    notBookedCount: 0,
  };
}

function toBalance(field: Field): { amount: Money; date: CalendarDate; currency: string } {
  const [, mark, digits = '', currency, amount = ''] = BALANCE.exec(field.text) ?? [];
  const date = parseDate(digits);
  if (!currency || !date) throw fieldUnreadable(field);
  return { amount: parseAmount(amount).times(mark === 'C' ? 1 : -1), date, currency };
}

function toEntry(field: Field, next: Field | undefined): StatementEntry {
  const [, value = '', booked, mark, amount = '', references = ''] = ENTRY.exec(field.text) ?? [];
  const valueDate = parseDate(value);
  const bookingDate = valueDate && booked ? nearestDate(booked, valueDate) : valueDate;
  if (!mark || !bookingDate) throw fieldUnreadable(field);

  const { bookingText, ...transaction } = readDetails(next?.tag === '86' ? next.text : '');
  return {
    line: field.line,
    amount: parseAmount(amount).times(mark === 'C' || mark === 'RD' ? 1 : -1),
    bookingDate,
    reversal: mark.startsWith('R'),
    bankReference: referenceOf(references.split('//')[1]?.trim()),
    bookingText,
    transactions: [transaction],
  };
}

function parseAmount(text: string): Money {
  return Money.of(text.replace(',', '.'));
}

function parseDate(digits: string): CalendarDate | undefined {
  const year = 1900 + Number(digits.slice(0, 2));
  return dayIn(year < FIRST_YEAR ? year + 100 : year, digits.slice(2));
}

/** Banks reckon interest with a 30th of February. */
function dayIn(year: number, monthAndDay: string): CalendarDate | undefined {
  const [month, day] = [Number(monthAndDay.slice(0, 2)), Number(monthAndDay.slice(2))];
  if (!isMonth(monthFrom(year, month)) || day > 31) return undefined;
  const date = dateFrom(year, month, Math.min(day, dayOf(lastDayOf(monthFrom(year, month)))));
  return isCalendarDate(date) ? date : undefined;
}

/** The booking date has no year, and New Year may lie between it and the value date. */
function nearestDate(monthAndDay: string, valueDate: CalendarDate): CalendarDate | undefined {
  const monthsApart = monthNumberOf(valueDate) - Number(monthAndDay.slice(0, 2));
  return dayIn(yearOf(valueDate) + Math.trunc(monthsApart / 7), monthAndDay);
}
