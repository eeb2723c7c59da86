// For each type of column: what a cell can mean, and the value that a meaning stands for.

import { isCalendarDate, monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { decimal, Money } from '@kontor/domain/money';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import { comparable, indexByName, type CellValue, type ColumnSpec, type Named } from './columns.ts';
import { dateReadings, monthReadings } from './dates.ts';
import { numberReadings } from './numbers.ts';
import { plainly, type Readings } from './readings.ts';
import { textOf, type SheetCell } from './sheet.ts';

export interface CellReader {
  /** Completes "Write …". */
  readonly expected: Wording;
  readonly readings: (cell: SheetCell, today: CalendarDate) => Readings;
  readonly value: (meaning: string) => CellValue | undefined;
}

const YES = new Set(['ja', 'j', 'yes', 'y', 'wahr', 'true', 'x', '1']);
const NO = new Set(['nein', 'n', 'no', 'falsch', 'false', '0']);

const asItIs = (meaning: string): string => meaning;

const TEXT: CellReader = {
  expected: wording('einen Text', 'a text'),
  readings: (cell) => plainly(textOf(cell)),
  value: asItIs,
};

const READERS: Record<Exclude<ColumnSpec['type'], 'choice'>, CellReader> = {
  text: TEXT,
  identifier: TEXT,
  integer: {
    expected: wording('eine ganze Zahl', 'a whole number'),
    readings: numeric,
    value: (meaning) => (/^-?\d{1,15}$/.test(meaning) ? Number(meaning) : undefined),
  },
  number: {
    expected: wording('eine Zahl wie 12,5', 'a number such as 12.5'),
    readings: numeric,
    value: decimal,
  },
  percent: {
    expected: wording('einen Prozentsatz wie 12,5', 'a percentage such as 12.5'),
    readings: (cell) => numeric(typeof cell === 'string' ? cell.replace(/%$/, '') : cell),
    value: decimal,
  },
  money: {
    expected: wording(
      'einen Betrag mit höchstens zwei Nachkommastellen wie 1.234,56',
      'an amount with at most two decimals such as 1,234.56',
    ),
    readings: numeric,
    value: (meaning) => (/^-?\d{1,15}(\.\d\d?)?$/.test(meaning) ? Money.of(meaning) : undefined),
  },
  date: {
    expected: wording('ein Datum wie 31.03.2026', 'a date such as 2026-03-31'),
    readings: (cell, today) => {
      const text = textOf(cell);
      return isCalendarDate(text) ? plainly(text) : dateReadings(text, today);
    },
    value: asItIs,
  },
  month: {
    expected: wording('einen Monat wie 03.2026', 'a month such as 2026-03'),
    readings: (cell, today) => {
      const text = textOf(cell);
      return isCalendarDate(text) ? plainly(monthOf(text)) : monthReadings(text, today);
    },
    value: asItIs,
  },
  boolean: {
    expected: wording('ja oder nein', 'yes or no'),
    readings: (cell) => plainly(textOf(cell).toLowerCase()),
    value: (meaning) => (YES.has(meaning) || NO.has(meaning) ? YES.has(meaning) : undefined),
  },
};

export function cellReader(column: ColumnSpec): CellReader {
  return column.type === 'choice' ? choiceReader(column.choices) : READERS[column.type];
}

function choiceReader(choices: readonly Named[]): CellReader {
  const byName = indexByName(choices);
  // Choices may differ only in case or punctuation, so the exact spelling is tried first.
  const exactly = (text: string): Named | undefined =>
    choices.find(({ key, label }) => text === label.de || text === label.en || text === key);
  return {
    expected: inEachLanguage((language) => {
      const labels = choices.map(({ label }) => label[language]);
      return new Intl.ListFormat(language === 'en' ? 'en-GB' : language, {
        type: 'disjunction',
      }).format(labels);
    }),
    readings: TEXT.readings,
    value: (text) => (exactly(text) ?? byName.get(comparable(text)))?.key,
  };
}

function numeric(cell: SheetCell): Readings {
  if (typeof cell === 'string') return numberReadings(cell);
  return plainly(cell.kind === 'number' ? cell.text : undefined);
}
