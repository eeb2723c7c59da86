import { partnerBankAccountApi, type PartnerBankAccount } from '@kontor/contracts/payments';
import type { Context } from '#platform/context';
import { readAmount, readDate, toPage, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { printMandate } from '../letters/mandate-form.ts';
import { SENT } from '../runs/runs.ts';
import { findAccounts, getAccount, toView, type KnownAccount } from './accounts.ts';
import { addAccount, changeAccounts, removeAccount } from './changes.ts';
import { loadDirectory } from './directory.ts';

export const accountRoutes = [
  // The limit counts partners, so that no page ends among one partner's accounts.
  route(partnerBankAccountApi.list, async (context, { query }) => {
    const where = { id: query.partnerId, number: { gt: query.cursor } };
    const accounts = await findAccounts(context, where, query.limit + 1);
    const byPartner = [...Map.groupBy(accounts, ({ partner }) => partner)];
    const { items, nextCursor } = toPage(byPartner, query, ([partner]) => partner);
    const shown = items.flatMap(([, own]) => own);
    return { items: await viewsOf(context, shown), nextCursor };
  }),

  route(partnerBankAccountApi.create, async (context, { body }) =>
    view(context, await addAccount(context, body)),
  ),

  route(partnerBankAccountApi.get, (context, { params }) => view(context, params.bankAccountId)),

  route(partnerBankAccountApi.update, async (context, { params, body }) => {
    await changeAccounts(context, [{ ...body, id: params.bankAccountId }]);
    return view(context, params.bankAccountId);
  }),

  route(partnerBankAccountApi.updateMany, (context, { body }) =>
    changeAccounts(context, body.accounts, (index) => ['accounts', index]),
  ),

  route(partnerBankAccountApi.remove, (context, { params }) =>
    removeAccount(context, params.bankAccountId),
  ),

  route(partnerBankAccountApi.debits, async ({ db, companyId }, { params, query }) => {
    const debits = await db.debitMandate.findMany({
      where: { companyId, payment: { bankAccountId: params.bankAccountId, run: SENT } },
      include: { payment: { include: { run: true } } },
      orderBy: { paymentId: 'desc' },
    });
    return pageAmong(
      debits.map(({ payment, ...mandate }) => ({
        ...mandate,
        runId: payment.runId,
        date: readDate(payment.run.executionDate),
        amount: readAmount(payment.amount),
        returnedOn: readDate(payment.returnedOn),
        returnReason: payment.returnReason,
      })),
      query,
    );
  }),

  route(partnerBankAccountApi.form, (context, { params }) =>
    printMandate(context, params.bankAccountId),
  ),
];

async function view(context: Context, id: string): Promise<PartnerBankAccount> {
  return found((await viewsOf(context, [await getAccount(context, id)]))[0]);
}

async function viewsOf(
  context: Context,
  accounts: readonly KnownAccount[],
): Promise<PartnerBankAccount[]> {
  const bankOf = await loadDirectory(
    context,
    accounts.map(({ iban }) => iban),
  );
  return accounts.map((account) => ({
    ...toView(account, context.today),
    bankName: bankOf(account.iban)?.name ?? null,
  }));
}
