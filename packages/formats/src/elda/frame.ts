// A data set is a header, the records of one kind of report, and a trailer.

import type { CalendarDate } from '@kontor/domain/calendar';
import type { State } from '@kontor/domain/payroll';
import { count, date, digits, identifier, text, time } from './records/field-types.ts';
import {
  field,
  layout,
  rule,
  type EldaRecord,
  type Layout,
  type Values,
} from './records/record.ts';
import { writeRecords } from './records/write.ts';

/** The maker of the software, whom the header and the trailer name. */
interface Vendor {
  readonly name: string;
  /** As a vehicle code: `A`. */
  readonly country: string;
  readonly postcode: string;
  readonly town: string;
  readonly street: string;
  readonly email: string;
  readonly phone?: string;
  readonly software?: string;
}

export interface Frame {
  /** The sender's, issued on registration with ELDA. */
  readonly serialNumber: string;
  readonly carrier: string;
  readonly test: boolean;
  /** The running number of the data sets sent. */
  readonly number: number;
  readonly date: CalendarDate;
  /** `09:30:00`, in Vienna. */
  readonly time: string;
  readonly vendor: Vendor;
  /** The version of the reply that is wanted, such as `3.0`. */
  readonly replyVersion?: string;
}

export type DataSetCode = 'VR' | 'MB' | 'LF' | 'AV' | 'VS' | 'SM' | 'FH';

export interface DataSetKind {
  readonly code: DataSetCode;
  readonly version: string;
  readonly layouts: readonly Layout[];
}

export const HEADER = layout(
  { '00': ['Vorlaufsatz', 'Header'] },
  {
    PROJ: field(2, identifier, 'Projektcode', 'Project code'),
    BEST: field(2, identifier, 'Bestandsbezeichnung', 'Kind of data set'),
    DTNR: field(6, count, 'Datenträgernummer', 'Data set number'),
    EDAT: field(8, date, 'Erstellungsdatum', 'Creation date'),
    EZEI: field(6, time, 'Erstellungszeit', 'Creation time'),
    HRST: field(45, text, 'Softwarehersteller', 'Vendor', 'Z'),
    HKFZ: field(3, identifier, 'Land des Herstellers', 'Vendor’s country'),
    HPLZ: field(7, identifier, 'Postleitzahl des Herstellers', 'Vendor’s postcode'),
    HORT: field(20, text, 'Ort des Herstellers', 'Vendor’s town'),
    HSTR: field(30, text, 'Straße des Herstellers', 'Vendor’s street'),
    VERS: field(2, digits, 'Version der Satzstruktur', 'Layout version'),
    HTEL: field(20, text, 'Telefon des Herstellers', 'Vendor’s phone'),
    SOID: field(70, text, 'Softwarekennung', 'Software'),
    VNMF: field(5, identifier, 'Version der Rückmeldung', 'Reply version'),
  },
  [
    rule(
      '',
      'OBUS',
      ({ OBUS }) => Boolean(OBUS),
      'Die Angabe fehlt. Ergänzen Sie sie im Hauptbetrieb.',
      'The value is missing. Add it in the main establishment.',
    ),
  ],
);

export const TRAILER = layout(
  { '99': ['Schlusssatz', 'Trailer'] },
  {
    SANZ: field(6, count, 'Satzanzahl', 'Number of records'),
    ELNR: field(6, digits, 'Nummer des Trägers', 'Carrier’s own number'),
    HEMA: field(60, identifier, 'E-Mail des Herstellers', 'Vendor’s e-mail'),
  },
);

const CARRIERS: Readonly<Record<State, string>> = {
  Wien: '11',
  Niederösterreich: '12',
  Burgenland: '13',
  Oberösterreich: '14',
  Steiermark: '15',
  Kärnten: '16',
  Salzburg: '17',
  Tirol: '18',
  Vorarlberg: '19',
};

/** Wage statements go to the tax administration. */
export const TAX_CARRIER = '94';

/** The ÖGK office responsible for a place of work. */
export function carrierOf(state: State): string {
  return CARRIERS[state];
}

export function headerOf(kind: DataSetKind, { vendor, ...frame }: Frame): Values {
  return {
    SART: '00',
    OBUS: frame.serialNumber,
    PROJ: frame.test ? 'TM' : 'DM',
    BEST: kind.code,
    DTNR: String(frame.number),
    EDAT: frame.date,
    EZEI: frame.time,
    HRST: vendor.name,
    HKFZ: vendor.country,
    HPLZ: vendor.postcode,
    HORT: vendor.town,
    HSTR: vendor.street,
    VERS: kind.version,
    HTEL: vendor.phone,
    SOID: vendor.software,
    VNMF: frame.replyVersion,
  };
}

export function recordOf({ layouts }: DataSetKind, values: Values): EldaRecord {
  const found = [HEADER, ...layouts, TRAILER].find(({ kinds }) => (values.SART ?? '') in kinds);
  if (!found) throw new RangeError(`No layout for the record type ${values.SART}`);
  return { layout: found, values };
}

export function writeDataSet(kind: DataSetKind, frame: Frame, body: readonly Values[]): Buffer {
  const trailer = { SART: '99', SANZ: String(body.length + 2), HEMA: frame.vendor.email };
  const sender = { UVST: 'ED', OBUS: frame.serialNumber, VSTR: frame.carrier };
  return writeRecords(
    [headerOf(kind, frame), ...body, trailer].map((values, at) =>
      recordOf(kind, { ...values, ...sender, SANR: String(at + 1) }),
    ),
  );
}
