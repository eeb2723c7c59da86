import { date, id, type Link, type PageQuery } from '@kontor/contracts/endpoint';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import {
  computeReturn,
  isTaxAmount,
  monthsCounted,
  type FilledBox,
  type MonthRange,
} from '@kontor/domain/tax/returns';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { cursorInvalid } from '#platform/database';
import { defineLongReport, parameter, reportLink, type RowPage } from '#platform/reports';
import { Prisma } from '#prisma';
import { loadTaxpayer, type Taxpayer } from '../settings/taxpayer.ts';
import { receiptShifts } from './on-receipt.ts';
import { loadSums } from './sums.ts';

type Values = MonthRange & Record<'box' | 'taxCode', string | undefined>;
type Texts = Record<'voucherId' | 'date' | 'number' | 'account' | 'text' | 'taxCode', string>;
type Stored = Texts & { position: number; shifted: boolean; base: string; tax: string };
type Row = Texts & { base: Money; tax: Money };

const cursorFields = z.tuple([date, id, z.string().regex(/^\d{1,6}$/), z.enum(['true', 'false'])]);
const BY_PAYMENT = wording('Istversteuerung', 'Taxed on receipt');

export const vatLines = defineLongReport({
  key: 'vat-lines',
  title: wording('Umsatzsteuerjournal', 'VAT journal'),
  description: wording(
    'Die Buchungen hinter einer Kennzahl oder einem Steuercode',
    'The postings behind a box or a tax code',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: {
    ...MONTH_RANGE,
    box: parameter.text(wording('Kennzahl', 'Box')),
    taxCode: parameter.text(wording('Steuercode', 'Tax code')),
  },
  page,
  async totals(context, values) {
    const [sums] = await context.db.$queryRaw<{ base: string; tax: string }[]>`
      SELECT coalesce(sum(base), 0)::text AS base, coalesce(sum(tax), 0)::text AS tax
      FROM (${await selectLines(context, values)}) line`;
    // The bases of sales and purchases make no sum.
    const isSelection = Boolean(values.box || values.taxCode);
    return isSelection && sums ? { base: Money.of(sums.base), tax: Money.of(sums.tax) } : {};
  },
  columns: {
    date: { label: wording('Datum', 'Date'), type: 'date' },
    number: {
      label: wording('Beleg', 'Voucher'),
      type: 'text',
      width: 14,
      link: ({ voucherId }) => ({ target: 'voucher', key: voucherId }),
    },
    account: { label: wording('Konto', 'Account'), type: 'text', width: 8 },
    text: { label: wording('Text', 'Text'), type: 'text', width: 40 },
    taxCode: { label: wording('Code', 'Code'), type: 'text', width: 8 },
    base: { label: wording('Bemessungsgrundlage', 'Base'), type: 'money', width: 20 },
    tax: { label: wording('Steuer', 'Tax'), type: 'money' },
  },
  notes: stagedNote,
});

export function linesLink({ box, sums: [first] }: FilledBox, range: MonthRange): Link | undefined {
  return first && reportLink('vat-lines', { ...monthsCounted(first.code, range), box: box.number });
}

export async function stagedNote(
  { db, companyId }: Context,
  range: MonthRange,
): Promise<Wording[]> {
  const month = { gte: range.from, lte: range.to };
  const where = { companyId, month, closed: false, base: { not: 0 } };
  const note = wording(
    'Enthält Belege, die noch nicht festgeschrieben sind.',
    'Includes vouchers that are not closed yet.',
  );
  return (await db.taxBalance.findFirst({ where })) ? [note] : [];
}

async function page(
  context: Context,
  values: Values,
  { cursor, limit }: PageQuery,
): Promise<RowPage<Row>> {
  const { db, companyId, language } = context;
  const lines = await db.$queryRaw<Stored[]>`
    SELECT "voucherId", position, shifted, line.date::text, voucher.number, line.account,
      coalesce(line.text, voucher.text) AS text, line."taxCode", base::text, tax::text
    FROM (
      SELECT * FROM (${await selectLines(context, values)}) line ${after(cursor)}
      ORDER BY date, "voucherId", position, shifted LIMIT ${limit}
    ) line
    JOIN "Voucher" voucher ON "companyId" = ${companyId}::uuid AND id = "voucherId"
    ORDER BY line.date, "voucherId", position, shifted`;
  const last = lines[limit - 1];
  return {
    rows: lines.map((line) => ({
      ...line,
      text: line.shifted ? `${BY_PAYMENT[language]}: ${line.text || line.number}` : line.text,
      base: Money.of(line.base),
      tax: Money.of(line.tax),
    })),
    nextCursor: last ? [last.date, last.voucherId, last.position, last.shifted].join('_') : null,
  };
}

function after(cursor: string | undefined): Prisma.Sql {
  if (cursor === undefined) return Prisma.empty;
  const { data } = cursorFields.safeParse(cursor.split('_'));
  if (!data) throw cursorInvalid().at('cursor');
  return Prisma.sql`WHERE (date, "voucherId", position, shifted)
    > (${data[0]}::date, ${data[1]}::uuid, ${data[2]}::int, ${data[3] === 'true'})`;
}

/** Sales and purchases are both positive, as in the form. */
async function selectLines(context: Context, values: Values): Promise<Prisma.Sql> {
  const taxpayer = await loadTaxpayer(context);
  const codes = [...taxpayer.books.taxCodes.values()];
  const output = codes.filter(({ direction }) => direction === 'output').map(({ code }) => code);
  const amounts = codes.filter(isTaxAmount).map(({ code }) => code);
  const shifts = receiptShifts(context, taxpayer, values);
  return Prisma.sql`
    SELECT "voucherId", position, shifted, date, account, text, "taxCode",
      sign * CASE WHEN "taxCode" = ANY(${amounts}) THEN 0 ELSE base END AS base,
      sign * CASE WHEN "taxCode" = ANY(${amounts}) THEN base ELSE tax END AS tax
    FROM (
      SELECT "voucherId", position, "postingDate" AS date, account, text, "taxCode", "taxRate",
        CASE side WHEN 'debit' THEN amount ELSE -amount END AS base,
        CASE side WHEN 'debit' THEN "taxAmount" ELSE -"taxAmount" END AS tax, false AS shifted
      FROM "Line"
      WHERE "companyId" = ${context.companyId}::uuid AND "taxCode" IS NOT NULL
        AND "postingDate" BETWEEN ${firstDayOf(values.from)}::date AND ${lastDayOf(values.to)}::date
      ${shifts ? Prisma.sql`UNION ALL SELECT *, true FROM (${shifts}) shift` : Prisma.empty}
    ) line
    CROSS JOIN LATERAL (SELECT CASE WHEN "taxCode" = ANY(${output}) THEN -1 ELSE 1 END AS sign) side
    WHERE ${await inBox(context, taxpayer, values)}
      ${values.taxCode ? Prisma.sql`AND "taxCode" = upper(${values.taxCode})` : Prisma.empty}`;
}

async function inBox(context: Context, taxpayer: Taxpayer, values: Values): Promise<Prisma.Sql> {
  if (!values.box) return Prisma.sql`true`;
  const sums = await loadSums(context, taxpayer, values);
  const { boxes } = computeReturn(taxpayer.country, values.to, sums);
  const own = boxes.find(({ box }) => Number(box.number) === Number(values.box))?.sums ?? [];
  const pairs = own.map(({ code, rate }) => Prisma.sql`(${code.code}, ${rate}::numeric)`);
  return pairs.length > 0
    ? Prisma.sql`("taxCode", "taxRate") IN (${Prisma.join(pairs)})`
    : Prisma.sql`false`;
}
