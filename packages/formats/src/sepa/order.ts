import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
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

export interface Transfer extends AccountHolder {
  readonly endToEndId: string;
  readonly amount: Money;
  readonly remittanceText?: string | undefined;
}

export interface CreditTransferOrder {
  readonly profile: SepaProfile;
  /** Banks detect a file that is sent twice by this. */
  readonly messageId: string;
  /** Whole seconds with a zone: `2026-03-31T09:30:00Z`. */
  readonly createdAt: string;
  /** The address is written only where it is needed: in Germany, for payees outside the EEA. */
  readonly debtor: AccountHolder;
  readonly executionDate: CalendarDate;
  /** Marks the payments as wages, which keeps their single amounts off the statement. */
  readonly isSalary: boolean;
  readonly transfers: readonly Transfer[];
}
