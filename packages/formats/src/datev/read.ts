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

const CATEGORIES = { partners: 16, accountNames: 20, bookings: 21 };

/** The marker and the delimiter behind it, which a spreadsheet may have changed. */
const START = /^(?:"?sep=.*\n)?[\s;,]*"?(?:EXTF|DTVF)"? *([;,\t|])/i;

/** Looks only at the first bytes and never throws. */
export function isDatev(bytes: Uint8Array): boolean {
  return START.test(peekText(bytes));
}

/** Throws what is wrong with the file as a whole; damaged rows come back as `errors`. */
export function readDatev(bytes: Uint8Array): DatevFile {
  const { text, encoding } = decodeText(bytes);
  const delimiter = START.exec(text)?.[1];
  if (!delimiter) throw notDatev();

  const [first] = splitRecords(text, delimiter);
  const header = usableHeader(first?.fields);
  const body: BodyText = {
    records: () => splitRecords(text, delimiter).drop(1),
    unfinishedLine: text.endsWith('\n') ? undefined : text.split('\n').length,
  };
  const file = { encoding, header, warnings: [] };
  switch (header.category) {
    case CATEGORIES.bookings: {
      const batch = readBody(body, bookingLayout(header));
      return { kind: 'bookings', ...file, ...batch, warnings: lateDates(batch.rows, header) };
    }
    case CATEGORIES.partners:
      return { kind: 'partners', ...file, ...readBody(body, partnerLayout(header)) };
    case CATEGORIES.accountNames:
      return { kind: 'account-names', ...file, ...readBody(body, accountNameLayout(header)) };
    default:
      throw categoryUnsupported({ name: excerpt(first?.fields?.[3] || String(header.category)) });
  }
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
