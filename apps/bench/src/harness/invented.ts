// Seeded data, so that every run works on the same books.

const ROWS_OF_A_FILE = 100_000;

export type Random = (least: number, most: number) => number;

/** Whole numbers, by the Lehmer generator. */
export function seeded(seed: number): Random {
  let state = seed;
  return (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
}

export function euros(cents: number, mark = '.'): string {
  return `${Math.trunc(cents / 100)}${mark}${String(cents % 100).padStart(2, '0')}`;
}

export function germanIban(index: number): string {
  const account = `37040044${String(index).padStart(10, '0')}`;
  return `DE${String(98n - (BigInt(`${account}131400`) % 97n)).padStart(2, '0')}${account}`;
}

export function csv(rows: readonly (readonly (string | number)[])[]): Buffer {
  return Buffer.from(rows.map((row) => row.join(';')).join('\r\n'));
}

export interface Booking {
  readonly cents: number;
  readonly debit: string | number;
  readonly credit: string | number;
  /** In 2026. */
  readonly month: number;
  readonly day: number;
  readonly number: string;
  readonly text: string;
  readonly taxKey?: string;
}

/** A DATEV batch for an SKR03 company, the quickest way to fill its books. */
export function datevBatch(bookings: readonly Booking[]): Buffer {
  const two = (value: number): string => String(value).padStart(2, '0');
  const header =
    '"EXTF";700;21;"Buchungsstapel";13;;;;;;1001;1;20260101;4;20260101;20261231;"Bench";;1;0;0;"EUR"';
  const captions =
    'Umsatz (ohne Soll/Haben-Kz);Soll/Haben-Kennzeichen;WKZ Umsatz;Kurs;Basis-Umsatz;WKZ Basis-Umsatz;Konto;Gegenkonto (ohne BU-Schlüssel);BU-Schlüssel;Belegdatum;Belegfeld 1;Belegfeld 2;Skonto;Buchungstext';
  const rows = bookings.map(({ cents, debit, credit, month, day, number, text, taxKey = '' }) => [
    `${euros(cents, ',')};S;;;;`,
    debit,
    credit,
    taxKey,
    two(day) + two(month),
    `${number};;`,
    text,
  ]);
  return csv([[header], [captions], ...rows]);
}

/** An import takes a limited number of rows, so more come in several files. */
export function inFiles(bookings: readonly Booking[]): Booking[][] {
  return Array.from({ length: Math.ceil(bookings.length / ROWS_OF_A_FILE) }, (_, index) =>
    bookings.slice(index * ROWS_OF_A_FILE, (index + 1) * ROWS_OF_A_FILE),
  );
}
