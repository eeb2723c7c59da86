import {
  dunningSettings,
  dunningSettingsApi,
  type DunningSettings,
} from '@kontor/contracts/ledger/dunning';
import { wording } from '@kontor/domain/wording';
import { checkLedgerAccount } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { readAmount } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';

const STANDARD_WORDING = { title: null, text: null };

const DEFAULTS = {
  levels: [
    { days: 7, fee: '0.00', interest: false, ...STANDARD_WORDING },
    { days: 14, fee: '5.00', interest: true, ...STANDARD_WORDING },
    { days: 14, fee: '10.00', interest: true, ...STANDARD_WORDING },
  ],
  // Any debtor owes at least this (§ 1000 ABGB, § 246 BGB).
  interestRates: [{ from: '2002-01-01', percent: '4' }],
  minimum: '5.00',
  paymentDays: 10,
  postCharges: false,
  version: 1,
};

const ACCOUNTS = {
  EKR: { feeAccount: '4820', interestAccount: '8100' },
  SKR03: { feeAccount: '2700', interestAccount: '2650' },
  SKR04: { feeAccount: '4830', interestAccount: '7100' },
};

export const settingsRoutes = [
  route(dunningSettingsApi.get, loadSettings),

  route(dunningSettingsApi.update, async (context, { body: { version, ...fields } }) => {
    const { db, companyId } = context;
    await checkLedgerAccount(context, fields.feeAccount, 'feeAccount');
    await checkLedgerAccount(context, fields.interestAccount, 'interestAccount');
    const before = { companyId, ...(await loadSettings(context)) };
    await db.dunningSettings.createMany({ data: before, skipDuplicates: true });
    const interestRates = fields.interestRates?.toSorted((a, b) => a.from.localeCompare(b.from));
    const data = { ...fields, interestRates, ...NEXT_VERSION };
    checkUpdated(await db.dunningSettings.updateMany({ where: { companyId, version }, data }));
    return loadSettings(context);
  }),
];

export async function loadSettings({ db, companyId }: Context): Promise<DunningSettings> {
  const omit = { companyId: true } as const;
  const stored = await db.dunningSettings.findUnique({ where: { companyId }, omit });
  if (stored) return dunningSettings.parse({ ...stored, minimum: readAmount(stored.minimum) });
  const { chart } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  return { ...DEFAULTS, ...ACCOUNTS[chart] };
}

export const settingsSubject: ChangeSubject = {
  key: 'dunning-settings',
  label: wording('Einstellungen des Mahnwesens', 'Dunning settings'),
  right: 'payments:read',
  title: [],
  fields: {
    minimum: { label: wording('Mindestbetrag', 'Minimum amount'), type: 'money' },
    paymentDays: wording('Zahlungsfrist in Tagen', 'Days to pay'),
    postCharges: wording('Spesen und Zinsen buchen', 'Post fees and interest'),
    feeAccount: wording('Konto für Mahnspesen', 'Account for fees'),
    interestAccount: wording('Konto für Verzugszinsen', 'Account for interest'),
  },
};
