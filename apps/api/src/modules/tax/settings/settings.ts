import { INTERVAL_LABELS, vatSettingsApi, type VatSettings } from '@kontor/contracts/tax';
import { defineError } from '@kontor/domain/errors';
import { FILING_INTERVALS } from '@kontor/domain/tax/returns';
import { wording } from '@kontor/domain/wording';
import { checkLedgerAccount } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { readChoice } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';

/** Other income without VAT. */
const ROUNDING_ACCOUNTS = { EKR: '4820', SKR03: '2700', SKR04: '4830' };

const spanInvalid = defineError('on-receipt-span-invalid', () => ({
  de: 'Die Istversteuerung braucht einen ersten Monat, und der letzte darf nicht davor liegen.',
  en: 'Taxation on receipt needs a first month, and the last must not come before it.',
}));

export const settingsRoutes = [
  route(vatSettingsApi.get, loadSettings),

  route(vatSettingsApi.update, async (context, { body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const before = await loadSettings(context);
    const { onReceiptFrom, onReceiptTo } = { ...before, ...fields };
    if (onReceiptTo && (!onReceiptFrom || onReceiptTo < onReceiptFrom)) {
      throw spanInvalid().at('onReceiptTo');
    }
    await checkLedgerAccount(context, fields.roundingAccount, 'roundingAccount');
    await db.vatSettings.createMany({ data: { companyId, ...before }, skipDuplicates: true });
    const data = { ...fields, ...NEXT_VERSION };
    checkUpdated(await db.vatSettings.updateMany({ where: { companyId, version }, data }));
    return loadSettings(context);
  }),
];

export async function loadSettings({ db, companyId }: Context): Promise<VatSettings> {
  const omit = { companyId: true } as const;
  const stored = await db.vatSettings.findUnique({ where: { companyId }, omit });
  if (stored) {
    return {
      ...stored,
      interval: readChoice(FILING_INTERVALS, stored.interval),
      salesListInterval: readChoice(FILING_INTERVALS, stored.salesListInterval),
    };
  }
  const { country, chart } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  return {
    interval: 'monthly',
    salesListInterval: 'monthly',
    extended: false,
    onReceiptFrom: null,
    onReceiptTo: null,
    inputOnPayment: country === 'AT',
    exemption: null,
    roundingAccount: ROUNDING_ACCOUNTS[chart],
    version: 1,
  };
}

export const settingsSubject: ChangeSubject = {
  key: 'vat-settings',
  label: wording('Einstellungen der Umsatzsteuer', 'VAT settings'),
  right: 'ledger:read',
  title: [],
  fields: {
    interval: { label: wording('Voranmeldung', 'VAT return'), choices: INTERVAL_LABELS },
    salesListInterval: {
      label: wording('Zusammenfassende Meldung', 'EC sales list'),
      choices: INTERVAL_LABELS,
    },
    extended: wording('Dauerfristverlängerung', 'Standing extension'),
    onReceiptFrom: wording('Istversteuerung ab', 'Taxation on receipt from'),
    onReceiptTo: wording('Istversteuerung bis', 'Taxation on receipt to'),
    inputOnPayment: wording('Vorsteuer erst bei Zahlung', 'Input VAT on payment'),
    exemption: wording('Ziffer der Befreiung', 'Number of the exemption'),
    roundingAccount: wording('Konto für Rundungsdifferenzen', 'Account for rounding differences'),
  },
};
