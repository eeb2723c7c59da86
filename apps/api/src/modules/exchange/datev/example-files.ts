// Small DATEV files for tests.

interface HeaderFields {
  readonly yearStart?: string;
  readonly accountLength?: number;
  readonly chart?: string;
}

/** Values by DATEV's column numbers, from 1. */
type Columns = Readonly<Record<number, string>>;

export const GERMAN_COMPANY = { country: 'DE', chart: 'SKR03' };

/** `row` is `amount side account contra key DDMM number`, with `-` for an empty field. */
export function booking(row: string, more: Columns = {}): Columns {
  const values = row.split(' ').map((value) => (value === '-' ? '' : value));
  const positions = [1, 2, 7, 8, 9, 10, 11];
  return { ...Object.fromEntries(positions.map((at, index) => [at, values[index]])), ...more };
}

export function bookingsFile(rows: readonly Columns[], header: HeaderFields = {}): Buffer {
  return datevFile(21, rows, header);
}

/** The first row stands on line 3. */
export function datevFile(
  category: number,
  rows: readonly Columns[],
  { yearStart = '20260101', accountLength = 4, chart = '03' }: HeaderFields = {},
): Buffer {
  const kind = { 1: 'EXTF', 2: '700', 3: String(category), 5: '13' };
  const header = { ...kind, 13: yearStart, 14: String(accountLength), 27: chart };
  const captions = { 1: category === 21 ? 'Umsatz' : 'Konto' };
  const lines = [header, captions, ...rows].map((columns: Columns) =>
    Array.from({ length: 125 }, (_, index) => columns[index + 1] ?? '').join(';'),
  );
  return Buffer.from(`${lines.join('\r\n')}\r\n`);
}
