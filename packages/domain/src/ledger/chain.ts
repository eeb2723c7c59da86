import type { Money } from '../money/index.ts';
import type { VoucherDraft } from './voucher.ts';

type WithTextAmounts<Value> = Value extends Money
  ? Money | string
  : Value extends object
    ? { readonly [Key in keyof Value]: WithTextAmounts<Value[Key]> }
    : Value;

/** An amount may be its text with two decimals, which is what the chain holds of it. */
export type ChainedVoucher = WithTextAmounts<VoucherDraft> & { readonly id: string };

/**
 * The text whose SHA-256 links a closed voucher to the one before it.
 * Stored hashes depend on every byte: a field may be added only so that it is left out when empty.
 */
export function chainText(
  previousHash: string,
  journalNumber: number,
  voucher: ChainedVoucher,
): string {
  const { id, type, number, date, postingDate, text, amount, foreign, reversesId } = voucher;
  const lines = voucher.lines.map((line) => ({
    role: line.role,
    account: line.account,
    side: line.side,
    amount: line.amount,
    foreignAmount: line.foreignAmount,
    tax: line.tax && [line.tax.code, line.tax.rate, line.tax.amount],
    text: line.text,
    branch: line.branch,
    costCentre: line.costCentre,
    costObject: line.costObject,
    spread: line.spread && [line.spread.from, line.spread.to],
    serviceDate: line.serviceDate,
  }));
  return JSON.stringify({
    previousHash,
    journalNumber,
    id,
    type,
    number,
    reference: voucher.reference,
    date,
    postingDate,
    yearEnd: voucher.yearEnd || undefined,
    text,
    amount,
    foreign: foreign && [foreign.currency, foreign.rate, foreign.amount],
    ownVatId: voucher.ownVatId,
    partnerVatId: voucher.partnerVatId,
    reversesId,
    lines,
  });
}
