// Each line on an account that keeps open items becomes an item.

import {
  debitPositive,
  termsFrom,
  type Line,
  type PaymentTerms,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import type { Setting } from '../vouchers/setting.ts';
import type { NewClearing } from './clearings.ts';

export type PostedVoucher = VoucherDraft & { readonly id: string };

/** The vouchers' items, and what these clear. */
export function openItemRows(
  companyId: string,
  vouchers: readonly PostedVoucher[],
  setting: Setting,
): { items: object[]; clearings: NewClearing[] } {
  const items = vouchers.flatMap((voucher) =>
    voucher.lines.flatMap((line, position) =>
      setting.keepsOpenItems(line.account)
        ? {
            voucher,
            row: itemRow(voucher, line, position, setting.termsOf(voucher.type, line.account)),
          }
        : [],
    ),
  );
  const clearings = items.flatMap(({ voucher, row }) => {
    const source = { sourceId: row.id, voucherId: voucher.id, date: voucher.postingDate };
    return row.position === 0
      ? (voucher.clearings ?? []).map((clearing) => ({ ...source, ...clearing }))
      : [];
  });
  return { items: items.map(({ row }) => ({ companyId, ...row })), clearings };
}

function itemRow(
  voucher: PostedVoucher,
  line: Line,
  position: number,
  usual: PaymentTerms | undefined,
): { id: string; position: number } & Record<string, unknown> {
  const amount = debitPositive(line);
  const foreignAmount =
    voucher.foreign && line.foreignAmount && debitPositive({ ...line, amount: line.foreignAmount });
  const terms = termsFrom(voucher.date, usual, voucher.terms);
  return {
    id: uuid(),
    voucherId: voucher.id,
    position,
    account: line.account,
    number: voucher.reference ?? voucher.number,
    date: voucher.date,
    text: voucher.itemText ?? line.text ?? voucher.text,
    amount,
    openAmount: amount,
    currency: foreignAmount && voucher.foreign?.currency,
    foreignAmount,
    openForeignAmount: foreignAmount,
    ...terms,
    dueDate: voucher.dueDate ?? terms.dueDate,
    taxedLikeItemId: voucher.taxedLikeItemId,
    openingTaxCode: voucher.openingTax?.code,
    openingTaxRate: voucher.openingTax?.rate,
  };
}
