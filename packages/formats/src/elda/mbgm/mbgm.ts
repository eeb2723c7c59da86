// From tariff blocks to the records of an mBGM. Sums and counts are worked out here.

import { Money } from '@kontor/domain/money';
import type { Duration, TariffBlock } from '@kontor/domain/payroll';
import type { Values } from '../records/record.ts';

/** One without bases is reported without amounts. */
export type MbgmBlock = Omit<TariffBlock, 'total' | 'month' | 'duration'>;

/** One person's month in one kind of employment. */
export interface Mbgm {
  readonly duration: Duration;
  /** The insurer works out the contributions (Vorschreibung), so only the bases are stated. */
  readonly assessed?: boolean;
  /** Something is paid for a month without insured days. */
  readonly uninsured?: boolean;
  readonly blocks: readonly MbgmBlock[];
}

const RECORD_TYPES = {
  regular: { report: 'G1', assessed: 'G2', block: 'T1', empty: 'T4' },
  casual: { report: 'G3', assessed: 'G4', block: 'T2', empty: 'T5' },
  short: { report: 'G5', assessed: 'G6', block: 'T3', empty: 'T6' },
};
const FUND_BASES = ['BV', 'BB'];

/** `person` has the fields that name the insured person. */
export function mbgmRecords(person: Values, mbgm: Mbgm): Values[] {
  const { duration, assessed, blocks } = mbgm;
  const positions = blocks.flatMap(({ bases }) => bases).flatMap((base) => base.positions);
  const report = {
    ...person,
    SART: RECORD_TYPES[duration][assessed ? 'assessed' : 'report'],
    VSUM: assessed ? '' : Money.sum(positions.map(({ amount }) => Money.of(amount))).toString(),
    VERG: whatIsSettled(mbgm),
  };
  return [report, ...blocks.flatMap((block) => blockRecords(block, mbgm))];
}

/** What the reports among these records charge, less what the cancellations take back. */
export function mbgmTotal(records: readonly Values[]): Money {
  return Money.sum(
    records.filter(isReport).map(({ SART, VSUM }) => {
      const total = Money.of(VSUM || 0);
      return SART?.startsWith('R') ? total.negated() : total;
    }),
  );
}

export function mbgmPackage(head: Values, records: readonly Values[]): Values[] {
  const ANZM = String(records.filter(isReport).length);
  const GSUM = head.SART === 'PV' ? '' : mbgmTotal(records).toString();
  return [{ ...head, ANZM, GSUM }, ...records, { SART: 'PE', REFP: head.REFP, ANZM }];
}

function isReport({ SART = '' }: Values): boolean {
  return /^[GR]/.test(SART);
}

function whatIsSettled({ blocks, uninsured }: Mbgm): string {
  const types = blocks.flatMap(({ bases }) => bases.map(({ type }) => type));
  const inFund = types.filter((type) => FUND_BASES.includes(type)).length;
  if (inFund === 0) return uninsured ? '4' : '2';
  if (inFund === types.length) return uninsured ? '5' : '3';
  return uninsured ? '6' : '1';
}

function blockRecords(block: MbgmBlock, { duration, assessed, uninsured }: Mbgm): Values[] {
  const { group, supplements, firstDay, lastDay, compensation, bases } = block;
  const KEUE = compensation && bases.length > 0 ? 'J' : '';
  const days = {
    regular: { VVON: String(uninsured ? 1 : firstDay), KEUE },
    casual: { FTAG: String(firstDay) },
    short: { BTAB: String(firstDay), BTBS: String(lastDay), KEUE },
  };
  const SART = RECORD_TYPES[duration][bases.length > 0 ? 'block' : 'empty'];
  return [
    { SART, BSGR: group, ERGB: supplements.join(''), ...days[duration] },
    ...bases.flatMap((base) => [
      { SART: assessed ? 'BV' : 'BS', VBTY: base.type, VBBT: base.amount },
      ...base.positions.map(({ type, percent, amount }) =>
        assessed
          ? { SART: 'V2', VPTY: type }
          : { SART: 'V1', VPTY: type, VPTA: percent, RSUM: amount },
      ),
    ]),
  ];
}
