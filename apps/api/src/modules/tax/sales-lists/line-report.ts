import { date, id, type PageQuery } from '@kontor/contracts/endpoint';
import { compact } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { SUPPLY_LABELS, type MonthRange } from '@kontor/domain/tax/returns';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { cursorInvalid } from '#platform/database';
import { defineLongReport, parameter, type RowPage } from '#platform/reports';
import { Prisma } from '#prisma';
import { stagedNote } from '../returns/line-report.ts';
import { selectEuSales, type EuSale } from './sales.ts';

type Values = MonthRange & { vatId: string | undefined };
type Row = Omit<EuSale, 'kind' | 'amount'> & { kind: string; amount: Money };

const cursorFields = z.tuple([date, id, z.string().regex(/^\d{1,6}$/)]);
const VAT_ID = wording('UID-Nummer', 'VAT ID');

export const euSales = defineLongReport({
  key: 'eu-sales',
  title: wording('Umsätze mit EU-Unternehmern', 'Sales to EU businesses'),
  description: wording(
    'Die Buchungen hinter der Zusammenfassenden Meldung',
    'The postings behind the EC sales list',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: { ...MONTH_RANGE, vatId: parameter.text(VAT_ID) },
  page,
  async totals(context, values) {
    const [sum] = await context.db.$queryRaw<{ amount: string | null }[]>`
      SELECT sum(amount)::text AS amount FROM ${chosenSales(context, values)}`;
    return { amount: Money.of(sum?.amount ?? 0) };
  },
  columns: {
    date: { label: wording('Datum', 'Date'), type: 'date' },
    number: {
      label: wording('Beleg', 'Voucher'),
      type: 'text',
      width: 14,
      link: ({ voucherId }) => ({ target: 'voucher', key: voucherId }),
    },
    vatId: { label: VAT_ID, type: 'text', width: 16 },
    customer: { label: wording('Kunde', 'Customer'), type: 'text', width: 28 },
    text: { label: wording('Text', 'Text'), type: 'text', width: 28 },
    kind: { label: wording('Art', 'Kind'), type: 'text', width: 19 },
    amount: { label: wording('Betrag', 'Amount'), type: 'money' },
  },
  notes: stagedNote,
});

async function page(
  context: Context,
  values: Values,
  { cursor, limit }: PageQuery,
): Promise<RowPage<Row>> {
  const sales = await context.db.$queryRaw<EuSale[]>`
    SELECT * FROM ${chosenSales(context, values)} ${after(cursor)}
    ORDER BY date, "voucherId", position LIMIT ${limit}`;
  const last = sales[limit - 1];
  return {
    rows: sales.map((sale) => ({
      ...sale,
      kind: SUPPLY_LABELS[sale.kind][context.language],
      amount: Money.of(sale.amount),
    })),
    nextCursor: last ? [last.date, last.voucherId, last.position].join('_') : null,
  };
}

function chosenSales(context: Context, values: Values): Prisma.Sql {
  const chosen = values.vatId ? Prisma.sql`"vatId" = ${compact(values.vatId)}` : Prisma.sql`true`;
  return Prisma.sql`(${selectEuSales(context, values)}) sale WHERE ${chosen}`;
}

function after(cursor: string | undefined): Prisma.Sql {
  if (cursor === undefined) return Prisma.empty;
  const { data } = cursorFields.safeParse(cursor.split('_'));
  if (!data) throw cursorInvalid().at('cursor');
  return Prisma.sql`AND (date, "voucherId", position) > (${data[0]}, ${data[1]}::uuid, ${data[2]}::int)`;
}
