// The assets set against the ledger, account by account.

import { standingAt } from '@kontor/domain/assets';
import { monthOf, type Month } from '@kontor/domain/calendar';
import { FIXED_ASSET_POSITIONS } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { accountSums, loadPositions } from '#modules/ledger';
import { requireRight, type Context } from '#platform/context';
import { defineReport, reportLink } from '#platform/reports';
import { loadHeld } from '../plans/held.ts';
import { findDifferences } from '../runs/differences.ts';
import { loadSettings } from '../settings/settings.ts';
import { amountColumn, YEAR, yearOf } from './selection.ts';
import { loadHolder } from '../settings/holder.ts';

export interface Reconciled {
  readonly account: string;
  readonly name: string;
  /** What the account should hold by the plans of the posted book. Debit positive. */
  readonly assets: Money;
  /** What a run up to the month would still post to it. */
  readonly unposted: Money;
  readonly ledger: Money;
  /** Zero where they agree. */
  readonly difference: Money;
}

/**
 * At the end of the month, for every account that an asset is kept on or that the balance sheet
 * shows among the fixed assets. A company that keeps no assets here has nothing to reconcile.
 */
export async function reconcileAssets(context: Context, month: Month): Promise<Reconciled[]> {
  const { db, companyId } = context;
  if (!(await db.asset.findFirst({ where: { companyId }, select: { id: true } }))) return [];
  const year = await yearOf(context, month);
  const scope = { holder: await loadHolder(context), settings: await loadSettings(context) };

  const planned = new Map<string | null, Money>();
  for (const { asset, values } of await loadHeld(context, scope.settings.postedBook, year)) {
    const { cost, value } = standingAt(values, month, asset.rounding);
    add(planned, asset.account, cost);
    add(planned, asset.accumulatedAccount ?? asset.account, value.minus(cost));
  }
  const open = new Map<string | null, Money>();
  for (const { debitAccount, creditAccount, amount } of await findDifferences(context, scope, {
    kind: 'period',
    month,
  })) {
    add(open, debitAccount, amount);
    add(open, creditAccount, amount.negated());
  }

  const sums = await accountSums(context, { from: monthOf(year.start), to: month });
  const balances = new Map(sums.map(({ account, closing }) => [account, closing]));
  return [...(await loadPositions(context)).values()].flatMap(
    ({ number: account, name, position }) => {
      const ledger = balances.get(account) ?? Money.zero;
      const isFixed = FIXED_ASSET_POSITIONS.some((one) => one === position) && !ledger.isZero();
      if (!planned.has(account) && !isFixed) return [];
      const assets = planned.get(account) ?? Money.zero;
      const unposted = open.get(account) ?? Money.zero;
      return {
        account,
        name,
        assets,
        unposted,
        ledger,
        difference: ledger.plus(unposted).minus(assets),
      };
    },
  );
}

export const reconciliation = defineReport({
  key: 'asset-reconciliation',
  title: wording('Abstimmung Anlagen', 'Asset reconciliation'),
  description: wording(
    'Die Buchwerte der Anlagen gegen die Salden ihrer Konten',
    'The book values of the assets against the balances of their accounts',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { to: YEAR },
  async rows(context, { to }) {
    requireRight(context, 'ledger:read');
    return (await reconcileAssets(context, to)).map((row) => ({ ...row, to }));
  },
  columns: {
    account: { label: wording('Konto', 'Account'), type: 'text', width: 8 },
    name: { label: wording('Bezeichnung', 'Name'), type: 'text', width: 36 },
    ledger: {
      ...amountColumn('Saldo', 'Balance', 14),
      link: ({ account, to }) => reportLink('account-sheet', { account, to }),
    },
    unposted: amountColumn('Noch zu buchen', 'Still to post', 14),
    assets: {
      ...amountColumn('Anlagen', 'Assets', 14),
      link: ({ account, to }) =>
        reportLink('asset-register', { to, fromKey: account, toKey: account }),
    },
    difference: amountColumn('Differenz', 'Difference', 14),
  },
  notes: async () => [
    wording(
      'Eine Differenz heißt meist: Ein Kauf ist gebucht, aber nicht als Anlage erfasst (plus), oder umgekehrt (minus).',
      'A difference usually means that a purchase is booked but not entered as an asset (plus), or the reverse (minus).',
    ),
  ],
});

function add(sums: Map<string | null, Money>, account: string | null, amount: Money): void {
  sums.set(account, amount.plus(sums.get(account) ?? Money.zero));
}
