import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import type { Link, PageQuery } from '@kontor/contracts/endpoint';
import { amountWithin, type Timed } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import {
  defineLongReport,
  parameter,
  reportLink,
  type Report,
  type RowPage,
} from '#platform/reports';
import { Prisma } from '#prisma';
import { cursorAfter, readCursor } from '../reports/line-pages.ts';
import { LABELS, sheetLink, stagedNote, WITH_YEAR_END, type Range } from '../reports/vocabulary.ts';
import { linkToOwner } from '../vouchers/owner.ts';
import {
  BASIS,
  costEntries,
  RESULT_ENTRIES,
  selected,
  SPREAD,
  sumEntries,
  type EntrySum,
  type Selection,
} from './attributed-entries.ts';
import { imputedNote, WITH_IMPUTED } from './imputed.ts';

type Entry = Record<'voucherId' | 'date' | 'account' | 'name' | 'text', string> &
  Record<'number' | 'owner' | 'branch' | 'costCentre' | 'costObject', string | null> & {
    position: number;
    origin: EntrySum['origin'];
  };

type Row = Entry & Range & { amount: Money };

const IMPUTED = wording('kalkulatorisch', 'imputed');
const SHARED = wording('aufgeteilt', 'shared out');

export const costJournal = journalOf(
  costEntries,
  { imputed: WITH_IMPUTED },
  {
    key: 'cost-journal',
    title: wording('Kostenjournal', 'Cost journal'),
    description: wording(
      'Kosten und Erlöse je Kostenstelle und Kostenträger; Erlöse sind negativ',
      'Costs and revenue by cost centre and cost object; revenue is negative',
    ),
  },
);

export const resultJournal = journalOf(
  async () => RESULT_ENTRIES,
  {},
  {
    key: 'result-journal',
    title: wording('Erfolgsjournal', 'Revenue and expense journal'),
    description: wording(
      'Alle Aufwendungen und Erträge, auch nach Leistungsmonat oder verteilt; Erträge sind negativ',
      'All expenses and revenue, also by service month or spread; revenue is negative',
    ),
  },
);

export function journalLink(key: 'cost-journal' | 'result-journal', selection: Selection): Link {
  const given = Object.entries(selection).filter(([, value]) => value !== undefined);
  return reportLink(key, Object.fromEntries(given.map(([name, value]) => [name, String(value)])));
}

function journalOf(
  sourceOf: (context: Context, selection: Selection) => Promise<Prisma.Sql>,
  flags: Record<string, typeof WITH_IMPUTED>,
  naming: { key: string; title: Wording; description: Wording },
): Report {
  return defineLongReport({
    ...naming,
    section: 'ledger',
    right: 'ledger:read',
    parameters: {
      ...MONTH_RANGE,
      costCentre: parameter.text(DIMENSION_LABELS.costCentre),
      costObject: parameter.text(DIMENSION_LABELS.costObject),
      branch: parameter.text(DIMENSION_LABELS.branch),
      account: parameter.account(LABELS.account),
      basis: BASIS,
      spread: parameter.flag(SPREAD),
      yearEnd: WITH_YEAR_END,
      ...flags,
    },
    page: async (context, selection, page) =>
      journalPage(context, await sourceOf(context, selection), selection, page),
    async totals(context, selection) {
      const source = await sourceOf(context, selection);
      const sums = await sumEntries(context, selected(context, source, selection));
      return { amount: Money.sum(sums.map((sum) => amountWithin(sum, selection))) };
    },
    columns: {
      date: { label: LABELS.date, type: 'date' },
      number: {
        label: LABELS.number,
        type: 'text',
        width: 13,
        link: ({ owner, voucherId }) => linkToOwner(owner) ?? { target: 'voucher', key: voucherId },
      },
      costCentre: { label: DIMENSION_LABELS.costCentre, type: 'text', width: 12 },
      costObject: { label: DIMENSION_LABELS.costObject, type: 'text', width: 12 },
      account: {
        label: LABELS.account,
        type: 'text',
        width: 7,
        link: (row) => sheetLink(row.account, row),
      },
      name: { label: LABELS.name, type: 'text' },
      text: { label: LABELS.text, type: 'text' },
      amount: { label: wording('Kosten', 'Cost'), type: 'money' },
    },
    notes: async (context, selection) => [
      ...(await imputedNote(context, selection)),
      ...(await stagedNote(context, selection)),
    ],
  });
}

async function journalPage(
  context: Context,
  source: Prisma.Sql,
  selection: Selection,
  page: PageQuery,
): Promise<RowPage<Row>> {
  const cursor = readCursor(page);
  const after =
    cursor &&
    Prisma.sql`AND (date, "voucherId", position) > (${cursor[0]}::date, ${cursor[1]}::uuid, ${cursor[2]}::int)`;
  const entries = await context.db.$queryRaw<
    (Entry & Omit<Timed, 'amount'> & { amount: string })[]
  >`
    SELECT entry."voucherId", position, entry.date::text, entry.owner, entry.origin, voucher.number,
           entry.account, name, coalesce(entry.text, voucher.text) AS text,
           branch, entry."costCentre", "costObject",
           entry.amount::text, to_char(entry.date, 'YYYY-MM') AS "postingMonth",
           to_char("serviceDate", 'YYYY-MM') AS "serviceMonth", "spreadFrom", "spreadTo"
    FROM (
      ${selected(context, source, selection)} ${after ?? Prisma.empty}
      ORDER BY date, "voucherId", position LIMIT ${page.limit}
    ) entry
    LEFT JOIN "Voucher" voucher ON voucher."companyId" = entry."companyId" AND id = entry."voucherId"
    JOIN "Account" account ON account."companyId" = entry."companyId" AND account.number = entry.account
    ORDER BY entry.date, entry."voucherId", position`;
  const { from, to } = selection;
  const rows = entries.map((entry) => ({
    ...entry,
    from,
    to,
    number: entry.number ?? (entry.origin === 'imputed' ? IMPUTED : SHARED)[context.language],
    amount: amountWithin({ ...entry, amount: Money.of(entry.amount) }, selection),
  }));
  return { rows, nextCursor: cursorAfter(rows, page) };
}
