// Loads what the books know that bears on a bank's open lines.

import type { Expected, Knowledge } from '@kontor/domain/banking';
import { addDays, type CalendarDate } from '@kontor/domain/calendar';
import { defaultAccountIn, HOME_CURRENCY } from '@kontor/domain/ledger';
import { getCompany, loadBooks } from '#modules/companies';
import { findOpenItems } from '#modules/ledger';
import { findBankAccountHolders, findSentBatches, findSentPayments } from '#modules/payments';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { ownerOfLines, type OwnBank } from '../own-banks.ts';
import { loadRules } from '../rules/learning.ts';
import type { StoredLine } from './stored.ts';

interface Span {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

type ExpectedRow = Omit<Expected, 'amount'> & { amount: string };

const DAYS_AROUND = 14;

/** `lines` are in the order of their dates, and not empty. */
export async function loadKnowledge(
  context: Context,
  bank: OwnBank,
  lines: readonly StoredLine[],
): Promise<Knowledge> {
  const { db, companyId, today } = context;
  const span = {
    from: addDays(lines[0]?.bookingDate ?? today, -DAYS_AROUND),
    to: addDays(lines.at(-1)?.bookingDate ?? today, DAYS_AROUND),
  };
  const books = await loadBooks(context, []);
  const transitAccount = defaultAccountIn(books, 'paymentsInTransit');
  const endToEndIds = lines.flatMap(({ endToEndId }) => endToEndId ?? []);
  const mandateIds = lines.flatMap(({ isReturn, mandateId }) => (isReturn && mandateId) || []);
  const payments = await findSentPayments(context, { endToEndIds, mandateIds });
  const batches = await findSentBatches(context, span);
  const currency = bank.currency === HOME_CURRENCY ? null : bank.currency;
  const items = await findOpenItems(context, { currency, reservedBy: null });
  return {
    items: items.sort((a, b) => a.date.localeCompare(b.date)),
    partners: await db.account.findMany({
      where: { companyId, controlAccount: { not: null } },
      select: { number: true, name: true },
    }),
    holders: await findBankAccountHolders(
      context,
      lines.flatMap(({ iban }) => iban ?? []),
    ),
    rules: await loadRules(context),
    sentPayments: payments.map(({ direction, amount, ...payment }) => ({
      ...payment,
      amount: direction === 'debit' ? amount : amount.negated(),
    })),
    sentBatchIds: new Set(
      batches.flatMap((batch) => [batch.messageId, batch.paymentInformationId]),
    ),
    inTransit: (await sumsInTransit(context, transitAccount, span)).map(toExpected),
    enteredByHand: (await enteredByHand(context, bank, span)).map(toExpected),
    transitAccount,
    chargesAccount: defaultAccountIn(books, 'bankCharges'),
    graceDays: (await getCompany(context)).discountGraceDays,
  };
}

function toExpected(row: ExpectedRow): Expected {
  return { ...row, amount: readMoney(row.amount) };
}

/** A run's vouchers share their number and date. What a line has answered no longer waits. */
function sumsInTransit(
  { db, companyId }: Context,
  account: string,
  { from, to }: Span,
): Promise<ExpectedRow[]> {
  return db.$queryRaw`
    WITH sums AS (
      SELECT min(voucher.id::text) AS id, number, line."postingDate"::text AS date,
        sum(CASE line.side WHEN 'debit' THEN line.amount ELSE -line.amount END) AS amount
      FROM "Line" line
      JOIN "Voucher" voucher ON (voucher."companyId", voucher.id) = (line."companyId", line."voucherId")
      WHERE line."companyId" = ${companyId}::uuid AND line.account = ${account}
        AND line."postingDate" BETWEEN ${from}::date AND ${to}::date
      GROUP BY number, line."postingDate"
    )
    SELECT id, number, date, amount::text FROM sums
    WHERE amount <> 0
      AND (SELECT sum(sign(other.amount)) FROM sums other WHERE abs(other.amount) = abs(sums.amount))
        * sign(amount) > 0`;
}

function enteredByHand(
  { db, companyId }: Context,
  bank: OwnBank,
  { from, to }: Span,
): Promise<ExpectedRow[]> {
  return db.$queryRaw`
    SELECT voucher.id, number, line."postingDate"::text AS date,
      (CASE line.side WHEN 'debit' THEN 1 ELSE -1 END
        * CASE WHEN ${bank.currency === HOME_CURRENCY} THEN line.amount
               ELSE coalesce(line."foreignAmount", 0) END)::text AS amount
    FROM "Line" line
    JOIN "Voucher" voucher ON (voucher."companyId", voucher.id) = (line."companyId", line."voucherId")
    WHERE line."companyId" = ${companyId}::uuid AND line.account = ${bank.account}
      AND line."postingDate" BETWEEN ${from}::date AND ${to}::date AND NOT line.opening
      AND owner IS DISTINCT FROM ${ownerOfLines(bank)} AND "reversesId" IS NULL
      AND NOT EXISTS (
        SELECT FROM "Voucher" reversal
        WHERE reversal."companyId" = voucher."companyId" AND reversal."reversesId" = voucher.id)
      AND voucher.id NOT IN (
        SELECT unnest("voucherIds") FROM "BankLine" taken
        JOIN "BankStatement" statement
          ON (statement."companyId", statement.id) = (taken."companyId", taken."statementId")
        WHERE taken."companyId" = ${companyId}::uuid AND state = 'entered'
          AND "bankId" = ${bank.id}::uuid)`;
}
