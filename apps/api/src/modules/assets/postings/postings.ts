// Each asset's part in a voucher is kept, so that a run knows what has been posted.

import { PURPOSE_LABELS, type AssetSettings } from '@kontor/contracts/assets';
import type { Bearer, PostingAccounts, PostingPurpose, Rounding } from '@kontor/domain/assets';
import type { Month } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { Prisma } from '#prisma';
import { queryAtOnce } from '../plans/years.ts';
import type { References } from '../checks/references.ts';

/** What is posted for which asset between which accounts. One that nobody has chosen is null. */
export interface Subject {
  readonly assetId: string;
  readonly number: string;
  readonly name: string;
  readonly purpose: PostingPurpose;
  readonly debitAccount: string | null;
  readonly creditAccount: string | null;
}

export interface Posting extends Subject, Bearer {
  readonly amount: Money;
  readonly reverses?: boolean;
}

const accountUnusable = defineError(
  'depreciation-account-unusable',
  (p: Subject & { account: string }) => ({
    de: `${p.number} ${p.name}: Das Konto ${p.account} fehlt oder ist gesperrt. Ändern Sie die Anlage oder das Konto.`,
    en: `${p.number} ${p.name}: the account ${p.account} is missing or blocked. Change the asset or the account.`,
  }),
);

const accountMissing = defineError('asset-account-missing', (p: Subject) => ({
  de: `${p.number} ${p.name}: Für „${PURPOSE_LABELS[p.purpose].de}“ ist kein Konto gewählt. Tragen Sie es in der Anlage oder in den Einstellungen ein.`,
  en: `${p.number} ${p.name}: no account is chosen for “${PURPOSE_LABELS[p.purpose].en}”. Enter it in the asset or in the settings.`,
}));

/** The asset's own accounts, and for the others those of the settings. */
export function accountsOf(
  asset: Omit<PostingAccounts, 'writeUpAccount'> & { rounding: Rounding },
  settings: AssetSettings,
): PostingAccounts & { rounding: Rounding } {
  const { account, accumulatedAccount, expenseAccount, rounding } = asset;
  return {
    account,
    accumulatedAccount,
    expenseAccount,
    rounding,
    specialAccount: asset.specialAccount ?? settings.specialAccount,
    unscheduledAccount: asset.unscheduledAccount ?? settings.unscheduledAccount,
    gainValueAccount: asset.gainValueAccount ?? settings.gainValueAccount,
    lossValueAccount: asset.lossValueAccount ?? settings.lossValueAccount,
    writeUpAccount: settings.writeUpAccount,
  };
}

export function accountObstacles(
  { accounts }: References,
  subjects: readonly Subject[],
): KontorError[] {
  return subjects.flatMap((subject) => {
    const { purpose, debitAccount, creditAccount } = subject;
    return (purpose === 'imputed' ? [debitAccount] : [debitAccount, creditAccount]).flatMap(
      (account) => {
        if (account === null) return accountMissing(subject);
        return (accounts.get(account)?.blocked ?? true)
          ? accountUnusable({ ...subject, account })
          : [];
      },
    );
  });
}

/** The sums of what stands in these months: in the ledger or, if `imputed`, in cost accounting. */
export async function loadPosted(
  context: Context,
  from: Month,
  to: Month,
  imputed = false,
): Promise<Posting[]> {
  const sums = await queryAtOnce<Omit<Posting, 'amount'> & { amount: string }>(
    context,
    Prisma.sql`
      SELECT "assetId", min(number) AS number, min(name) AS name, purpose, "debitAccount",
             "creditAccount", branch, "costCentre", "costObject", sum(amount)::text AS amount
      FROM "AssetPosting" posting
      WHERE "companyId" = ${context.companyId}::uuid AND month BETWEEN ${from} AND ${to}
        AND (purpose = 'imputed') = ${imputed}
        AND ("runId" IS NULL OR "runId" NOT IN (
          SELECT id FROM "DepreciationRun" WHERE "undoneAt" IS NOT NULL))
      GROUP BY 1, 4, 5, 6, 7, 8, 9 HAVING sum(amount) <> 0`,
  );
  return sums.map((sum) => ({ ...sum, amount: Money.of(sum.amount) }));
}

export async function storePostings(
  { db, companyId }: Context,
  origin: { month: Month } & ({ runId: string } | { eventId: string }),
  postings: readonly Posting[],
): Promise<void> {
  const rows = postings.map((posting) => ({
    companyId,
    id: uuid(),
    ...origin,
    reverses: false,
    ...posting,
  }));
  await insertRows(db, 'AssetPosting', rows);
}

export function totalOf(parts: readonly { amount: Money }[]): Money {
  return Money.sum(parts.map(({ amount }) => amount));
}
