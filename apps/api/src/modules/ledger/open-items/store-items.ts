import {
  debitPositive,
  KIND_RULES,
  termsFrom,
  VOUCHER_KINDS,
  type PaymentTerms,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows, readRate } from '#platform/database';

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
  const items: object[] = [];
  const clearings: object[] = [];

  for (const voucher of vouchers) {
    const { id: voucherId, number, date, text } = voucher;
    voucher.lines.forEach((line, position) => {
      const { account } = line;
      if (!accounts.has(account)) return;
      const id = uuid();
      const amount = debitPositive(line);
      const terms = termsFrom(date, termsOf(voucher.type, account));
      const dueDate = voucher.dueDate ?? terms.dueDate;
      const item = { companyId, id, voucherId, position, account, number, date, text, amount };
      items.push({ ...item, openAmount: amount, ...terms, dueDate });

      for (const clearing of position === 0 ? (voucher.clearings ?? []) : []) {
        const source = { sourceId: id, voucherId, date: voucher.postingDate };
        clearings.push({ companyId, id: uuid(), ...source, ...clearing });
      }
    });
  }
  await insertRows(db, 'OpenItem', items);
  await insertRows(db, 'Clearing', clearings);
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
    partners.map(({ number, netDays, discountDays, discountPercent }) => [
      number,
      { netDays, discountDays, discountPercent: readRate(discountPercent) },
    ]),
  );
  return (type, account) =>
    types.some(({ code }) => code === type) ? terms.get(account) : undefined;
}
