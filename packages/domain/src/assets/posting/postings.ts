// What the ledger must hold for an asset from the start of a fiscal year up to a month.
// Acquisitions, later cost, grants and proceeds come with their own invoices and are not among it.

import { monthOf, type Month } from '../../calendar/index.ts';
import { given, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { depreciationDue } from './due.ts';
import type { Rounding } from '../facts.ts';
import { ORDINARY, type LineKind } from '../year/lines.ts';
import { LINE_LABELS, type LineValues, type YearValues } from '../year/values.ts';

export const DEPRECIATION_PURPOSES = ['depreciation', 'special', 'unscheduled'] as const;
export const POSTING_PURPOSES = [
  ...DEPRECIATION_PURPOSES,
  'disposal',
  'transfer',
  'write-up',
  'reserve',
  'imputed',
] as const;
export type PostingPurpose = (typeof POSTING_PURPOSES)[number];

/** An account that nobody has chosen is null. */
export interface PostingAccounts {
  readonly account: string;
  /** If set, depreciation is credited here and the asset account keeps the cost. */
  readonly accumulatedAccount: string | null;
  readonly expenseAccount: string;
  readonly specialAccount: string | null;
  readonly unscheduledAccount: string | null;
  readonly gainValueAccount: string | null;
  readonly lossValueAccount: string | null;
  readonly writeUpAccount: string | null;
}

export interface DuePosting {
  readonly purpose: PostingPurpose;
  readonly debitAccount: string | null;
  readonly creditAccount: string | null;
  readonly due: Figure;
}

/** The account that a movement names for itself: that of its write-off, or of its target. */
export type AccountOfMovement = (movementId: string | undefined) => string | null | undefined;

export function duePostings(
  year: YearValues,
  month: Month,
  accounts: PostingAccounts & { readonly rounding: Rounding },
  accountOf: AccountOfMovement,
): DuePosting[] {
  const { expenseAccount, specialAccount, unscheduledAccount, rounding } = accounts;
  const creditAccount = accounts.accumulatedAccount ?? accounts.account;
  const charges: [PostingPurpose, string | null, readonly LineKind[]][] = [
    ['depreciation', expenseAccount, ORDINARY],
    ['special', specialAccount, ['special']],
    ['unscheduled', unscheduledAccount, ['unscheduled', 'reserve-deduction']],
  ];
  const depreciation = charges
    .filter(([, , kinds]) => year.lines.some(({ kind }) => kinds.includes(kind)))
    .map(([purpose, account, kinds]) => ({
      purpose,
      debitAccount: account ?? expenseAccount,
      creditAccount,
      due: depreciationDue(year, month, rounding, kinds),
    }));
  const movements = year.lines
    .filter(({ date }) => monthOf(date) <= month)
    .flatMap((line) => postingsOfLine(line, accounts, accountOf(line.movementId)));
  return [...depreciation.filter(({ due }) => !due.value.isZero()), ...movements];
}

/** Zero counts as a gain. */
export function isGain({ proceeds = '0', valueChange }: LineValues): boolean {
  return !Money.of(proceeds).plus(Money.of(valueChange)).isNegative();
}

/** What a movement posts when it is entered. Depreciation goes out with the runs. */
export function postingsOfLine(
  line: LineValues,
  accounts: PostingAccounts,
  named: string | null | undefined,
): DuePosting[] {
  const { account, accumulatedAccount } = accounts;
  function post(
    purpose: PostingPurpose,
    debitAccount: string | null,
    creditAccount: string | null,
    amount: Money,
  ): DuePosting[] {
    if (amount.isZero() || (debitAccount !== null && debitAccount === creditAccount)) return [];
    return [{ purpose, debitAccount, creditAccount, due: given(LINE_LABELS[line.kind], amount) }];
  }
  const value = (): Money => Money.of(line.valueChange);
  const accumulated = (): Money => Money.of(line.costChange).minus(value());
  const kept = accumulatedAccount ?? account;
  const leave = (purpose: PostingPurpose, to: string | null): DuePosting[] => [
    ...post(purpose, to, account, value().negated()),
    ...post(purpose, kept, account, accumulated().negated()),
  ];

  switch (line.kind) {
    case 'disposal':
    case 'partial-disposal':
      return leave(
        'disposal',
        named ?? accounts[isGain(line) ? 'gainValueAccount' : 'lossValueAccount'],
      );
    case 'transfer-out':
      return leave('transfer', named ?? null);
    case 'transfer-in':
      return post('transfer', account, kept, accumulated());
    case 'write-up':
      return post('write-up', kept, accounts.writeUpAccount, value());
    default:
      return [];
  }
}
