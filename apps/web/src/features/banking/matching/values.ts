import type { Booking, BookingPart, ProposedLine } from '@kontor/contracts/banking';
import { amount } from '@kontor/contracts/endpoint';
import { Money } from '@kontor/domain/money';

/** As the tax code, it says "no tax" where an empty field leaves it to the account. */
export const NO_TAX = '-';

export interface PartValues extends Required<Omit<BookingPart, 'taxCode' | 'text'>> {
  taxCode: string;
}

export type Values = { parts: PartValues[]; postingDate: string };

export function newPart(share: string): PartValues {
  return { account: '', amount: share, taxCode: '', costCentre: '', clearing: [] };
}

export function valuesOf({ proposal, amount: whole }: ProposedLine): Values {
  const parts = proposal?.booking.parts.map((part) => ({
    ...newPart(part.amount),
    ...part,
    taxCode: part.taxCode === null ? NO_TAX : (part.taxCode ?? ''),
  }));
  return { parts: parts?.length ? parts : [newPart(whole)], postingDate: '' };
}

/** Zero while what is typed is no amount. */
export function amountOf(part: PartValues): Money {
  return amount.safeParse(part.amount).success ? Money.of(part.amount) : Money.zero;
}

export function toBooking({ parts, postingDate }: Values, { proposal }: ProposedLine): Booking {
  // The payment is taken back only as long as the line still goes where the return belongs.
  const isReturn = parts[0]?.account === proposal?.booking.parts[0]?.account;
  return {
    postingDate,
    returnedPaymentId: isReturn ? proposal?.booking.returnedPaymentId : undefined,
    parts: parts.map((part) => ({
      ...part,
      taxCode: part.taxCode === NO_TAX ? null : part.taxCode,
    })),
  };
}
