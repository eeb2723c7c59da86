import { foreignCurrencyOf, type VoucherEntry } from '@kontor/contracts/ledger';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { debitPositive, KIND_RULES, ownAmounts } from '@kontor/domain/ledger';
import type { Desk } from '@kontor/domain/ledger/review';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { findOpenItems } from './open-items.ts';

const MOST_ITEMS = 500;

const overdueCleared = defineError('overdue-items-cleared', (p: { numbers: string }) => ({
  de: `Die Zahlung gleicht das Konto aus. Überfällig war: ${p.numbers}.`,
  en: `The payment settles the account. Overdue were: ${p.numbers}.`,
}));

/** A payment that names no items but brings the account to zero clears them all. */
export async function quickClearing(
  context: Context,
  typed: VoucherEntry,
  desk: Desk,
): Promise<{ clearing?: VoucherEntry['clearing']; warnings: KontorError[] }> {
  const none = { warnings: [] };
  const account = desk.accounts.get(typed.account);
  const kind = desk.voucherTypes.get(typed.type)?.kind;
  const amount = Money.of(typed.amount);
  if (typed.clearing || !kind || !KIND_RULES[kind].isPayment || !amount.isPositive()) return none;
  if (!account?.keepsOpenItems || !(desk.company.quickClearing || account.quickClearing))
    return none;

  const currency = foreignCurrencyOf(typed, desk) ?? null;
  const items = await findOpenItems(context, { account: account.number, currency }, MOST_ITEMS + 1);
  const open = Money.sum(items.map((item) => ownAmounts(item).openAmount));
  const settles = open.plus(debitPositive({ side: KIND_RULES[kind].side, amount })).isZero();
  if (!settles || items.length > MOST_ITEMS || items.some(({ reservedBy }) => reservedBy))
    return none;

  const overdue = items.filter(
    (item) => item.dueDate < typed.date && item.openAmount.sign() === open.sign(),
  );
  const numbers = overdue.map(({ number }) => number).join(', ');
  return {
    clearing: items.map((item) => ({
      openItemId: item.id,
      amount: ownAmounts(item).openAmount.abs().toString(),
    })),
    warnings: numbers ? [overdueCleared({ numbers }).at('clearing')] : [],
  };
}
