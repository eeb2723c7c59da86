// Which entries have come before, in whatever file or format.
// Each known entry stands for one entry only, so two equal payments on one day both stay.

import type { CalendarDate } from '../calendar/index.ts';
import type { Money } from '../money/index.ts';
import { linesOf } from './lines.ts';
import { squashed } from './matching/words.ts';
import type { Statement, StatementEntry } from './statement.ts';

/** What tells an entry from the others of its day and amount. */
export interface EntryMarks {
  readonly bookingDate: CalendarDate;
  readonly amount: Money;
  readonly bankReference: string | null;
  readonly isSplit: boolean;
  /** These three are the first line's. */
  readonly iban: string | null;
  readonly endToEndId: string | null;
  readonly text: string;
}

export interface KnownStatement extends Pick<Statement, 'source' | 'opening' | 'closing'> {
  readonly entries: readonly EntryMarks[];
}

/** Formats cut and pad a text differently, but agree on how it starts. */
const COMPARED_LENGTH = 16;

export function marksOf(entry: StatementEntry): EntryMarks {
  const { bookingDate, amount, bankReference = null } = entry;
  const lines = linesOf(entry);
  const { iban = null, endToEndId = null, text = '' } = lines[0] ?? {};
  return { bookingDate, amount, bankReference, isSplit: lines.length > 1, iban, endToEndId, text };
}

/** The entries that none of the account's known statements holds. */
export function newEntries(
  statement: Statement,
  known: readonly KnownStatement[],
): StatementEntry[] {
  const earlier = predecessors(statement, known);
  const unused = Map.groupBy(
    known
      .filter((other) => !earlier.has(other))
      .flatMap(({ source, entries }) => entries.map((marks) => ({ marks, source }))),
    ({ marks }) => keyOf(marks),
  );
  return statement.entries.filter((entry) => {
    const candidates = unused.get(keyOf(entry)) ?? [];
    if (candidates.length === 0) return true;
    const own = marksOf(entry);
    const at = candidates.findIndex(({ marks, source }) =>
      source === statement.source ? areEqual(own, marks) : areAlike(own, marks),
    );
    if (at >= 0) candidates.splice(at, 1);
    return at < 0;
  });
}

function keyOf({ bookingDate, amount }: EntryMarks | StatementEntry): string {
  return `${bookingDate} ${amount.toString()}`;
}

/** The statements that this one continues, balance by balance. They cannot hold its entries. */
function predecessors(statement: Statement, known: readonly KnownStatement[]): Set<KnownStatement> {
  const found = new Set<KnownStatement>();
  for (let start = statement.opening; start;) {
    const { amount, date } = start;
    const previous = known.find(
      (other) =>
        !found.has(other) &&
        other.closing?.amount.equals(amount) &&
        other.closing.date <= date &&
        // One that opens as this one does may be this very statement.
        statement.opening?.amount.equals(other.opening?.amount ?? amount) === false,
    );
    if (previous) found.add(previous);
    start = previous?.opening;
  }
  return found;
}

function differ(first: string | null, second: string | null): boolean {
  return first !== null && second !== null && first !== second;
}

function areEqual(first: EntryMarks, second: EntryMarks): boolean {
  return !differ(first.bankReference, second.bankReference) && areAlike(first, second, Infinity);
}

function areAlike(first: EntryMarks, second: EntryMarks, length = COMPARED_LENGTH): boolean {
  // One format lists a batch's payments where another has only its sum.
  if (first.isSplit !== second.isSplit) return true;
  if (differ(first.iban, second.iban) || differ(first.endToEndId, second.endToEndId)) return false;

  const [one, other] = [squashed(first.text), squashed(second.text)];
  if (length === Infinity) return one === other;
  // Without a payer, the text is only each format's own name for a fee or a batch.
  if (!first.iban && !second.iban) return true;
  return one.includes(other.slice(0, length)) || other.includes(one.slice(0, length));
}
