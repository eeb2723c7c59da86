// Business entertainment is deductible only in part. The input VAT is deductible in full.

import { lawOn } from '../../law/index.ts';
import { ENTERTAINMENT_SHARE } from '../../law/vat/index.ts';
import { decimal } from '../../money/index.ts';
import { divideLine, type Line } from '../line.ts';
import type { VoucherDraft } from '../voucher.ts';
import type { Desk } from './desk.ts';

/** A voucher that already names the account for the rest is left as it is. */
export function splitEntertainment({ lines, date }: VoucherDraft, desk: Desk): Line[] {
  return lines.flatMap((line) => {
    const rest = desk.accounts.get(line.account)?.nonDeductibleAccount;
    if (!rest || lines.some(({ account }) => account === rest)) return line;

    const share = lawOn(ENTERTAINMENT_SHARE[desk.company.country], date).value;
    const parts = divideLine(line, [share, decimal(100).minus(share)]);
    return parts.map((part, index) => (index === 0 ? part : { ...part, account: rest }));
  });
}
