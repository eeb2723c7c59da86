// The European Central Bank's reference rates: a date, then one column for each currency.

import { dateFrom, isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { Decimal, decimal } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { readTable, type ColumnSpec, type TableFile } from '../tables/index.ts';
import { textOf } from '../tables/read/sheet.ts';
import { cleanField, excerpt } from '../text/index.ts';

export interface DayOfRates {
  readonly line: number;
  readonly date: CalendarDate;
  /** Units for one euro, by currency. */
  readonly rates: Readonly<Record<string, string>>;
}

const ROWS_SEARCHED = 50;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DATE = {
  key: 'date',
  label: wording('Datum', 'Date'),
  type: 'date',
  required: true,
} as const;

const rateInvalid = defineError<{ currency: string; value: string }>('ecb-rate-invalid', (p) =>
  wording(
    `${p.currency}: „${p.value}“ ist kein Kurs über null.`,
    `${p.currency}: “${p.value}” is not a rate above zero.`,
  ),
);

/** The currencies that the table's header names, if it is a date beside mostly those. */
export function currenciesIn({ sheets }: TableFile): string[] {
  for (const sheet of sheets) {
    for (const { fields = [] } of sheet.rows().take(ROWS_SEARCHED)) {
      const headings = fields.map((cell) => textOf(cell).toUpperCase()).filter(Boolean);
      const codes = headings.filter((heading) => /^[A-Z]{3}$/.test(heading));
      const isMostlyCodes =
        codes.length >= headings.length / 2 && codes.some((code) => CURRENCIES.has(code));
      if (isMostlyCodes && headings.some((heading) => /^DAT(E|UM)$/.test(heading))) return codes;
    }
  }
  return [];
}

export function readRates(
  file: TableFile,
  today: CalendarDate,
): { rows: DayOfRates[]; errors: KontorError[]; warnings: KontorError[] } {
  const currencies = currenciesIn(file);
  const columns: ColumnSpec[] = [
    DATE,
    ...currencies.map((key) => ({ key, label: wording(key, key), type: 'number' as const })),
  ];
  const { rows, errors, warnings } = readTable(plainly(file), columns, { today });
  const days: DayOfRates[] = [];
  for (const { line, values } of rows) {
    const { date, ...quoted }: Record<string, unknown> = values;
    const rates = Object.entries(quoted).flatMap(([currency, rate]) =>
      Decimal.isDecimal(rate) ? [[currency, rate.toFixed()] as const] : [],
    );
    const wrong = rates.find(([, rate]) => decimal(rate).lte(0) || decimal(rate).gte(1e9));
    if (wrong) errors.push(rateInvalid({ currency: wrong[0], value: excerpt(wrong[1]) }).at(line));
    else days.push({ line, date: String(date), rates: Object.fromEntries(rates) });
  }
  return { rows: days, errors, warnings };
}

/**
 * The bank writes `N/A` for no rate and `18 December 2026` in its daily file.
 * A rate such as 4.215 has no thousands, so it gains a zero that says so.
 */
function plainly(file: TableFile): TableFile {
  const sheets = file.sheets.map((sheet) => ({
    ...sheet,
    rows: () =>
      sheet.rows().map(({ line, fields }) => ({
        line,
        fields: fields?.map((cell) =>
          typeof cell === 'string' ? plainCell(cleanField(cell)) : cell,
        ),
      })),
  }));
  return { ...file, sheets };
}

function plainCell(text: string): string {
  if (/^N\/A$/i.test(text)) return '';
  if (/^\d{1,3}[.,]\d{3}$/.test(text)) return `${text}0`;
  const [, day, month = '', year] = /^(\d\d?) ([A-Za-z]{3})[a-z]* (\d{4})$/.exec(text) ?? [];
  const date = dateFrom(Number(year), MONTHS.indexOf(month.toLowerCase()) + 1, Number(day));
  return isCalendarDate(date) ? date : text;
}
