import { attempt, KontorError } from '@kontor/domain/errors';
import {
  decodeText,
  excerpt,
  peekText,
  quotesBroken,
  splitRecords,
  type Encoding,
} from '../text/index.ts';
import { readBody, type Body, type BodyText } from './body.ts';
import { bookingLayout, type DatevBooking } from './bookings.ts';
import { categoryUnsupported, dateAfterPeriod, headerDamaged, notDatev } from './errors.ts';
import { Fields } from './fields.ts';
import { readHeader, type DatevHeader } from './header.ts';
import {
  accountNameLayout,
  partnerLayout,
  type DatevAccountName,
  type DatevPartner,
} from './master-data.ts';

interface DatevFileOf<Kind, Row> extends Body<Row> {
  readonly kind: Kind;
  readonly encoding: Encoding;
  readonly header: DatevHeader;
  /** Rows that were read but deserve a look, at the path `[line]`. */
  readonly warnings: readonly KontorError[];
}

export type DatevBatch = DatevFileOf<'bookings', DatevBooking>;

export type DatevFile =
  | DatevBatch
  | DatevFileOf<'partners', DatevPartner>
  | DatevFileOf<'account-names', DatevAccountName>;

const KINDS_BY_CATEGORY: Partial<Record<number, DatevFile['kind']>> = {
  16: 'partners',
  20: 'account-names',
  21: 'bookings',
};

/** The marker and the delimiter behind it, which a spreadsheet may have changed. */
const START = /^(?:"?sep=.*\n)?[\s;,]*"?(?:EXTF|DTVF)"? *([;,\t|])/i;

/** A header that something has been put in front of. */
const LATE_START = /\n"?(?:EXTF|DTVF)"? *[;,\t|]/;

/** Looks only at the first bytes and never throws. */
export function isDatev(bytes: Uint8Array): boolean {
  return START.test(peekText(bytes));
}

/** Looks only at the first bytes. Throws for a DATEV file whose header Kontor cannot use. */
export function datevKindOf(bytes: Uint8Array): DatevFile['kind'] | undefined {
  const start = peekText(bytes);
  return isDatev(bytes) || LATE_START.test(start) ? readStart(start).kind : undefined;
}

/** Throws what is wrong with the file as a whole; damaged rows come back as `errors`. */
export function readDatev(bytes: Uint8Array): DatevFile {
  const { text, encoding } = decodeText(bytes);
  const { delimiter, header, kind } = readStart(text);
  const body: BodyText = {
    records: () => splitRecords(text, delimiter).drop(1),
    unfinishedLine: text.endsWith('\n') ? undefined : text.split('\n').length,
  };
  const file = { encoding, header, warnings: [] };
  switch (kind) {
    case 'bookings': {
      const batch = readBody(body, bookingLayout(header));
      return { kind, ...file, ...batch, warnings: lateDates(batch.rows, header) };
    }
    case 'partners':
      return { kind, ...file, ...readBody(body, partnerLayout(header)) };
    case 'account-names':
      return { kind, ...file, ...readBody(body, accountNameLayout(header)) };
  }
}

function readStart(text: string): Pick<DatevFile, 'kind' | 'header'> & { delimiter: string } {
  const delimiter = START.exec(text)?.[1];
  if (!delimiter) throw notDatev();

  const [first] = splitRecords(text, delimiter);
  const header = usableHeader(first?.fields);
  const kind = KINDS_BY_CATEGORY[header.category];
  if (kind) return { delimiter, header, kind };
  throw categoryUnsupported({ name: excerpt(first?.fields?.[3] || String(header.category)) });
}

function usableHeader(fields: readonly string[] | undefined): DatevHeader {
  const header = fields ? attempt(() => readHeader(new Fields(fields))) : quotesBroken();
  if (header instanceof KontorError) throw headerDamaged(header.wording);
  return header;
}

/** A December invoice in January's batch would otherwise land a year late unnoticed. */
function lateDates(rows: readonly DatevBooking[], { dateTo }: DatevHeader): KontorError[] {
  return rows
    .filter(({ date }) => dateTo && date > dateTo)
    .map(({ date, line }) => dateAfterPeriod({ date }).at(line));
}
