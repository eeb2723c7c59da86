import {
  FILING_LABELS,
  type Filing,
  type FilingKind,
  type FilingState,
  type PeriodStatus,
} from '@kontor/contracts/tax';
import { lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Money } from '@kontor/domain/money';
import { parseTaxPeriod, periodName, type TaxPeriod } from '@kontor/domain/tax/returns';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, jsonColumn, lock, readAmount } from '#platform/database';
import { toStoredFile } from '#platform/files';
import type { TaxFiling } from '#prisma';

/** A return or a list as the books stand, beside what was filed. */
export interface Standing {
  readonly kind: FilingKind;
  readonly period: TaxPeriod;
  readonly dueDate: CalendarDate;
  readonly amount: Money;
  readonly latest: TaxFiling | undefined;
  /** From the latest filing, or without one from having nothing to file. */
  readonly differs: boolean;
}

const periodInvalid = defineError('tax-period-invalid', () => ({
  de: 'Diesen Zeitraum gibt es nicht. Geben Sie einen Monat wie 2026-03 oder ein Quartal wie 2026-Q1 an.',
  en: 'There is no such period. Give a month such as 2026-03 or a quarter such as 2026-Q1.',
}));

export function readPeriod(key: string): TaxPeriod {
  const period = parseTaxPeriod(key);
  if (!period) throw periodInvalid();
  return period;
}

/** Newest first. */
export function filingsOfYear(
  { db, companyId }: Context,
  kind: FilingKind,
  year: number,
): Promise<TaxFiling[]> {
  const where = { companyId, kind, period: { startsWith: `${year}-` } };
  return db.taxFiling.findMany({ where, orderBy: { sequence: 'desc' } });
}

export function statusOf(context: Context, standing: Standing): PeriodStatus {
  const { period, dueDate, amount, latest } = standing;
  return {
    period: period.key,
    name: periodName(period)[context.language],
    from: period.from,
    to: period.to,
    dueDate,
    state: stateOf(context, standing),
    amount: amount.toString(),
    filedAmount: readAmount(latest?.amount) ?? null,
    filedAt: latest?.filedAt.toISOString() ?? null,
  };
}

function stateOf({ today }: Context, { period, latest, differs }: Standing): FilingState {
  if (latest) return differs ? 'changed' : 'filed';
  if (today <= lastDayOf(period.to)) return 'running';
  return differs ? 'open' : 'not-needed';
}

export async function versionsOf(context: Context, { kind, period }: Standing): Promise<Filing[]> {
  const { db, companyId, language } = context;
  const filings = await db.taxFiling.findMany({
    where: { companyId, kind, period: period.key },
    orderBy: { sequence: 'desc' },
  });
  const files = await db.file.findMany({
    where: { companyId, id: { in: filings.flatMap(({ fileIds }) => fileIds) } },
    omit: { content: true },
    orderBy: { id: 'asc' },
  });
  return filings.map((filing) => ({
    ...filing,
    amount: readAmount(filing.amount),
    filedAt: filing.filedAt.toISOString(),
    files: files
      .filter(({ id }) => filing.fileIds.includes(id))
      .map((file) => toStoredFile(file, language)),
  }));
}

/** Every filing begins with this, so that no two can file or post the same thing. */
export function holdFilings({ db, companyId }: Context): Promise<void> {
  return lock(db, `tax-filings:${companyId}`);
}

export async function storeFiling(
  { db, companyId, user, now }: Context,
  { kind, period, dueDate, amount, latest }: Standing,
  made: { figures: object; fileIds: string[]; voucherId?: string | undefined },
): Promise<void> {
  await db.taxFiling.create({
    data: {
      ...made,
      companyId,
      kind,
      period: period.key,
      from: period.from,
      to: period.to,
      sequence: (latest?.sequence ?? 0) + 1,
      figures: jsonColumn(made.figures),
      amount: amount.toString(),
      dueDate: dateColumn(dueDate),
      filedBy: user.name,
      filedAt: now,
    },
  });
}

export const filingSubject: ChangeSubject = {
  key: 'tax-filing',
  label: wording('Meldung zur Umsatzsteuer', 'VAT filing'),
  right: 'ledger:read',
  title: ['period'],
  fields: {
    kind: { label: wording('Art', 'Kind'), choices: FILING_LABELS },
    amount: { label: wording('Betrag', 'Amount'), type: 'money' },
  },
};
