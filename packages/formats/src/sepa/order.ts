import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import type { Amendment, Scheme, Sequence, Speed } from '@kontor/domain/payments';
import type { SepaProfile } from './characters.ts';

export interface PostalAddress {
  readonly street?: string | undefined;
  readonly buildingNumber?: string | undefined;
  readonly postcode?: string | undefined;
  readonly town: string;
  /** ISO 3166, two letters. */
  readonly country: string;
}

export interface AccountHolder {
  /** As the bank has it, since the bank compares name and IBAN. */
  readonly name: string;
  readonly iban: string;
  /** Needed only for an account outside the EEA. */
  readonly bic?: string | undefined;
  readonly address?: PostalAddress | undefined;
}

export interface Transaction extends AccountHolder {
  readonly endToEndId: string;
  readonly amount: Money;
  readonly remittanceText?: string | undefined;
  /** A structured reference. It is sent in place of the text. */
  readonly reference?: string | undefined;
}

export interface Transfer extends Transaction {
  /** Marks an Austrian Finanzamtszahlung. */
  readonly isTax?: boolean;
}

export interface Debit extends Transaction {
  readonly mandateId: string;
  readonly signedOn: CalendarDate;
  readonly sequence: Sequence;
  readonly amendment?: Amendment | null;
  /** The customer, where the account is someone else's. */
  readonly ultimateDebtor?: string | undefined;
}

/** What the own bank expects. */
export interface Dialect {
  readonly profile: SepaProfile;
  /** The versions of 2009, pain.001.001.03 and pain.008.001.02. */
  readonly olderFormat?: boolean;
}

export interface Order extends Dialect {
  /** Banks detect a file that is sent twice by this. */
  readonly messageId: string;
  /** Whole seconds with a zone: `2026-03-31T09:30:00Z`. */
  readonly createdAt: string;
  readonly executionDate: CalendarDate;
}

export interface CreditTransferOrder extends Order {
  /** The address is written only where it is needed: in Germany, for payees outside the EEA. */
  readonly debtor: AccountHolder;
  /** Marks the payments as wages, which keeps their single amounts off the statement. */
  readonly isSalary: boolean;
  readonly speed?: Speed | undefined;
  readonly transfers: readonly Transfer[];
}

export interface DirectDebitOrder extends Order {
  readonly creditor: AccountHolder;
  readonly creditorId: string;
  /** Schemes never share a file. */
  readonly scheme: Scheme;
  readonly debits: readonly Debit[];
}
