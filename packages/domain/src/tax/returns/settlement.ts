// The posting of the amount due: the VAT accounts give up what the return reports.

import type { Line } from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import type { TaxCode } from '../index.ts';
import { isTaxAmount, type TaxSum } from './tax-sum.ts';

/** Debit positive. */
export interface AccountAmount {
  readonly account: string;
  readonly amount: Money;
}

/** Foreign VAT is claimed back abroad, so its account is none of the return's. */
export function vatAccountsOf(code: TaxCode): string[] {
  if (code.taxCase === 'foreign-input-vat' || isTaxAmount(code)) return [];
  return [code.taxAccount, code.selfAssessedAccount].filter((account) => account !== null);
}

/** What the sums have put on their codes' VAT accounts. */
export function taxByAccount(sums: readonly TaxSum[]): AccountAmount[] {
  return sums.flatMap(({ code, tax }) => {
    if (vatAccountsOf(code).length === 0) return [];
    return [
      ...(code.taxAccount ? [{ account: code.taxAccount, amount: tax }] : []),
      ...(code.selfAssessedAccount
        ? [{ account: code.selfAssessedAccount, amount: tax.negated() }]
        : []),
    ];
  });
}

export function totalOn(account: string, amounts: readonly AccountAmount[]): Money {
  return Money.sum(amounts.filter((part) => part.account === account).map(({ amount }) => amount));
}

/** The form taxes a period's total, the books each invoice. Positive if the form asks for more. */
export function roundingOf(reported: readonly AccountAmount[], due: Money): Money {
  return due.plus(Money.sum(reported.map(({ amount }) => amount)));
}

interface Settlement {
  readonly reported: readonly AccountAmount[];
  readonly due: Money;
  /** By earlier versions of the return; only the difference is posted. */
  readonly posted: readonly AccountAmount[];
  readonly settlementAccount: string;
  readonly roundingAccount: string;
}

export function settlementLines(settlement: Settlement): Line[] {
  const { reported, due, posted, settlementAccount, roundingAccount } = settlement;
  const parts = [
    { account: settlementAccount, amount: due.negated() },
    ...[...reported, ...posted].map(({ account, amount }) => ({
      account,
      amount: amount.negated(),
    })),
    { account: roundingAccount, amount: roundingOf(reported, due) },
  ];
  return [...new Set(parts.map(({ account }) => account))]
    .map((account) => ({ account, amount: totalOn(account, parts) }))
    .filter(({ amount }) => !amount.isZero())
    .map(({ account, amount }, index) => ({
      role: index === 0 ? 'account' : 'contra',
      account,
      side: amount.isNegative() ? 'credit' : 'debit',
      amount: amount.abs(),
    }));
}
