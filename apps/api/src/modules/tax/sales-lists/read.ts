import type { PeriodStatus, SalesList, SalesListLine } from '@kontor/contracts/tax';
import { periodsOfYear, type TaxPeriod } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';
import { filingsOfYear, statusOf, versionsOf } from '../filings/filings.ts';
import { toFindings } from '../filings/obstacles.ts';
import { loadTaxpayer } from '../settings/taxpayer.ts';
import { draftList, obstaclesOf, type ListDraft } from './draft.ts';

type Key = Pick<SalesListLine, 'vatId' | 'kind'>;

export async function listSalesLists(context: Context, year: number): Promise<PeriodStatus[]> {
  const taxpayer = await loadTaxpayer(context);
  const filings = await filingsOfYear(context, 'sales-list', year);
  const statuses: PeriodStatus[] = [];
  for (const period of periodsOfYear(year, taxpayer.settings.salesListInterval, filings)) {
    statuses.push(statusOf(context, await draftList(context, taxpayer, period)));
  }
  return statuses;
}

export async function readSalesList(context: Context, period: TaxPeriod): Promise<SalesList> {
  const taxpayer = await loadTaxpayer(context);
  const draft = await draftList(context, taxpayer, period);
  return {
    ...statusOf(context, draft),
    obstacles: toFindings(context, await obstaclesOf(context, taxpayer, draft)),
    notices: [],
    filings: await versionsOf(context, draft),
    sales: linesOf(draft),
  };
}

/** A line that was filed stays in view when it has become empty. */
function linesOf({ customers, filedSales, latest, period }: ListDraft): SalesListLine[] {
  const keyOf = ({ vatId, kind }: Key): string => `${vatId} ${kind}`;
  const filed = new Map(filedSales.map((sale) => [keyOf(sale), sale.euros]));
  const present = new Set(customers.map(keyOf));
  const emptied = filedSales
    .filter((sale) => !present.has(keyOf(sale)))
    .map((sale) => ({ ...sale, customer: null, amount: '0.00', euros: '0' }));
  const { from, to } = period;
  return [...customers, ...emptied].map(({ vatId, kind, customer, amount, euros }) => ({
    vatId,
    kind,
    customers: customer ?? '',
    amount,
    euros,
    filedEuros: latest ? (filed.get(keyOf({ vatId, kind })) ?? '0') : null,
    lines: reportLink('eu-sales', { from, to, ...(vatId && { vatId }) }),
  }));
}
