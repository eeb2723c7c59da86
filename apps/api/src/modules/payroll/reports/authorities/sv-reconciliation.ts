import { eachMonth, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport } from '#platform/reports';
import { blocksOf } from '../../payouts/authorities.ts';
import { reachingInto, totalOf, type Settled } from '../../settlements/stored.ts';
import { figureColumns, MONTH_COLUMN, sumColumn } from '../columns.ts';
import {
  COMPANY_LIST,
  grouped,
  loadEstablishmentNames,
  MONTHS,
  ORIGINAL,
  select,
  settlementsOf,
  type Selection,
} from '../selection.ts';

const SV_FIGURES = [
  'svBaseRegular',
  'svBaseSpecial',
  'svEmployee',
  'svEmployer',
  'eCardFee',
  'bvBase',
  'bv',
] as const;

export const svReconciliation = defineReport({
  key: 'sv-reconciliation',
  title: wording('SV-Verprobung', 'Contributions by month'),
  description: wording(
    'Grundlagen und Beiträge je Betrieb und Monat, samt Aufrollungen',
    'Bases and contributions by establishment and month, with recalculations',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [
    wording(
      'Beiträge auf Ersatzleistungen stehen in dem Monat, für den sie gelten. „Gemeldet“ ist die Summe der mBGM-Positionen, samt der Abgabe für Geringfügige.',
      'Contributions on compensation stand in the month they are for. “Reported” is the sum of the mBGM positions, with the charge on marginal staff.',
    ),
  ],
  async rows(context, selection) {
    const named = await loadEstablishmentNames(context);
    const ofMonth = Map.groupBy(
      settlementsOf(await select(context, selection)),
      ({ month }) => month,
    );
    const siteOf = ({ input }: Settled): string => named(input.assignment.establishment);
    const rows = [];
    for (const month of await monthsInsured(context, selection)) {
      const own = ofMonth.get(month) ?? [];
      const blocks = await blocksOf(context, month, own);
      for (const [establishment, all] of grouped(
        [...own, ...(await reachingInto(context, month))],
        siteOf,
      )) {
        const positions = blocks
          .filter(({ settlement }) => siteOf(settlement) === establishment)
          .flatMap(({ block }) => block.bases.flatMap((base) => base.positions));
        rows.push({
          establishment,
          month,
          ...mapValues(figureColumns(SV_FIGURES), (_, key) =>
            Money.sum(all.map((settlement) => partFor(month, settlement, key))),
          ),
          reported: Money.sum(positions.map(({ amount }) => Money.of(amount))),
        });
      }
    }
    return grouped(rows, ({ establishment }) => establishment).flatMap(([, own]) => own);
  },
  group: ({ establishment }) => establishment,
  columns: {
    month: MONTH_COLUMN,
    ...figureColumns(SV_FIGURES, 12),
    reported: sumColumn('Gemeldet', 'Reported'),
  },
});

async function monthsInsured(
  { db, companyId }: Context,
  { from, to }: Selection,
): Promise<Month[]> {
  const { _min, _max } = await db.settlement.aggregate({
    where: { companyId, standing: true },
    _min: { month: true },
    _max: { insuredThrough: true },
  });
  if (!_min.month || !_max.insuredThrough) return [];
  return eachMonth(_min.month, _max.insuredThrough).filter((month) => from <= month && month <= to);
}

/** The contributions of an exit month include those for later months; its bases do not. */
function partFor(month: Month, settlement: Settled, key: (typeof SV_FIGURES)[number]): Money {
  const later = (isMeant: (each: Month) => boolean): Money =>
    Money.sum(
      settlement.result.laterMonths
        .filter((each) => isMeant(each.month))
        .map((each) => Money.of(key === 'eCardFee' ? 0 : each[key])),
    );
  if (settlement.month < month) return later((each) => each === month);
  return totalOf([settlement], key).minus(later(() => !key.startsWith('svBase')));
}
