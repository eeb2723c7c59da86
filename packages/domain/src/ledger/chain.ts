import type { VoucherDraft } from './voucher.ts';

/**
 * The text whose SHA-256 links a closed voucher to the one before it.
 * Stored hashes depend on every byte: a field may be added only so that it is left out when empty.
 */
export function chainText(
  previousHash: string,
  journalNumber: number,
  voucher: VoucherDraft & { readonly id: string },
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
