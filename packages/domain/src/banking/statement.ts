import type { CalendarDate } from '../calendar/index.ts';
import { compact } from '../identifiers/index.ts';
import { Money } from '../money/index.ts';

export const STATEMENT_SOURCES = ['camt.053', 'camt.052', 'mt940', 'table'] as const;
export type StatementSource = (typeof STATEMENT_SOURCES)[number];

interface Balance {
  readonly amount: Money;
  readonly date: CalendarDate;
}

/** One payment within an entry. Name and IBAN are the other side's. */
export interface Transaction {
  readonly amount?: Money | undefined;
  readonly name?: string | undefined;
  readonly iban?: string | undefined;
  readonly text?: string | undefined;
  readonly endToEndId?: string | undefined;
  /** The id of the file or payment block in which we ordered it. */
  readonly batchId?: string | undefined;
  readonly mandateId?: string | undefined;
  readonly isReturn?: boolean | undefined;
  readonly returnReason?: string | undefined;
  readonly isSalary?: boolean | undefined;
}

/** One movement of the balance. Money in is positive. */
export interface StatementEntry {
  readonly line: number;
  readonly amount: Money;
  readonly bookingDate: CalendarDate;
  readonly reversal: boolean;
  readonly bankReference?: string | undefined;
  /** The bank's name for the kind of entry. */
  readonly bookingText?: string | undefined;
  readonly batchId?: string | undefined;
  readonly transactions: readonly Transaction[];
}

export interface Statement {
  readonly source: StatementSource;
  /** An IBAN, or bank code and account number. A table may name none. */
  readonly account: string | undefined;
  readonly currency: string | undefined;
  readonly number?: string | undefined;
  readonly opening?: Balance | undefined;
  readonly closing?: Balance | undefined;
  /** Only the booked ones. */
  readonly entries: readonly StatementEntry[];
  readonly notBookedCount: number;
}

/** What the entries leave unexplained between the two balances. */
export function gapOf({ opening, closing, entries }: Statement): Money {
  if (!opening || !closing) return Money.zero;
  return closing.amount.minus(opening.amount).minus(Money.sum(entries.map(({ amount }) => amount)));
}

type Balances = Pick<Statement, 'opening' | 'closing'>;

/** By how much a statement fails to continue the earlier ones, which come oldest first. */
export function gapBefore({ opening }: Balances, others: readonly Balances[]): Money {
  if (!opening) return Money.zero;
  const previous = others.findLast(
    ({ closing }) => closing && closing.date <= opening.date,
  )?.closing;
  // The reports of one day all open with the same balance.
  const continues = others.some((other) =>
    [other.closing, other.opening].some((balance) => balance?.amount.equals(opening.amount)),
  );
  return previous && !continues ? opening.amount.minus(previous.amount) : Money.zero;
}

const BANK_CODE_DIGITS: Readonly<Record<string, number>> = { AT: 5, DE: 8 };

/** Whether a statement's account, spelled as `AT61…`, `37040044/532013000` or the like, is this one. */
export function isAccountOf(iban: string, stated: string): boolean {
  const text = compact(stated);
  if (text.includes(iban)) return true;
  const digits = BANK_CODE_DIGITS[iban.slice(0, 2)];
  if (!digits) return false;

  const [bankCode, number] = [iban.slice(4, 4 + digits), iban.slice(4 + digits)];
  const parts = /^(?:\/\/AT)?(?:(\d+)\/)?(\d+)(?:\/?[A-Z]{3})?$/.exec(text);
  if (!parts) return false;
  return (parts[1] ?? bankCode) === bankCode && BigInt(parts[2] ?? '') === BigInt(number);
}
