import { assetSettings, type AssetSettings } from '@kontor/contracts/assets';
import { DEFAULT_RULES } from '@kontor/domain/assets';
import type { Chart } from '@kontor/domain/ledger/charts';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { asText } from '../records/rows.ts';

/** Those of the starter charts. */
const USUAL_ACCOUNTS = {
  specialAccount: { EKR: null, SKR03: '4851', SKR04: '6241' },
  unscheduledAccount: { EKR: '7040', SKR03: '4840', SKR04: '6230' },
  gainRevenueAccount: { EKR: '4630', SKR03: '8820', SKR04: '4845' },
  lossRevenueAccount: { EKR: '4600', SKR03: '8801', SKR04: '6885' },
  gainValueAccount: { EKR: '7820', SKR03: '2315', SKR04: '4855' },
  lossValueAccount: { EKR: '7830', SKR03: '2310', SKR04: '6895' },
  writeUpAccount: { EKR: '4820', SKR03: '2700', SKR04: '4830' },
} satisfies Partial<Record<keyof AssetSettings, Record<Chart, string | null>>>;

export async function loadSettings(context: Context): Promise<AssetSettings> {
  const stored = await context.db.assetSettings.findUnique({
    where: { companyId: context.companyId },
  });
  if (stored) return assetSettings.parse(asText(stored));

  const { country, chart } = await getCompany(context);
  const numbers = Object.values(USUAL_ACCOUNTS).flatMap((usual) => usual[chart] ?? []);
  const kept = await context.db.account.findMany({
    where: { companyId: context.companyId, number: { in: numbers } },
  });
  const accounts = Object.entries(USUAL_ACCOUNTS).map(([field, usual]) => [
    field,
    kept.find(({ number }) => number === usual[chart])?.number ?? null,
  ]);
  return assetSettings.parse({
    postedBook: 'commercial',
    firstYearRule: DEFAULT_RULES[country],
    disposalRule: DEFAULT_RULES[country],
    memoValue: null,
    rounding: 'cent',
    deductsInBothBooks: false,
    transfersProRata: true,
    numberByAccount: false,
    subDigits: 0,
    assessedFloorPercent: '15',
    postingText: null,
    ...Object.fromEntries(accounts),
    imputedAccount: null,
    reserveAccount: null,
    reserveAllocationAccount: null,
    reserveReleaseAccount: null,
    version: 1,
  });
}
