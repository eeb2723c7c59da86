// Balances come from the stored monthly sums, so they do not grow with the journal.
// Nothing is carried forward by a posting: an opening balance is the sum of all before it.

import { firstDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { RESULT_TYPES, type AccountType } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { fiscalYearAround } from '#modules/companies';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';

export interface AccountSum {
  readonly account: string;
  readonly name: string;
  readonly type: AccountType;
  readonly hasPartners: boolean;
  /** Debit positive. */
  readonly opening: Money;
  /** The part of the opening balance that vouchers within the range bring from other books. */
  readonly broughtForward: Money;
  readonly debit: Money;
  readonly credit: Money;
  readonly closing: Money;
}

export interface SumSelection {
  readonly from: Month;
  readonly to: Month;
  /** Partners one by one, in place of the ledger accounts that sum them. */
  readonly partners?: boolean;
  /** Only this account or partner. */
  readonly account?: string | undefined;
  /** Of partners, only those of this control account. */
  readonly controlAccount?: string | undefined;
  /** False leaves out the closing entries within the range. */
  readonly yearEnd?: boolean | undefined;
}

type Amounts = 'opening' | 'broughtForward' | 'debit' | 'credit';
type SumRow = Omit<AccountSum, Amounts | 'closing'> & Record<Amounts, string>;

/** Sorted by number. Accounts with neither balance nor postings are left out. */
export async function accountSums(
  context: Context,
  selection: SumSelection,
): Promise<AccountSum[]> {
  const { db, companyId } = context;
  const { from, to, partners = false, account, controlAccount, yearEnd = true } = selection;
  const yearStart = monthOf((await fiscalYearAround(context, firstDayOf(from))).start);

  const moves = partners
    ? Prisma.sql`
      SELECT account AS number, * FROM "PartnerBalance"
      ${controlAccount ? Prisma.sql`WHERE "controlAccount" = ${controlAccount}` : Prisma.empty}`
    : Prisma.sql`
      SELECT CASE WHEN type::text = ANY(${RESULT_TYPES}) AND month < ${yearStart} THEN (
               SELECT account FROM "DefaultAccount"
               WHERE "companyId" = ${companyId}::uuid AND purpose = 'retainedEarnings')
             ELSE account END AS number, balance.*
      FROM "AccountBalance" balance
      JOIN "Account" ON ("Account"."companyId", number) = (balance."companyId", account)`;

  // Materialised, or a database without statistics yet works out the sums once for each account.
  const rows = await db.$queryRaw<SumRow[]>`
    WITH sums AS MATERIALIZED (
      SELECT number, month < ${from} AS earlier, debit, credit, "openingDebit", "openingCredit"
      FROM (${moves}) moves
      WHERE "companyId" = ${companyId}::uuid AND month <= ${to}
        AND (${yearEnd} OR month < ${from} OR NOT "yearEnd")
        ${account ? Prisma.sql`AND number = ${account}` : Prisma.empty}
    )
    SELECT account.number AS account, name, type::text,
           account.number IN (
             SELECT "controlAccount" FROM "Account"
             WHERE "companyId" = ${companyId}::uuid AND "controlAccount" IS NOT NULL
           ) AS "hasPartners",
           coalesce(sum(debit - credit) FILTER (WHERE earlier), 0)::text AS opening,
           coalesce(sum("openingDebit" - "openingCredit") FILTER (WHERE NOT earlier), 0)::text
             AS "broughtForward",
           coalesce(sum(debit - "openingDebit") FILTER (WHERE NOT earlier), 0)::text AS debit,
           coalesce(sum(credit - "openingCredit") FILTER (WHERE NOT earlier), 0)::text AS credit
    FROM sums
    JOIN "Account" account
      ON account."companyId" = ${companyId}::uuid AND account.number = sums.number
    GROUP BY account.number, name, type
    HAVING sum(debit - credit) FILTER (WHERE earlier) <> 0 OR bool_or(NOT earlier)
    ORDER BY length(account.number), account.number`;

  return rows.map((row) => {
    const broughtForward = Money.of(row.broughtForward);
    const opening = Money.of(row.opening).plus(broughtForward);
    const debit = Money.of(row.debit);
    const credit = Money.of(row.credit);
    const closing = opening.plus(debit).minus(credit);
    return { ...row, opening, broughtForward, debit, credit, closing };
  });
}

/** The sums of one ledger account or partner; undefined if it has none. */
export async function sumOfAccount(
  context: Context,
  account: string,
  range: Pick<SumSelection, 'from' | 'to' | 'yearEnd'>,
): Promise<AccountSum | undefined> {
  const { db, companyId } = context;
  const partner = await db.partner.findFirst({ where: { companyId, number: account } });
  return (await accountSums(context, { ...range, account, partners: partner !== null }))[0];
}
