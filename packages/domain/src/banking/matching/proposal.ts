import type { CalendarDate } from '../../calendar/index.ts';
import type { Allocation, OpenItem } from '../../ledger/index.ts';
import type { Money } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { BankRule } from './rules.ts';

/** A share of a line and where it goes. It has the sign of the money. */
interface Part {
  readonly account: string;
  readonly amount: Money;
  /** Left out, the account decides; null means no tax. */
  readonly taxCode?: string | null | undefined;
  readonly allocations?: readonly Allocation<OpenItem>[];
}

export interface Proposal {
  /** Safe to book without a look. */
  readonly sure: boolean;
  readonly reasons: readonly Wording[];
  readonly parts: readonly Part[];
  /** The line takes this payment of a run back. */
  readonly returnedPaymentId?: string;
  /** Somebody has entered the line by hand, as this voucher. Then there are no parts. */
  readonly enteredAs?: string;
}

/** Money that the books expect on the statement, with its sign there. */
export interface Expected {
  readonly id: string;
  /** The voucher's number. */
  readonly number: string;
  readonly date: CalendarDate;
  readonly amount: Money;
}

export interface SentPayment {
  readonly id: string;
  readonly endToEndId: string;
  readonly executionDate: CalendarDate;
  readonly mandateId: string | null;
  /** With the sign that it has on the statement. */
  readonly amount: Money;
}

/** What the books know that bears on a bank's lines. */
export interface Knowledge {
  /** Open, and in the bank account's currency. Oldest first. */
  readonly items: readonly OpenItem[];
  readonly partners: readonly { readonly number: string; readonly name: string }[];
  /** Partners' numbers by IBAN. */
  readonly holders: ReadonlyMap<string, readonly string[]>;
  readonly rules: readonly BankRule[];
  readonly sentPayments: readonly SentPayment[];
  /** The ids of our payment files and their blocks. */
  readonly sentBatchIds: ReadonlySet<string>;
  /** The sums that wait on the transit account. */
  readonly inTransit: readonly Expected[];
  /** Postings on the bank's ledger account that came from no statement. */
  readonly enteredByHand: readonly Expected[];
  readonly transitAccount: string;
  readonly chargesAccount: string;
  readonly graceDays: number;
}
