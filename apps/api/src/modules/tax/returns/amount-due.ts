import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import type { TaxPeriod } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { readDate, readMoney } from '#platform/database';
import { readPeriod } from '../filings/filings.ts';

interface AmountDue {
  readonly period: TaxPeriod;
  /** The whole amount of the latest version; negative for a refund. */
  readonly amount: Money;
  readonly dueDate: CalendarDate;
}

/** What the return of a month (`2026-03`) or quarter (`2026-Q1`) came to, if it is filed. */
export async function filedAmountDue(
  { db, companyId }: Context,
  periodKey: string,
): Promise<AmountDue | undefined> {
  const period = readPeriod(periodKey);
  const latest = await db.taxFiling.findFirst({
    where: { companyId, kind: 'vat-return', period: period.key },
    orderBy: { sequence: 'desc' },
  });
  if (!latest) return undefined;
  return { period, amount: readMoney(latest.amount), dueDate: readDate(latest.dueDate) };
}
