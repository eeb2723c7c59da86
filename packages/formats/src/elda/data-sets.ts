// From single reports to the body of a data set: mBGM go into packages, L16 under their employer.

import type { DataSetCode, DataSetKind, Frame } from './frame.ts';
import { L16_28, L16_29 } from './l16/layouts.ts';
import { MBGM } from './mbgm/layouts.ts';
import { mbgmPackage } from './mbgm/mbgm.ts';
import { PERSON_DATA_SETS } from './insured/person-layouts.ts';
import type { Values } from './records/record.ts';
import { REGISTRATIONS } from './insured/registration-layout.ts';

/** Where a report goes. */
export interface Envelope {
  readonly dataSet: DataSetCode;
  readonly carrier: string;
  /** The package record of an mBGM, the employer's record of an L16. */
  readonly head?: Values;
}

export interface Enclosed {
  readonly envelope: Envelope;
  readonly reference: string;
  readonly records: readonly Values[];
}

/** In the order in which they are to be sent: a registration may quote an SV number request. */
export const DATA_SETS: readonly DataSetKind[] = [
  ...PERSON_DATA_SETS,
  REGISTRATIONS,
  MBGM,
  L16_28,
  L16_29,
];

const VERSION_29_FROM = '2027';

export function dataSetOf({ dataSet, head }: Envelope): DataSetKind {
  if (dataSet === 'LF') return (head?.JAHR ?? '') < VERSION_29_FROM ? L16_28 : L16_29;
  const kind = DATA_SETS.find(({ code }) => code === dataSet);
  if (!kind) throw new RangeError(`No data set ${dataSet}`);
  return kind;
}

/** Reports with the same key can share a file. */
export function fileKeyOf({ dataSet, carrier, head }: Envelope): string {
  return [dataSet, carrier, head?.STNRA, head?.JAHR].join(' ');
}

/** The reports must share a file key. */
export function bodyOf(reports: readonly Enclosed[], sent: Pick<Frame, 'date' | 'time'>): Values[] {
  const groups = Map.groupBy(reports, ({ envelope: { head } }) =>
    [head?.SART, head?.BKNR, head?.BZRM].join(' '),
  );
  return [...groups.values()].flatMap((group) => {
    const records = group.flatMap((report) => report.records);
    const head = group.at(-1)?.envelope.head;
    if (!head) return records;
    if (head.SART !== 'I1')
      return mbgmPackage({ ...head, REFP: `P${group[0]?.reference}` }, records);
    const moment = { DTUE: sent.date, ZTUE: sent.time };
    const counts = {
      ANZA: String(records.length),
      GESA: String(Math.max(records.length, Number(head.GESA ?? 0))),
    };
    return [{ ...head, ...counts }, ...records].map((values) => ({ ...values, ...moment }));
  });
}
