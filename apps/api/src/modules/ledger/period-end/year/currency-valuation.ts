// The valuation is posted in period 13 and taken back in the next year. The items keep their
// own rates, so a payment still posts the whole difference that it realises.

import type { FiscalYear } from '@kontor/contracts/companies';
import type { CurrencyValuation } from '@kontor/contracts/ledger';
import { addDays, addMonths, monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { debitPositive, otherSide, type VoucherDraft } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { lock, readMoney } from '#platform/database';
import { openBatch } from '../../batches/batches.ts';
import { accountFor } from '../../reports/vocabulary.ts';
import { ownerOf } from '../../vouchers/owner.ts';
import { postVouchers } from '../../vouchers/post.ts';
import { undoVouchersOf } from '../../vouchers/undo.ts';
import { VALUATION, valueHoldings, type ValuedHolding } from './holdings.ts';

/** Debits `account`; a loss is negative. */
interface Adjustment {
  readonly account: string;
  readonly resultAccount: string;
  readonly amount: Money;
}

const TEXT = wording('Kursbewertung', 'Currency valuation');
const TAKEN_BACK = wording('Auflösung Kursbewertung', 'Reversal of currency valuation');

export async function readCurrencyValuation(
  context: Context,
  year: FiscalYear,
): Promise<CurrencyValuation> {
  const holdings = await valueHoldings(context, year.end);
  const posted = await postedAdjustments(context, year);
  return {
    holdings: holdings.map((holding) => ({
      ...holding,
      foreignAmount: holding.foreignAmount.toString(),
      bookValue: holding.bookValue.toString(),
      valueAtRate: holding.valueAtRate.toString(),
      adjustment: holding.adjustment.toString(),
    })),
    adjustment: Money.sum(holdings.map(({ adjustment }) => adjustment)).toString(),
    posted: Money.sum(posted.map(({ amount }) => amount)).toString(),
    upToDate: (await missingAdjustments(context, holdings, posted)).length === 0,
    hasVouchers: posted.length > 0,
  };
}

/** Posts only what differs from the runs before. */
export async function postCurrencyValuation(
  context: Context,
  year: FiscalYear,
): Promise<{ batchId: string | null }> {
  const { db, language } = context;
  const owner = ownerOf(VALUATION, year.id);
  await lock(db, owner);
  const holdings = await valueHoldings(context, year.end);
  const missing = await missingAdjustments(
    context,
    holdings,
    await postedAdjustments(context, year),
  );
  if (missing.length === 0) return { batchId: null };

  const name = `${TEXT[language]} ${year.name}`;
  const head = { type: 'BB', number: `KB-${year.name}` };
  const nextYear = await firstUnlockedDay(context, addDays(year.end, 1));
  const closing = { ...head, date: year.end, postingDate: year.end, yearEnd: true, text: name };
  const opening = {
    ...head,
    date: nextYear,
    postingDate: nextYear,
    text: `${TAKEN_BACK[language]} ${year.name}`,
  };
  const drafts = missing.flatMap((adjustment) => [
    { ...closing, ...linesOf(adjustment) },
    { ...opening, ...linesOf({ ...adjustment, amount: adjustment.amount.negated() }) },
  ]);
  const batchId = await openBatch(context, name, owner);
  await postVouchers(context, drafts, { batchId, owner });
  return { batchId };
}

export async function undoCurrencyValuation(context: Context, year: FiscalYear): Promise<void> {
  const owner = ownerOf(VALUATION, year.id);
  await lock(context.db, owner);
  await undoVouchersOf(context, owner);
}

function linesOf({
  account,
  resultAccount,
  amount,
}: Adjustment): Pick<VoucherDraft, 'amount' | 'lines'> {
  const side = amount.isNegative() ? 'credit' : 'debit';
  return {
    amount: amount.abs(),
    lines: [
      { role: 'account', account, side, amount: amount.abs() },
      { role: 'contra', account: resultAccount, side: otherSide(side), amount: amount.abs() },
    ],
  };
}

async function firstUnlockedDay(context: Context, date: CalendarDate): Promise<CalendarDate> {
  const where = { companyId: context.companyId, month: monthOf(date) };
  const locked = await context.db.periodLock.findFirst({ where });
  return locked ? firstUnlockedDay(context, addMonths(date, 1)) : date;
}

async function postedAdjustments(
  { db, companyId }: Context,
  year: FiscalYear,
): Promise<Adjustment[]> {
  const vouchers = await db.voucher.findMany({
    where: {
      companyId,
      owner: ownerOf(VALUATION, year.id),
      yearEnd: true,
      reversesId: null,
      reversedBy: null,
    },
  });
  return vouchers.map(({ account, contraAccount, side, amount }) => ({
    account,
    resultAccount: contraAccount ?? '',
    amount: debitPositive({ side, amount: readMoney(amount) }),
  }));
}

/** Gains and losses are kept apart, as the statements show them. */
async function missingAdjustments(
  context: Context,
  holdings: readonly ValuedHolding[],
  posted: readonly Adjustment[],
): Promise<Adjustment[]> {
  const gains = await accountFor('exchangeGain')(context);
  const losses = await accountFor('exchangeLoss')(context);
  const parts = [
    ...holdings.map(({ ledgerAccount: account, adjustment: amount }) => ({
      account,
      resultAccount: amount.isNegative() ? losses : gains,
      amount,
    })),
    ...posted.map((adjustment) => ({ ...adjustment, amount: adjustment.amount.negated() })),
  ];
  const pairs = Map.groupBy(parts, ({ account, resultAccount }) => `${account} ${resultAccount}`);
  return [...pairs.values()]
    .map((own) => own.reduce((sum, part) => ({ ...sum, amount: sum.amount.plus(part.amount) })))
    .filter(({ amount }) => !amount.isZero());
}
