import type { CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import type { BmdDialect, CostShare } from '@kontor/domain/exchange';
import type { Side } from '@kontor/domain/ledger';
import type { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { matchHeader, readTable, type TableFile } from '../tables/index.ts';
import { BMD_COLUMNS, COST_AMOUNT, type BmdValues } from './columns.ts';

/** A row as the file states it. Amounts are debit positive; what is gross depends on the accounts. */
export interface BmdBooking extends BmdValues {
  readonly line: number;
  readonly account: string;
  readonly contraAccount: string;
  readonly date: CalendarDate;
  readonly amount: Money;
  /** Of `account`. An amount with the other side's sign is a reversal. */
  readonly side: Side;
  /** Where its cost rows name several cost centres. */
  readonly costShares?: readonly CostShare[] | undefined;
}

export interface BmdFile {
  readonly rows: BmdBooking[];
  readonly errors: KontorError[];
  readonly warnings: KontorError[];
}

const BOOKING = 0;
const COST_SPLIT = 1;
const SIDES: Partial<Record<number, Side>> = { 1: 'debit', 2: 'credit' };

const fieldUnusable = defineError('bmd-field-unusable', (p: { column: string }) => ({
  de: `${p.column}: Der Wert fehlt oder passt nicht. Berichtigen Sie ihn in der Datei.`,
  en: `${p.column}: the value is missing or does not fit. Correct it in the file.`,
}));

const recordUnsupported = defineError('bmd-record-unsupported', (p: { type: number }) => ({
  de: `Die Satzart ${p.type} liest Kontor nicht, nur Buchungen (0) und Kostenzeilen (1). Lassen Sie die Zeile aus.`,
  en: `Kontor does not read the record type ${p.type}, only bookings (0) and cost rows (1). Leave the row out.`,
}));

const contraNotImplied = defineError('bmd-contra-not-implied', () =>
  wording(
    'gegenbuchkz: Kontor liest nur Zeilen mit E, die ihre Gegenbuchung enthalten. Exportieren Sie Einzelbuchungen.',
    'gegenbuchkz: Kontor reads only rows with E, which imply their contra posting. Export single bookings.',
  ),
);

const costRowIncomplete = defineError('bmd-cost-row-incomplete', () =>
  wording(
    'Jede Kostenzeile einer Aufteilung braucht eine Kostenstelle und einen Betrag, alle mit demselben Vorzeichen. Berichtigen Sie die Zeilen unter dieser.',
    'Each cost row of a split needs a cost centre and an amount, all with the same sign. Correct the rows below this one.',
  ),
);

/** The dialect whose headings the table has more of, and how many that is. */
export function bmdDialectOf(file: TableFile): { dialect: BmdDialect; score: number } | undefined {
  const ntcs = matchHeader(file, BMD_COLUMNS.ntcs);
  if (!ntcs.fits) return undefined;
  const old = matchHeader(file, BMD_COLUMNS['5.5']);
  return old.recognised > ntcs.recognised
    ? { dialect: '5.5', score: old.recognised }
    : { dialect: 'ntcs', score: ntcs.recognised };
}

/** Throws what is wrong with the file as a whole; damaged rows come back as `errors`. */
export function readBmd(file: TableFile, dialect: BmdDialect, today: CalendarDate): BmdFile {
  const {
    rows: records,
    errors,
    warnings,
  } = readTable(file, [...BMD_COLUMNS[dialect], COST_AMOUNT], { today });
  const rows: BmdBooking[] = [];
  for (const [index, { line, values }] of records.entries()) {
    if (values.recordType === COST_SPLIT) continue;
    let end = index + 1;
    while (records[end]?.values.recordType === COST_SPLIT) end++;
    const costs = records.slice(index + 1, end).map((record) => record.values);
    const row = attempt(() => ({
      ...toBooking(line, values, dialect),
      costCentre: costs[0]?.costCentre ?? values.costCentre,
      costShares: costs.length > 1 ? sharesOf(costs) : undefined,
    }));
    if (row instanceof KontorError) errors.push(row.at(line));
    else rows.push(row);
  }
  return { rows, errors, warnings };
}

function sharesOf(costs: readonly (BmdValues & { costAmount?: Money | undefined })[]): CostShare[] {
  const shares = costs.map(({ costCentre, costAmount, amount }) => {
    const part = costAmount ?? amount;
    if (!costCentre || !part || part.isZero()) throw costRowIncomplete();
    return { costCentre, amount: part };
  });
  if (new Set(shares.map(({ amount }) => amount.sign())).size > 1) throw costRowIncomplete();
  return shares;
}

function toBooking(line: number, values: BmdValues, dialect: BmdDialect): BmdBooking {
  const refuse = (key: keyof BmdValues): never => {
    const column = BMD_COLUMNS[dialect].find((spec) => spec.key === key)?.label.de ?? key;
    throw fieldUnusable({ column }).at(key);
  };
  const account = (key: 'account' | 'contraAccount'): string =>
    /^\d{1,9}$/.test(values[key] ?? '') ? unpadded(values[key] ?? '') : refuse(key);

  if (values.recordType !== BOOKING) throw recordUnsupported({ type: values.recordType });
  if (!/^E?$/i.test(values.contraMark ?? '')) throw contraNotImplied();
  const amount = values.amount ?? refuse('amount');
  return {
    ...values,
    line,
    account: account('account'),
    contraAccount: account('contraAccount'),
    number: values.number && unpadded(values.number),
    date: values.date ?? values.postingDate ?? refuse('date'),
    amount,
    side: SIDES[values.sideCode ?? (amount.isNegative() ? 2 : 1)] ?? refuse('sideCode'),
  };
}

/** A pass through a spreadsheet drops leading zeros, so they never count. */
function unpadded(digits: string): string {
  return digits.replace(/^0+(?=\d+$)/, '');
}
