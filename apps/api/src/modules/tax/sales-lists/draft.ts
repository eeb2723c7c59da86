import { yearOf } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import {
  changedSales,
  salesListDueDate,
  SUPPLY_KINDS,
  wholeEuros,
  type ListedSale,
  type TaxPeriod,
} from '@kontor/domain/tax/returns';
import { z } from 'zod';
import { findPartners } from '#modules/companies';
import type { Context } from '#platform/context';
import { filingsOfYear, type Standing } from '../filings/filings.ts';
import { commonObstacles, type Issue } from '../filings/obstacles.ts';
import type { Taxpayer } from '../settings/taxpayer.ts';
import { EU_SALES, selectEuSales, type EuSale } from './sales.ts';

/** The sales under one VAT ID or, where that is missing, to one customer or on one voucher. */
type Stored = Omit<EuSale, 'position' | 'date' | 'text'>;
type CustomerSales = Stored & { readonly euros: string };

export interface ListDraft extends Standing {
  readonly customers: readonly CustomerSales[];
  readonly sales: readonly ListedSale[];
  readonly filedSales: readonly ListedSale[];
}

const figures = z.array(
  z.object({ vatId: z.string(), kind: z.enum(SUPPLY_KINDS), euros: z.string() }),
);

const vatIdMissing = defineError('sales-list-vat-id-missing', (sales: CustomerSales) =>
  sales.account
    ? {
        de: `Für ${sales.account} ${sales.customer} fehlt die UID-Nummer. Tragen Sie sie beim Kunden ein.`,
        en: `${sales.account} ${sales.customer} has no VAT ID. Enter it with the customer.`,
      }
    : {
        de: `Der Beleg ${sales.number} nennt weder Kunden noch UID-Nummer. Buchen Sie ihn über ein Kundenkonto.`,
        en: `The voucher ${sales.number} names neither a customer nor a VAT ID. Post it through a customer's account.`,
      },
);

const vatIdDomestic = defineError('sales-list-vat-id-domestic', (sales: CustomerSales) => ({
  de: `${sales.vatId} im Beleg ${sales.number} ist eine inländische UID-Nummer. Buchen Sie den Umsatz mit der eines anderen EU-Staats oder mit Steuer.`,
  en: `${sales.vatId} on the voucher ${sales.number} is a domestic VAT ID. Post the sale with that of another EU state, or with tax.`,
}));

export async function draftList(
  context: Context,
  { country }: Taxpayer,
  period: TaxPeriod,
): Promise<ListDraft> {
  const customers = (await sumByCustomer(context, period)).map((row) => ({
    ...row,
    euros: wholeEuros(country, Money.of(row.amount)),
  }));
  const sales = customers.flatMap(({ vatId, kind, euros }) =>
    vatId && euros !== '0' ? { vatId, kind, euros } : [],
  );
  const filings = await filingsOfYear(context, 'sales-list', yearOf(period.to));
  const latest = filings.find((filing) => filing.period === period.key);
  const filedSales = figures.parse(latest?.figures ?? []);
  return {
    kind: 'sales-list',
    period,
    dueDate: salesListDueDate(country, period.to),
    amount: Money.sum(customers.map(({ euros }) => Money.of(euros))),
    latest,
    differs: changedSales(filedSales, sales).length > 0 || customers.some(({ vatId }) => !vatId),
    customers,
    sales,
    filedSales,
  };
}

async function sumByCustomer(context: Context, period: TaxPeriod): Promise<Stored[]> {
  const { db, companyId } = context;
  // The stored sums spare the journal a search for sales that do not exist.
  const codes = await db.taxCode.findMany({ where: { companyId, ...EU_SALES } });
  const taxCode = { in: codes.map(({ code }) => code) };
  const month = { gte: period.from, lte: period.to };
  if (!(await db.taxBalance.findFirst({ where: { companyId, taxCode, month } }))) return [];

  return db.$queryRaw<Stored[]>`
    SELECT "vatId", kind, min(account) AS account, sum(amount)::text AS amount,
      string_agg(DISTINCT customer, ', ') AS customer,
      min("voucherId"::text) AS "voucherId", (array_agg(number ORDER BY "voucherId"))[1] AS number
    FROM (${selectEuSales(context, period)}) sale
    GROUP BY "vatId", kind, CASE WHEN "vatId" IS NULL THEN coalesce(account, number) END
    HAVING sum(amount) <> 0
    ORDER BY "vatId", kind, 3`;
}

export async function obstaclesOf(
  context: Context,
  taxpayer: Taxpayer,
  draft: ListDraft,
): Promise<Issue[]> {
  const counted = { lines: { some: { taxedBy: EU_SALES } } };
  const issues = await commonObstacles(context, taxpayer, draft, counted);
  for (const sales of draft.customers) {
    const { vatId, account, voucherId } = sales;
    const voucher = { target: 'voucher', key: voucherId };
    if (!vatId) {
      const [partner] = account ? await findPartners(context, { number: account }) : [];
      const link = partner ? { target: 'partner', key: partner.id } : voucher;
      issues.push({ error: vatIdMissing(sales), link });
    } else if (vatId.startsWith(taxpayer.country)) {
      issues.push({ error: vatIdDomestic(sales), link: voucher });
    }
  }
  return issues;
}
