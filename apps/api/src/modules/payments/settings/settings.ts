import type { Bank } from '@kontor/contracts/companies';
import type { BankTerms, PaymentSettings, PaymentSettingsChange } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import { getBank } from '#modules/companies';
import type { Context } from '#platform/context';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';

/** The 14 days are the rulebook's, unless creditor and debtor agree on fewer. */
const USUAL = { creditorId: null, noticeDays: 14, customersInformed: false, needsApproval: false };

/** The rulebook asks for one day, and most banks' cut-off times add another. */
const USUAL_TERMS = { olderFormat: false, leadDays: 2, collects: false };

export const creditorIdMissing = defineError('creditor-id-missing', () => ({
  de: 'Für Lastschriften fehlt Ihre Gläubiger-ID. Tragen Sie sie in den SEPA-Einstellungen ein.',
  en: 'Direct debits need your creditor identifier. Enter it in the SEPA settings.',
}));

export async function getPaymentSettings({ db, companyId }: Context): Promise<PaymentSettings> {
  const stored = await db.paymentSettings.findFirst({ where: { companyId } });
  const terms = await db.bankTerms.findMany({ where: { companyId }, omit: { companyId: true } });
  const banks = await db.bank.findMany({ where: { companyId }, orderBy: { account: 'asc' } });
  return {
    ...(stored ?? { ...USUAL, version: 1 }),
    banks: banks.map(
      ({ id }) => terms.find(({ bankId }) => bankId === id) ?? { bankId: id, ...USUAL_TERMS },
    ),
  };
}

export async function changePaymentSettings(
  context: Context,
  { version, banks = [], ...fields }: PaymentSettingsChange,
): Promise<PaymentSettings> {
  const { db, companyId } = context;
  await db.paymentSettings.createMany({ data: { companyId, ...USUAL }, skipDuplicates: true });
  const data = { ...fields, ...NEXT_VERSION };
  checkUpdated(await db.paymentSettings.updateMany({ where: { companyId, version }, data }));
  for (const terms of banks) {
    const { id: bankId } = await getBank(context, terms.bankId);
    await db.bankTerms.upsert({
      where: { companyId_bankId: { companyId, bankId } },
      create: { companyId, ...terms },
      update: terms,
    });
  }
  return getPaymentSettings(context);
}

export async function getBankWithTerms(
  context: Context,
  bankId: string,
): Promise<Bank & BankTerms> {
  const { db, companyId } = context;
  const bank = await getBank(context, bankId);
  const terms = await db.bankTerms.findFirst({ where: { companyId, bankId } });
  return { ...bank, bankId, ...(terms ?? USUAL_TERMS) };
}

export async function requireCreditorId(context: Context): Promise<string> {
  const { creditorId } = await getPaymentSettings(context);
  if (!creditorId) throw creditorIdMissing();
  return creditorId;
}

/** Of the first bank, unless one is named. */
export function leadDaysOf({ banks }: PaymentSettings, bankId: string | undefined): number {
  return (banks.find((bank) => bank.bankId === (bankId ?? bank.bankId)) ?? USUAL_TERMS).leadDays;
}
