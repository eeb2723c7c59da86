import {
  debitPositive,
  KIND_RULES,
  termsFrom,
  VOUCHER_KINDS,
  type Line,
  type PaymentTerms,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows, readRate } from '#platform/database';
import { storeClearings } from './clearings.ts';

export type PostedVoucher = VoucherDraft & { readonly id: string };

/** Makes an item of each line on one of `accounts`, and stores what the vouchers clear. */
export async function storeOpenItems(
  context: Context,
  vouchers: readonly PostedVoucher[],
  accounts: ReadonlySet<string>,
): Promise<void> {
  if (accounts.size === 0) return;
  const { db, companyId } = context;
  const termsOf = await loadTerms(context, accounts);
  const items = vouchers.flatMap((voucher) =>
    voucher.lines.flatMap((line, position) =>
      accounts.has(line.account)
        ? { voucher, row: itemRow(voucher, line, position, termsOf(voucher.type, line.account)) }
        : [],
    ),
  );
  await insertRows(
    db,
    'OpenItem',
    items.map(({ row }) => ({ companyId, ...row })),
  );

  const clearings = items.flatMap(({ voucher, row }) => {
    const source = { sourceId: row.id, voucherId: voucher.id, date: voucher.postingDate };
    return row.position === 0
      ? (voucher.clearings ?? []).map((clearing) => ({ ...source, ...clearing }))
      : [];
  });
  await storeClearings(context, clearings);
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
  };
}

/** Only invoices and credit notes take the partner's terms; all else is due at once. */
async function loadTerms(
  { db, companyId }: Context,
  accounts: ReadonlySet<string>,
): Promise<(type: string, account: string) => PaymentTerms | undefined> {
  const kinds = VOUCHER_KINDS.filter((kind) => KIND_RULES[kind].hasTerms);
  const types = await db.voucherType.findMany({ where: { companyId, kind: { in: kinds } } });
  const partners = await db.partner.findMany({
    where: { companyId, number: { in: [...accounts] } },
  });
  const terms = new Map(
    partners.map((partner) => [
      partner.number,
      {
        ...partner,
        discountPercent: readRate(partner.discountPercent),
        secondDiscountPercent: readRate(partner.secondDiscountPercent),
      },
    ]),
  );
  return (type, account) =>
    types.some(({ code }) => code === type) ? terms.get(account) : undefined;
}
