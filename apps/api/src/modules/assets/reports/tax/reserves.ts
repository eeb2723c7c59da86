import { ASSET_FIELD_LABELS as LABELS } from '@kontor/contracts/assets';
import {
  earlyReserveYears,
  hiddenReserveYears,
  proposedAssessedValue,
  reserveIn,
  type ReserveYear,
} from '@kontor/domain/assets';
import type { FiscalYear } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import type { WholeAsset } from '../../records/assets.ts';
import { ASSET_COLUMNS } from '../../records/listing.ts';
import { loadSettings } from '../../settings/settings.ts';
import {
  amountColumn,
  condense,
  CONDENSING,
  ORDER,
  rowOf,
  selectAssets,
  YEAR,
  yearOf,
} from '../selection.ts';
import { loadAllowances, loadTaxed } from './tax-facts.ts';

const ACQUISITION = {
  ...ASSET_COLUMNS,
  account: { label: wording('Konto', 'Account'), type: 'text', width: 7 },
  acquired: { label: LABELS.acquired, type: 'date', width: 11 },
  cost: amountColumn('AHK', 'Cost', 12),
} as const;

const RESERVES = [
  [
    wording('Vorzeitige AfA', 'Early depreciation'),
    { earlyPercent: { not: null } },
    earlyReserveYears,
  ],
  [
    wording('Übertragene stille Reserven', 'Hidden reserves transferred'),
    { hiddenReserve: { gt: 0 } },
    hiddenReserveYears,
  ],
] as const;

export async function loadReserves(
  context: Context,
  year: FiscalYear,
): Promise<(ReserveYear & { kind: Wording; asset: WholeAsset })[]> {
  const reserves = [];
  for (const [kind, where, yearsOf] of RESERVES) {
    for (const taxed of await loadTaxed(context, where)) {
      const reserve = reserveIn(yearsOf(taxed, taxed.years), year.start);
      if (!reserve.opening.plus(reserve.added).isZero())
        reserves.push({ ...reserve, kind, asset: taxed.asset });
    }
  }
  return reserves;
}

export const reserveList = defineReport({
  key: 'asset-reserves',
  title: wording('Bewertungsreserven', 'Valuation reserves'),
  description: wording(
    'Vorzeitige AfA und übertragene stille Reserven (Österreich)',
    'Early depreciation and transferred hidden reserves (Austria)',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { to: YEAR },
  rows: async (context, { to }) =>
    (await loadReserves(context, await yearOf(context, to))).map(({ asset, kind, ...reserve }) => ({
      ...asset,
      ...reserve,
      heading: kind[context.language],
    })),
  group: ({ heading }) => heading,
  columns: {
    ...ACQUISITION,
    opening: amountColumn('Anfang', 'Opening'),
    added: amountColumn('Zuweisung', 'Added'),
    released: amountColumn('Auflösung', 'Released'),
    closing: amountColumn('Ende', 'Closing'),
  },
});

export const allowanceList = defineReport({
  key: 'investment-allowances',
  title: wording('Investitionsfreibeträge', 'Investment allowances'),
  description: wording(
    'Nach § 11 EStG 1988, mit Behaltefrist und Nachversteuerung',
    'Under § 11 EStG 1988, with holding period and add-back',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    endingOnly: parameter.flag(
      wording('Nur wenn die Frist im Jahr endet', 'Only where the period ends in the year'),
    ),
  },
  async rows(context, { to, endingOnly }) {
    const year = await yearOf(context, to);
    return (await loadAllowances(context, year))
      .filter(
        ({ heldUntil, addedBack }) => !endingOnly || heldUntil <= year.end || !addedBack.isZero(),
      )
      .map(({ asset, ...allowance }) => ({ ...asset, ...allowance }));
  },
  columns: {
    ...ACQUISITION,
    percent: { label: wording('%', '%'), type: 'number', width: 4 },
    amount: amountColumn('Freibetrag', 'Allowance'),
    claimed: amountColumn('Im Jahr', 'This year'),
    heldUntil: { label: wording('Frist bis', 'Hold until'), type: 'date' },
    addedBack: amountColumn('Nachversteuert', 'Added back', 14),
  },
});

export const assessedValues = defineReport({
  key: 'assessed-values',
  title: wording('Einheitswerte', 'Assessed values'),
  description: wording(
    'Eingetragen oder aus Buchwert und Mindestsatz vorgeschlagen',
    'As entered, or proposed from the book value and the lowest share',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { to: YEAR, ...ORDER, ...CONDENSING },
  async rows(context, options) {
    const { country } = await getCompany(context);
    const { assessedFloorPercent } = await loadSettings(context);
    const selected = await selectAssets(context, 'tax', await yearOf(context, options.to), options);
    const rows = selected
      .filter(({ values }) => values.closingCost !== '0.00')
      .map((one) => {
        const { account, acquired, assetClass, method, assessedValue } = one.asset;
        const keepsValue =
          /land|building|grant/.test(assetClass) || (method === 'low-value' && country === 'DE');
        const proposed = keepsValue
          ? one.values.closingValue
          : proposedAssessedValue(one.values, assessedFloorPercent);
        return {
          ...rowOf(one),
          account,
          acquired,
          cost: one.values.closingCost,
          value: assessedValue ?? proposed,
        };
      });
    return condense(rows, options, ['cost', 'value']);
  },
  group: ({ heading }) => heading,
  columns: { ...ACQUISITION, value: { ...amountColumn('', '', 14), label: LABELS.assessedValue } },
});
