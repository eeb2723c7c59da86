// The mBGM of regular employments under self-assessment. Sums and counts are worked out here.

import type { Month } from '@kontor/domain/calendar';
import { defineError, type PathSegment } from '@kontor/domain/errors';
import { isSvNumber } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import type { TariffBlock } from '@kontor/domain/payroll';
import { writeDataSet, type Frame } from './frame.ts';
import { BASE, MBGM, PACKAGE, POSITION, REGULAR_BLOCK, REPORT } from './mbgm-layouts.ts';
import { record, type EldaRecord } from './record.ts';

/** A settlement's block as it stands. One without bases is reported without amounts. */
export type MbgmBlock = Omit<TariffBlock, 'total'>;

export interface MbgmReport {
  readonly kind: 'report';
  /** Must never repeat on the contribution account. */
  readonly reference: string;
  readonly svNumber: string;
  readonly familyName: string;
  readonly firstName: string;
  readonly blocks: readonly [MbgmBlock, ...MbgmBlock[]];
}

/** Takes back an earlier report whole; a correction is this and a new report. */
export interface MbgmCancellation {
  readonly kind: 'cancellation';
  readonly reference: string;
  /** The reference, SV number and total of the earlier report. */
  readonly cancels: string;
  readonly svNumber: string;
  readonly total: string;
}

export interface MbgmPackage {
  readonly reference: string;
  readonly contributionAccount: string;
  readonly employerName: string;
  readonly month: Month;
  /** Shown on the insurer's account statement. */
  readonly label?: string;
  readonly phone?: string;
  readonly email?: string;
  readonly entries: readonly (MbgmReport | MbgmCancellation)[];
}

type Path = readonly PathSegment[];

const SV_AND_FUND = '1';
const SV_ONLY = '2';

const svNumberInvalid = defineError('elda-sv-number', (p: { svNumber: string }) => ({
  de: `„${p.svNumber}“ ist keine gültige Versicherungsnummer. Berichtigen Sie sie in den Stammdaten.`,
  en: `“${p.svNumber}” is not a valid SV number. Correct it in the employee’s data.`,
}));

const referenceRepeated = defineError('elda-reference-repeated', (p: { reference: string }) => ({
  de: `Der Referenzwert „${p.reference}“ kommt mehrfach vor. Vergeben Sie jeden nur einmal.`,
  en: `The reference “${p.reference}” occurs more than once. Use each only once.`,
}));

export function writeMbgm(frame: Frame, packages: readonly MbgmPackage[]): Buffer {
  refuseRepeatedReferences(packages);
  const records = packages.flatMap((each, at) => packageRecords(each, ['packages', at]));
  return writeDataSet(MBGM, frame, records);
}

function refuseRepeatedReferences(packages: readonly MbgmPackage[]): void {
  const seen = new Set<string>();
  for (const [at, each] of packages.entries()) {
    for (const { reference } of [each, ...each.entries]) {
      const key = `${each.contributionAccount} ${reference}`;
      if (seen.has(key)) throw referenceRepeated({ reference }).at('packages', at);
      seen.add(key);
    }
  }
}

function packageRecords(input: MbgmPackage, path: Path): EldaRecord[] {
  const { entries } = input;
  const shared = { REFP: input.reference, ANZM: String(entries.length) };
  const start = {
    ...shared,
    SART: 'PS',
    BKNR: input.contributionAccount,
    DGNA: input.employerName,
    MPKE: input.label,
    JAGB: 'N',
    DTEL: input.phone,
    MAIL: input.email,
    BZRM: input.month,
    GSUM: Money.sum(entries.map(signedTotal)).toString(),
  };
  return [
    record(PACKAGE, start, ['REFP', 'BKNR', 'DGNA', 'BZRM'], path),
    ...entries.flatMap((entry, at) => entryRecords(entry, [...path, 'entries', at])),
    record(PACKAGE, { ...shared, SART: 'PE' }),
  ];
}

function signedTotal(entry: MbgmReport | MbgmCancellation): Money {
  if (entry.kind === 'cancellation') return Money.of(entry.total).negated();
  const positions = entry.blocks.flatMap((block) => block.bases).flatMap((base) => base.positions);
  return Money.sum(positions.map((position) => Money.of(position.amount)));
}

function entryRecords(entry: MbgmReport | MbgmCancellation, path: Path): EldaRecord[] {
  if (!isSvNumber(entry.svNumber)) throw svNumberInvalid(entry).at(...path, 'svNumber');
  const shared = { REFW: entry.reference, VSNR: entry.svNumber };
  if (entry.kind === 'cancellation') {
    const values = { ...shared, SART: 'R1', REFU: entry.cancels, VSUM: entry.total };
    return [record(REPORT, values, ['REFW', 'REFU'], path)];
  }

  const hasFund = entry.blocks.some((block) => block.bases.some((base) => base.type === 'BV'));
  const values = {
    ...shared,
    SART: 'G1',
    FANA: entry.familyName,
    VONA: entry.firstName,
    VSUM: signedTotal(entry).toString(),
    VERG: hasFund ? SV_AND_FUND : SV_ONLY,
  };
  return [
    record(REPORT, values, ['REFW', 'FANA', 'VONA'], path),
    ...entry.blocks.flatMap((block, at) => blockRecords(block, [...path, 'blocks', at])),
  ];
}

function blockRecords({ group, firstDay, bases }: MbgmBlock, path: Path): EldaRecord[] {
  const block = { SART: bases.length > 0 ? 'T1' : 'T4', BSGR: group, VVON: String(firstDay) };
  return [
    record(REGULAR_BLOCK, block, ['BSGR'], path),
    ...bases.flatMap((base) => [
      record(BASE, { SART: 'BS', VBTY: base.type, VBBT: base.amount }, ['VBTY'], path),
      ...base.positions.map(({ type, percent, amount }) =>
        record(POSITION, { SART: 'V1', VPTY: type, VPTA: percent, RSUM: amount }, ['VPTY'], path),
      ),
    ]),
  ];
}
