// What can happen to a run while it waits: a text is changed, or the run is released.

import { defineError } from '@kontor/domain/errors';
import { SEPA_LIMITS, sepaText } from '@kontor/formats/sepa';
import { getBank } from '#modules/companies';
import { lockItemsForClearing, releaseItems } from '#modules/ledger';
import type { Context } from '#platform/context';
import { checkDeleted, checkUpdated, NEXT_VERSION } from '#platform/errors';
import { findAccounts, type KnownAccount } from '../accounts/accounts.ts';
import { accountObstacle } from '../proposal/obstacles.ts';
import { getPaymentSettings } from '../settings/settings.ts';
import { paymentsOf, toPlanned, type PlannedPayment } from './payments.ts';
import { lockRun, ownerOfRun, type StoredRun } from './runs.ts';
import { sendRun } from './send.ts';

const notWaiting = defineError(
  'payment-run-not-waiting',
  () => ({
    de: 'Dieser Lauf ist bereits freigegeben oder storniert.',
    en: 'This run has already been released or cancelled.',
  }),
  'conflict',
);

const ownRun = defineError(
  'approval-by-other',
  () => ({
    de: 'Sie haben diesen Lauf vorbereitet. Bitten Sie eine zweite Person, ihn freizugeben.',
    en: 'You have prepared this run. Ask a second person to release it.',
  }),
  'forbidden',
);

const ibanChanged = defineError(
  'iban-changed-meanwhile',
  ({ name }: PlannedPayment) => ({
    de: `Die IBAN von ${name} wurde inzwischen geändert. Stornieren Sie den Lauf und erstellen Sie ihn neu.`,
    en: `The IBAN of ${name} has been changed meanwhile. Cancel the run and create it again.`,
  }),
  'conflict',
);

const textGrows = defineError('remittance-too-long', (length: number) => ({
  de: `Mit den Zeichen der Bank geschrieben hat der Text ${length} Zeichen. Kürzen Sie ihn auf ${SEPA_LIMITS.remittanceText}.`,
  en: `Spelt with the bank's characters, the text has ${length} of them. Shorten it to ${SEPA_LIMITS.remittanceText}.`,
}));

const taxTextFixed = defineError('tax-text-fixed', () => ({
  de: 'Der Text einer Finanzamtszahlung ist vorgeschrieben. Stornieren Sie sie und erfassen Sie sie neu.',
  en: 'The text of a tax payment is prescribed. Cancel the payment and enter it again.',
}));

/** `version` is the one that the approver has seen. */
export async function releaseRun(context: Context, runId: string, version: number): Promise<void> {
  const run = await lockWaitingRun(context, runId);
  checkUpdated({ count: Number(run.version === version) });
  const { needsApproval } = await getPaymentSettings(context);
  if (needsApproval && run.preparedByIds.includes(context.user.id)) throw ownRun();

  const payments = (await paymentsOf(context, run.id)).map(toPlanned);
  const accounts = await findAccounts(context, {
    number: { in: payments.map(({ account }) => account) },
  });
  if (!run.isTax) checkAccounts(run, payments, accounts);

  const owner = ownerOfRun(run);
  const itemIds = payments.flatMap((payment) => payment.items.map(({ id }) => id));
  const items = await lockItemsForClearing(context, itemIds, owner);
  await releaseItems(context, owner);
  await sendRun(context, run, { payments, accounts, items });
}

export async function rewordPayment(
  context: Context,
  { runId, paymentId }: { runId: string; paymentId: string },
  { remittanceText, reference }: { remittanceText: string | null; reference: string | null },
): Promise<void> {
  const { db, companyId, user } = context;
  const run = await lockWaitingRun(context, runId);
  if (run.isTax) throw taxTextFixed();
  const { profile } = await getBank(context, run.bankId);
  const text = sepaText(remittanceText ?? '', profile);
  if (text.length > SEPA_LIMITS.remittanceText) throw textGrows(text.length).at('remittanceText');

  const data = { remittanceText: reference ? '' : text, reference };
  checkDeleted(await db.payment.updateMany({ where: { companyId, runId, id: paymentId }, data }));
  await db.paymentRun.updateMany({
    where: { companyId, id: runId },
    data: { preparedByIds: [...new Set([...run.preparedByIds, user.id])], ...NEXT_VERSION },
  });
}

async function lockWaitingRun(context: Context, id: string): Promise<StoredRun> {
  const run = await lockRun(context, id);
  if (run.state !== 'waiting') throw notWaiting();
  return run;
}

/** Accounts and mandates may have changed while the run waited. */
function checkAccounts(
  run: StoredRun,
  payments: readonly PlannedPayment[],
  accounts: readonly KnownAccount[],
): void {
  const byId = new Map(accounts.map((account) => [account.id, account]));
  for (const payment of payments) {
    const account = byId.get(payment.bankAccountId ?? '');
    if (account?.iban !== payment.iban) throw ibanChanged(payment);
    const obstacle = accountObstacle(account, run);
    if (obstacle) throw obstacle.error;
  }
}
