// A run may have tens of thousands of payments, so they are written and read in bulk.

import type { Payment } from '@kontor/contracts/payments';
import { Money } from '@kontor/domain/money';
import { amountToPay, type Payable } from '@kontor/domain/payments';
import type { Transaction } from '@kontor/formats/sepa';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { holderOf, type KnownAccount } from '../accounts/accounts.ts';

export interface PlannedPayment {
  readonly id: string;
  readonly account: string;
  readonly bankAccountId: string | null;
  readonly name: string;
  readonly iban: string;
  readonly formerIban: string | null;
  readonly endToEndId: string;
  readonly amount: Money;
  readonly remittanceText: string;
  readonly reference: string | null;
  readonly needsAdvice: boolean;
  readonly items: readonly (Payable & { readonly id: string })[];
}

export interface Plan {
  readonly payments: readonly PlannedPayment[];
  readonly accounts: readonly KnownAccount[];
}

export function toTransaction(
  payment: PlannedPayment,
  account: KnownAccount | undefined,
): Transaction {
  const { name, iban, endToEndId, amount, remittanceText, reference } = payment;
  return {
    ...(account && holderOf(account)),
    name,
    iban,
    endToEndId,
    amount,
    remittanceText,
    reference: reference ?? undefined,
  };
}

export async function storePayments(
  { db, companyId }: Context,
  runId: string,
  payments: readonly PlannedPayment[],
): Promise<void> {
  const paymentRows = payments.map(({ items: _items, ...payment }) => ({
    ...payment,
    companyId,
    runId,
  }));
  const itemRows = payments.flatMap(({ id: paymentId, items }) =>
    items.map((item) => ({
      companyId,
      id: uuid(),
      paymentId,
      openItemId: item.id,
      amount: amountToPay(item),
      discount: item.discount,
    })),
  );
  await insertRows(db, 'Payment', paymentRows);
  await insertRows(db, 'PaymentItem', itemRows);
}

export async function paymentsOf({ db, companyId }: Context, runId: string): Promise<Payment[]> {
  const [result] = await db.$queryRaw<{ payments: Payment[] | null }[]>`
    SELECT json_agg(shown ORDER BY id) AS payments FROM (
      SELECT id, account, "bankAccountId", name, iban, "formerIban", "endToEndId", amount::text,
        "remittanceText", reference, "needsAdvice", "returnedOn", "returnReason",
        (SELECT id FROM "Voucher"
         -- Under row-level security, coalesce would keep this from using the key.
         WHERE "companyId" = payment."companyId"
           AND id = CASE WHEN "repostedAs" IS NULL THEN payment.id ELSE "repostedAs" END) AS "voucherId",
        (SELECT to_json(mandate) FROM "DebitMandate" mandate
         WHERE "companyId" = payment."companyId" AND "paymentId" = payment.id) AS mandate,
        ARRAY(
          SELECT json_build_object(
            'openItemId', item.id, 'voucherId', item."voucherId", 'number', item.number,
            'date', item.date, 'amount', paid.amount::text, 'discount', paid.discount::text)
          FROM "PaymentItem" paid
          JOIN "OpenItem" item ON (item."companyId", item.id) = (paid."companyId", paid."openItemId")
          WHERE paid."companyId" = payment."companyId" AND paid."paymentId" = payment.id
          ORDER BY paid.id) AS items
      FROM "Payment" payment
      WHERE "companyId" = ${companyId}::uuid AND "runId" = ${runId}::uuid
    ) shown`;
  return result?.payments ?? [];
}

export function toPlanned(payment: Payment): PlannedPayment {
  return {
    ...payment,
    amount: Money.of(payment.amount),
    items: payment.items.map(({ openItemId, amount, discount }) => ({
      id: openItemId,
      owed: Money.of(amount).plus(Money.of(discount)),
      discount: Money.of(discount),
    })),
  };
}
