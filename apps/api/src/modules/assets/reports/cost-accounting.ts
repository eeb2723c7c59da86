import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { ASSET_FIELD_LABELS as LABELS } from '@kontor/contracts/assets';
import { shiftMonth } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { imputedLifeOf, imputedOf } from '../runs/differences.ts';
import { loadSettings } from '../settings/settings.ts';
import {
  amountColumn,
  condense,
  CONDENSING,
  costCentreOf,
  ORDER,
  rowOf,
  selectAssets,
  YEAR,
  yearOf,
} from './selection.ts';

export const imputedRegister = defineReport({
  key: 'imputed-register',
  title: wording('Kalkulatorisches Anlagenverzeichnis', 'Imputed register'),
  description: wording(
    'Wiederbeschaffungswerte und kalkulatorische AfA',
    'Replacement values and imputed depreciation',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { to: YEAR, ...ORDER, ...CONDENSING },
  async rows(context, options) {
    const { to } = options;
    const year = await yearOf(context, to);
    const { postedBook } = await loadSettings(context);
    const rows = (await selectAssets(context, postedBook, year, options, true)).flatMap((one) => {
      const imputed = imputedOf(one, to);
      if (!imputed || imputed.due.value.isZero()) return [];
      const before = imputedOf(one, shiftMonth(to, -1));
      return {
        ...rowOf(one),
        costCentre: costCentreOf(one.asset, year, context),
        lifeYears: imputedLifeOf(one),
        acquisitionIndex: one.asset.acquisitionIndex ?? '100',
        replacementIndex: one.asset.replacementIndex ?? '100',
        cost: amountOf(imputed.cost),
        replacementValue: amountOf(imputed.replacementValue),
        period: amountOf(imputed.due).minus(before ? amountOf(before.due) : Money.zero),
        cumulative: amountOf(imputed.due),
      };
    });
    return condense(rows, options, ['cost', 'replacementValue', 'period', 'cumulative']);
  },
  group: ({ heading }) => heading,
  columns: {
    ...ASSET_COLUMNS,
    costCentre: { label: wording('KSt.', 'Centre'), type: 'text', width: 7 },
    lifeYears: { label: wording('ND', 'Life'), type: 'number', width: 5 },
    cost: amountColumn('AHK', 'Cost', 12),
    acquisitionIndex: { label: wording('Index alt', 'Old index'), type: 'number' },
    replacementIndex: { label: wording('Index neu', 'New index'), type: 'number' },
    replacementValue: amountColumn('Neuwert', 'Replacement', 12),
    period: amountColumn('AfA Monat', 'Month', 10),
    cumulative: amountColumn('AfA bisher', 'So far'),
  },
});

export const assignmentList = defineReport({
  key: 'asset-assignments',
  title: wording('Kostenstellen und Standorte der Anlagen', 'Cost centres and locations of assets'),
  description: wording(
    'Kontrollliste: Zuordnungen, Aufteilungen, Wechsel und Lücken',
    'Control list: assignments, splits, changes and gaps',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    ...ORDER,
    show: parameter.choice(wording('Anlagen', 'Assets'), {
      all: wording('Alle', 'All'),
      missing: wording('Ohne Kostenstelle', 'Without a cost centre'),
      split: wording('Aufgeteilt oder gewechselt', 'Split or changed'),
    }),
  },
  async rows(context, options) {
    const year = await yearOf(context, options.to);
    return (await selectAssets(context, 'tax', year, options)).flatMap((one) => {
      const { assignments, expenseAccount } = one.asset;
      const isSplit = assignments.length > 1 || assignments.some(({ shares }) => shares.length > 1);
      const wanted = {
        all: true,
        missing: costCentreOf(one.asset, year, context) === '',
        split: isSplit,
      };
      if (!wanted[options.show]) return [];
      const none = { validFrom: null, branch: null, location: null, costObject: null, shares: [] };
      return (assignments.length > 0 ? assignments : [none]).flatMap(({ shares, ...assignment }) =>
        (shares.length > 0 ? shares : [{ costCentre: null, percent: null }]).map((share) => ({
          ...rowOf(one),
          expenseAccount,
          ...assignment,
          ...share,
        })),
      );
    });
  },
  group: ({ heading }) => heading,
  columns: {
    ...ASSET_COLUMNS,
    expenseAccount: { label: wording('Kostenart', 'Cost type'), type: 'text', width: 9 },
    validFrom: { label: LABELS.validFrom, type: 'date' },
    branch: { label: DIMENSION_LABELS.branch, type: 'text', width: 8 },
    location: { label: LABELS.location, type: 'text', width: 16 },
    costCentre: { label: LABELS.costCentre, type: 'text', width: 12 },
    percent: { label: wording('%', '%'), type: 'number', width: 6 },
    costObject: { label: DIMENSION_LABELS.costObject, type: 'text', width: 12 },
  },
});
