// A Finanzamtszahlung is a run of one transfer without open items.

import {
  taxPaymentApi,
  type NewTaxPayment,
  type PaymentRun,
  type TaxPaymentDefaults,
} from '@kontor/contracts/payments';
import { defineError, KontorError } from '@kontor/domain/errors';
import { defaultAccountIn } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { nextTargetDay, taxAllocationText, type TaxEntry } from '@kontor/domain/payments';
import { SEPA_LIMITS } from '@kontor/formats/sepa';
import { v7 as uuid } from 'uuid';
import { checkLedgerAccount, getCompany, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { insertRows, readAmount } from '#platform/database';
import { route } from '#platform/http';
import { startRun, storeRun } from '../runs/create.ts';
import { getRun, SENT } from '../runs/runs.ts';
import { sendRun } from '../runs/send.ts';
import { getPaymentSettings } from '../settings/settings.ts';

/** Enough for two years of VAT and payroll taxes. */
const ENTRIES_RECALLED = 100;

const onlyInAustria = defineError('tax-payment-only-in-austria', () => ({
  de: 'Eine Finanzamtszahlung geht auf ein österreichisches Konto. Prüfen Sie die IBAN.',
  en: 'A Finanzamtszahlung goes to an Austrian account. Check the IBAN.',
}));

const nothingDue = defineError('tax-payment-not-positive', () => ({
  de: 'Die Gutschriften decken die Abgaben; es ist nichts zu überweisen.',
  en: 'The credits cover the taxes; there is nothing to transfer.',
}));

const tooManyEntries = defineError('tax-payment-too-long', () => ({
  de: 'So viele Abgaben haben in einer Überweisung nicht Platz. Teilen Sie sie auf zwei auf.',
  en: 'So many taxes do not fit into one transfer. Split them into two.',
}));

const accountMissing = defineError('tax-account-missing', (kind: string) => ({
  de: `Wählen Sie das Sachkonto für die Abgabenart ${kind}.`,
  en: `Choose the ledger account for the tax ${kind}.`,
}));

export const taxPaymentRoutes = [
  route(taxPaymentApi.defaults, taxPaymentDefaults),
  route(taxPaymentApi.create, (context, { body }) => createTaxPayment(context, body)),
];

/** Like any run, it waits if the company asks for approval. */
export async function createTaxPayment(
  context: Context,
  order: NewTaxPayment,
): Promise<PaymentRun> {
  const { db, companyId } = context;
  const { bankId, executionDate, name, iban } = order;
  if (!iban.startsWith('AT')) throw onlyInAustria().at('iban');
  const defaults = await taxPaymentDefaults(context);
  const entries = await withAccounts(context, order, defaults);
  const amount = Money.sum(entries.map((entry) => entry.amount));
  if (!amount.isPositive()) throw nothingDue();
  const remittanceText = taxAllocationText(entries);
  if (remittanceText.length > SEPA_LIMITS.remittanceText) throw tooManyEntries();

  const run = await startRun(context, {
    bankId,
    executionDate,
    direction: 'transfer',
    speed: 'normal',
    isTax: true,
  });
  const payment = {
    id: uuid(),
    account: entries[0]?.account ?? '',
    bankAccountId: null,
    name,
    iban,
    formerIban: defaults.iban === iban ? null : defaults.iban,
    endToEndId: order.taxNumber,
    amount,
    remittanceText,
    reference: null,
    needsAdvice: false,
    items: [],
  };
  await storeRun(context, run, [payment]);
  await insertRows(
    db,
    'TaxPaymentEntry',
    entries.map((entry) => ({ ...entry, companyId, id: uuid(), runId: run.id })),
  );
  if (!(await getPaymentSettings(context)).needsApproval) {
    await sendRun(context, run, { payments: [payment], accounts: [], items: new Map() });
  }
  return getRun(context, run.id);
}

/** The IBAN is never derived from the tax number: offices merge and accounts change. */
async function taxPaymentDefaults(context: Context): Promise<TaxPaymentDefaults> {
  const { db, companyId, today } = context;
  const where = { companyId, run: { ...SENT, isTax: true } };
  const last = await db.payment.findFirst({ where, orderBy: { id: 'desc' } });
  const used = await db.taxPaymentEntry.findMany({
    where,
    distinct: 'kind',
    orderBy: { id: 'desc' },
  });
  const paid = await db.taxPaymentEntry.findMany({
    where: { companyId, run: { cancelledAt: null, payments: { some: { returnedOn: null } } } },
    include: { run: true },
    orderBy: { id: 'desc' },
    take: ENTRIES_RECALLED,
  });
  return {
    paid: paid.map(({ kind, period, amount, run }) => ({
      kind,
      period,
      amount: readAmount(amount),
      number: run.number,
    })),
    executionDate: nextTargetDay(today),
    taxNumber: last?.endToEndId ?? (await getCompany(context)).taxNumber,
    name: last?.name ?? 'Finanzamt Österreich',
    iban: last?.iban ?? null,
    accounts: {
      U: defaultAccountIn(await loadBooks(context, []), 'vatSettlement'),
      ...Object.fromEntries(used.map(({ kind, account }) => [kind, account])),
    },
  };
}

async function withAccounts(
  context: Context,
  order: NewTaxPayment,
  { accounts }: TaxPaymentDefaults,
): Promise<(TaxEntry & { account: string })[]> {
  const entries = [];
  for (const [
    index,
    { kind, period, amount, account = accounts[kind] },
  ] of order.entries.entries()) {
    if (!account) throw accountMissing(kind).at('entries', index, 'account');
    await checkLedgerAccount(context, account, 'account').catch((error: unknown) => {
      throw error instanceof KontorError ? error.at('entries', index) : error;
    });
    entries.push({ kind, period, account, amount: Money.of(amount) });
  }
  return entries;
}
