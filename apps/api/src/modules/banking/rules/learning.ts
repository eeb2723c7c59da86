// A line that was booked to one account teaches a rule. Booking it otherwise starts the count anew.

import type { BankRule as RuleView } from '@kontor/contracts/banking';
import {
  conditionFrom,
  keyOfCondition,
  MONEY_DIRECTIONS,
  type BankLine,
  type BankRule,
} from '@kontor/domain/banking';
import { defaultAccountIn, summarise, type VoucherDraft } from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import { loadBooks } from '#modules/companies';
import { findBankAccountHolders } from '#modules/payments';
import type { Context } from '#platform/context';
import { readChoice } from '#platform/database';
import type { Prisma } from '#prisma';

export interface Lesson {
  readonly line: BankLine;
  readonly voucher: VoucherDraft;
}

export async function loadRules(
  { db, companyId }: Context,
  where: Prisma.BankRuleWhereInput = {},
  take?: number,
): Promise<RuleView[]> {
  const rows = await db.bankRule.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'asc' },
    take,
  });
  return rows.map((row) => ({ ...row, direction: readChoice(MONEY_DIRECTIONS, row.direction) }));
}

export async function learnFrom(context: Context, lessons: readonly Lesson[]): Promise<void> {
  const { db, companyId } = context;
  const transit = defaultAccountIn(await loadBooks(context, []), 'paymentsInTransit');
  const holders = await findBankAccountHolders(
    context,
    lessons.flatMap(({ line }) => line.iban ?? []),
  );
  const known = new Map<string, BankRule>(
    (await loadRules(context)).map((rule) => [keyOfCondition(rule), rule]),
  );
  const learned = new Map<string, BankRule>();
  for (const { line, voucher } of lessons) {
    const condition = conditionFrom(line);
    const { account } = summarise(voucher);
    const taxCode = voucher.lines[0]?.tax?.code ?? null;
    const saysNothing =
      account === transit || line.isReturn || holders.get(line.iban ?? '')?.includes(account);
    if (!condition || saysNothing) continue;

    const key = keyOfCondition(condition);
    const before = learned.get(key) ?? known.get(key);
    if (before?.timesBooked === null) continue;
    const repeats = before?.account === account && before.taxCode === taxCode;
    learned.set(key, {
      ...condition,
      account,
      taxCode,
      timesBooked: repeats ? before.timesBooked + 1 : 1,
    });
  }

  const rows = Array.from(learned, ([key, rule]) => ({ ...rule, key, id: uuid() }));
  await db.$executeRaw`
    INSERT INTO "BankRule" ("companyId", id, key, direction, iban, name, text, account, "taxCode", "timesBooked")
    SELECT ${companyId}::uuid, id, key, direction, iban, name, text, account, "taxCode", "timesBooked"
    FROM json_populate_recordset(NULL::"BankRule", ${JSON.stringify(rows)}::json)
    ON CONFLICT ("companyId", key) DO UPDATE
    SET account = excluded.account, "taxCode" = excluded."taxCode", "timesBooked" = excluded."timesBooked"`;
}

/** A booking that is undone was a mistake, so what it may have taught is forgotten. */
export async function unlearn({ db, companyId }: Context, line: BankLine): Promise<void> {
  const condition = conditionFrom(line);
  if (!condition) return;
  await db.bankRule.deleteMany({
    where: { companyId, key: keyOfCondition(condition), timesBooked: { not: null } },
  });
}
