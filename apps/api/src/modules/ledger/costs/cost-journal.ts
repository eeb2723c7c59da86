import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineLongReport, parameter, type RowPage } from '#platform/reports';
import { Prisma } from '#prisma';
import { cursorAfter, PAGE_SIZE, readCursor } from '../reports/line-pages.ts';
import { LABELS, sheetLink, stagedNote, type Range } from '../reports/vocabulary.ts';
import { linkToOwner } from '../vouchers/owner.ts';

type Filter = Range &
  Record<'branch' | 'costCentre' | 'costObject' | 'account', string | undefined>;

type Entry = Record<'voucherId' | 'date' | 'account' | 'name' | 'text', string> &
  Record<'number' | 'owner' | 'branch' | 'costCentre' | 'costObject', string | null> & {
    position: number;
  };
type Row = Entry & Range & { amount: Money };

const COST_ONLY = wording('kalkulatorisch', 'imputed');

export const costJournal = defineLongReport({
  key: 'cost-journal',
  title: wording('Kostenjournal', 'Cost journal'),
  description: wording(
    'Kosten und Erlöse je Kostenstelle und Kostenträger; Erlöse sind negativ',
    'Costs and revenue by cost centre and cost object; revenue is negative',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    ...MONTH_RANGE,
    costCentre: parameter.text(DIMENSION_LABELS.costCentre),
    costObject: parameter.text(DIMENSION_LABELS.costObject),
    branch: parameter.text(DIMENSION_LABELS.branch),
    account: parameter.account(LABELS.account),
  },
  page: journalPage,
  async totals(context, filter) {
    const [total] = await context.db.$queryRaw<{ amount: string }[]>`
      SELECT coalesce(sum(amount), 0)::text AS amount FROM (${entriesOf(context, filter)}) entries`;
    return { amount: Money.of(total?.amount ?? 0) };
  },
  columns: {
    date: { label: LABELS.date, type: 'date' },
    number: {
      label: LABELS.number,
      type: 'text',
      width: 13,
      link: ({ owner, voucherId }) => linkToOwner(owner) ?? { target: 'voucher', key: voucherId },
    },
    costCentre: { label: DIMENSION_LABELS.costCentre, type: 'text', width: 11 },
    costObject: { label: DIMENSION_LABELS.costObject, type: 'text', width: 11 },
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
  notes: stagedNote,
});

/** The lines that carry cost data, and the cost-only entries. */
function entriesOf({ companyId }: Context, filter: Filter): Prisma.Sql {
  const wanted = (['branch', 'costCentre', 'costObject', 'account'] as const)
    .filter((column) => filter[column] !== undefined)
    .map((column) => Prisma.sql`${Prisma.raw(`"${column}"`)} = ${filter[column]}`);
  const conditions = [
    Prisma.sql`"companyId" = ${companyId}::uuid`,
    Prisma.sql`date BETWEEN ${firstDayOf(filter.from)}::date AND ${lastDayOf(filter.to)}::date`,
    ...wanted,
  ];
  return Prisma.sql`
    SELECT * FROM (
      SELECT "companyId", "voucherId", position, "postingDate" AS date, NULL AS owner, account, text,
             branch, "costCentre", "costObject", CASE side WHEN 'debit' THEN amount ELSE -amount END AS amount
      FROM "Line" WHERE "costCentre" IS NOT NULL OR "costObject" IS NOT NULL
      UNION ALL
      SELECT "companyId", id, 0, date, owner, account, text, branch, "costCentre", "costObject", amount
      FROM "CostEntry"
    ) entries
    WHERE ${Prisma.join(conditions, ' AND ')}`;
}

async function journalPage(
  context: Context,
  filter: Filter,
  cursorText: string | undefined,
): Promise<RowPage<Row>> {
  const cursor = readCursor(cursorText);
  const after =
    cursor &&
    Prisma.sql`AND (date, "voucherId", position) > (${cursor[0]}::date, ${cursor[1]}::uuid, ${cursor[2]}::int)`;
  const entries = await context.db.$queryRaw<(Entry & { amount: string })[]>`
    SELECT entry."voucherId", position, entry.date::text, entry.owner, voucher.number, entry.account, name,
           coalesce(entry.text, voucher.text) AS text, branch, entry."costCentre", "costObject", entry.amount::text
    FROM (
      ${entriesOf(context, filter)} ${after ?? Prisma.empty}
      ORDER BY date, "voucherId", position LIMIT ${PAGE_SIZE}
    ) entry
    LEFT JOIN "Voucher" voucher ON voucher."companyId" = entry."companyId" AND id = entry."voucherId"
    JOIN "Account" account ON account."companyId" = entry."companyId" AND account.number = entry.account
    ORDER BY entry.date, entry."voucherId", position`;

  const { from, to } = filter;
  const rows = entries.map((entry) => ({
    ...entry,
    from,
    to,
    number: entry.number ?? COST_ONLY[context.language],
    amount: Money.of(entry.amount),
  }));
  return { rows, nextCursor: cursorAfter(rows) };
}
