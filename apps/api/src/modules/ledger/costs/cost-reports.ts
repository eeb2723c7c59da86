import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import type { Link } from '@kontor/contracts/endpoint';
import { RESULT_TYPES } from '@kontor/domain/ledger';
import { amountWithin } from '@kontor/domain/ledger/period-end';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter, type Report } from '#platform/reports';
import { LABELS, stagedNote, WITH_YEAR_END } from '../reports/vocabulary.ts';
import {
  BASIS,
  costEntries,
  RESULT_ENTRIES,
  selected,
  SHARED_ENTRIES,
  SPREAD,
  sumEntries,
  type EntrySum,
  type Selection,
} from './attributed-entries.ts';
import { journalLink } from './cost-journal.ts';
import { imputedNote, WITH_IMPUTED } from './imputed.ts';

type Kind = 'costCentre' | 'costObject';

type Row = Record<'group' | 'code' | 'account' | 'name', string> &
  Record<'revenue' | 'cost' | 'imputed', Money | null> & { result: Money; journal: Link };

export const costCentreReport = reportBy('costCentre', {
  key: 'cost-centre-report',
  title: wording('Kostenstellenrechnung', 'Cost-centre report'),
  description: wording(
    'Erlöse, Kosten und Ergebnis jeder Kostenstelle',
    'Revenue, costs and result of each cost centre',
  ),
});

export const costObjectReport = reportBy('costObject', {
  key: 'cost-object-report',
  title: wording('Kostenträgerrechnung', 'Cost-object report'),
  description: wording(
    'Erlöse, Kosten und Ergebnis jedes Kostenträgers',
    'Revenue, costs and result of each cost object',
  ),
});

function reportBy(
  kind: Kind,
  naming: { key: string; title: Wording; description: Wording },
): Report {
  return defineReport({
    ...naming,
    section: 'period-end',
    right: 'ledger:read',
    parameters: {
      ...MONTH_RANGE,
      code: parameter.text(DIMENSION_LABELS[kind]),
      branch: parameter.text(DIMENSION_LABELS.branch),
      basis: BASIS,
      spread: parameter.flag(SPREAD, true),
      yearEnd: WITH_YEAR_END,
      imputed: WITH_IMPUTED,
    },
    rows: (context, { code, ...selection }) =>
      rowsBy(context, kind, { ...selection, [kind]: code }),
    group: ({ group }) => group,
    columns: {
      code: { label: DIMENSION_LABELS[kind], type: 'text', width: 12 },
      account: { label: LABELS.account, type: 'text', width: 7, link: ({ journal }) => journal },
      name: { label: LABELS.name, type: 'text', width: 40 },
      revenue: { label: wording('Erlöse', 'Revenue'), type: 'money', total: true },
      cost: { label: wording('Kosten', 'Costs'), type: 'money', total: true },
      imputed: {
        label: wording('Kalkulatorisch', 'Imputed'),
        type: 'money',
        width: 15,
        total: true,
      },
      result: {
        label: wording('Ergebnis', 'Result'),
        type: 'money',
        total: true,
        link: ({ journal }) => journal,
      },
    },
    notes: async (context, { code, ...selection }) => [
      ...(await imputedNote(context, selection)),
      ...(code === undefined ? await remainderNote(context, kind, selection) : []),
      ...(await stagedNote(context, selection)),
    ],
  });
}

async function rowsBy(context: Context, kind: Kind, selection: Selection): Promise<Row[]> {
  const { db, companyId } = context;
  const source = await costEntries(context, selection);
  const entries = await sumEntries(context, selected(context, source, selection));
  const sums = entries.filter(
    ({ type, origin }) => origin === 'imputed' || RESULT_TYPES.includes(type),
  );
  const sumsOf = Map.groupBy(sums, (sum) => sum[kind]);
  const dimensions = await db.dimension.findMany({
    where: { companyId, kind },
    orderBy: { code: 'asc' },
  });
  return dimensions.flatMap(({ code, name }) =>
    Array.from(
      Map.groupBy(sumsOf.get(code) ?? [], ({ account }) => account),
      ([account, own]) => ({
        group: `${code} ${name}`,
        code,
        account,
        name: own[0]?.name ?? '',
        ...amountsOf(own, selection),
        journal: journalLink('cost-journal', { ...selection, [kind]: code, account }),
      }),
    ),
  );
}

/** Says by how much the report falls short of the profit and loss account. */
async function remainderNote(
  context: Context,
  kind: Kind,
  selection: Selection,
): Promise<Wording[]> {
  const sums = await sumEntries(context, selected(context, RESULT_ENTRIES, selection));
  const shared = await sumEntries(context, selected(context, SHARED_ENTRIES, selection));
  const bare = sums.filter((sum) => sum[kind] === null);
  const shown = shared.filter((sum) => sum[kind] !== null && RESULT_TYPES.includes(sum.type));
  const result = amountsOf(bare, selection).result.minus(amountsOf(shown, selection).result);
  const { de, en } = DIMENSION_LABELS[kind];
  const note = wording(
    `Nicht enthalten, weil ohne ${de} gebucht: ein Ergebnis von ${formatMoney(result, 'de')}.`,
    `Left out, because posted without a ${en.toLowerCase()}: a result of ${formatMoney(result, 'en')}.`,
  );
  return result.isZero() ? [] : [note];
}

function amountsOf(
  sums: readonly EntrySum[],
  selection: Selection,
): Pick<Row, 'revenue' | 'cost' | 'imputed' | 'result'> {
  const total = (some: readonly EntrySum[]): Money =>
    Money.sum(some.map((sum) => amountWithin(sum, selection)));
  const { revenue, cost, imputed } = Object.groupBy(sums, (sum) => {
    if (sum.origin === 'imputed') return 'imputed';
    return sum.type === 'revenue' ? 'revenue' : 'cost';
  });
  return {
    revenue: revenue ? total(revenue).negated() : null,
    cost: cost ? total(cost) : null,
    imputed: imputed ? total(imputed) : null,
    result: total(sums).negated(),
  };
}
