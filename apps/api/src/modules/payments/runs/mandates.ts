import { defineError } from '@kontor/domain/errors';
import { amendmentOf, standingOf, type Scheme } from '@kontor/domain/payments';
import type { Debit } from '@kontor/formats/sepa';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { found } from '#platform/errors';
import type { KnownAccount } from '../accounts/accounts.ts';
import { requireCreditorId } from '../settings/settings.ts';
import { toTransaction, type Plan } from './payments.ts';
import type { RunHead } from './runs.ts';

const onlyOneDebit = defineError('mandate-allows-one-debit', ({ partnerName }: KnownAccount) => ({
  de: `Das Mandat von ${partnerName} erlaubt nur noch einen Einzug. Wählen Sie Posten mit derselben Zahlungsreferenz.`,
  en: `The mandate of ${partnerName} allows only one more debit. Choose items with the same reference.`,
}));

/** Stores each payment's mandate as it stands now, and answers with the debits for the file. */
export async function recordMandates(
  context: Context,
  run: RunHead,
  { payments, accounts }: Plan,
): Promise<(Debit & { scheme: Scheme })[]> {
  const { db, companyId } = context;
  const creditor = {
    creditorId: await requireCreditorId(context),
    creditorName: (await getCompany(context)).name,
  };
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const used = new Set<KnownAccount>();

  const entries = payments.map((payment) => {
    const account = found(byId.get(payment.bankAccountId ?? ''));
    if (account.kind !== 'recurring' && used.has(account)) throw onlyOneDebit(account).at('items');
    used.add(account);
    const { history, scheme } = account;
    const { sequence, validUntil } = standingOf(account, history, run.executionDate);
    const mandate = {
      mandateId: found(account.mandateId),
      signedOn: found(account.signedOn),
      scheme,
      sequence,
    };
    const amendment = amendmentOf({ ...mandate, ...creditor, iban: payment.iban }, history);
    const ultimateDebtor = payment.name === account.partnerName ? undefined : account.partnerName;
    return {
      debit: { ...toTransaction(payment, account), ...mandate, amendment, ultimateDebtor },
      row: {
        companyId,
        paymentId: payment.id,
        ...mandate,
        ...creditor,
        validUntil,
        amended: amendment !== null,
      },
    };
  });
  await db.debitMandate.deleteMany({ where: { companyId, payment: { runId: run.id } } });
  await insertRows(
    db,
    'DebitMandate',
    entries.map(({ row }) => row),
  );
  return entries.map(({ debit }) => debit);
}
