// Gives staged vouchers other dates. Their lines, items and clearings move along.

import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { ServiceDateRule } from '@kontor/domain/ledger';
import { findRate } from '@kontor/domain/tax';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { NEXT_VERSION } from '#platform/errors';
import { holdOpenBatch } from '../batches/batches.ts';
import { loadPostingCalendar } from '../periods/posting-calendar.ts';
import { checkOwner } from './owner.ts';
import { findVouchers, type StoredVoucher } from './stored.ts';

interface Dates {
  readonly date?: CalendarDate | undefined;
  readonly postingDate?: CalendarDate | undefined;
}

const VOUCHERS_AT_ONCE = 2000;

const rateDiffers = defineError(
  'date-changes-tax-rate',
  (p: { number: string; code: string; date: CalendarDate }) => ({
    de: `Am ${formatDate(p.date, 'de')} gilt für ${p.code} ein anderer Satz. Verwerfen Sie den Beleg ${p.number} und buchen Sie ihn neu.`,
    en: `On ${formatDate(p.date, 'en')}, ${p.code} has another rate. Discard the voucher ${p.number} and enter it anew.`,
  }),
);

const reversalFixed = defineError('reversal-fixed', (p: { number: string }) => ({
  de: `Das Storno ${p.number} spiegelt seinen Beleg; ändern lassen sich nur Text und Buchungsdatum.`,
  en: `The reversal ${p.number} mirrors its voucher; only its text and posting date can be changed.`,
}));

export function checkNoReversal(voucher: StoredVoucher): void {
  if (voucher.reversesId) throw reversalFixed(voucher);
}

/** Answers with the number of vouchers in the range. */
export async function redateRange(
  context: Context,
  batchId: string,
  {
    fromPosition,
    toPosition,
    ...dates
  }: Dates & { fromPosition: number; toPosition?: number | undefined },
): Promise<number> {
  const { db, companyId } = context;
  checkOwner((await holdOpenBatch(context, batchId, 'alone')).owner, undefined);
  const range = await db.voucher.findMany({
    where: { companyId, batchId },
    select: { id: true },
    orderBy: { id: 'asc' },
    skip: fromPosition - 1,
    take: toPosition && Math.max(0, toPosition - fromPosition + 1),
  });
  for (let done = 0; done < range.length; done += VOUCHERS_AT_ONCE) {
    const where = { id: { in: range.slice(done, done + VOUCHERS_AT_ONCE).map(({ id }) => id) } };
    await moveDates(context, await findVouchers(context, where), dates);
    await db.voucher.updateMany({ where: { companyId, ...where }, data: NEXT_VERSION });
    await checkRatesStand(context, await findVouchers(context, where));
  }
  return range.length;
}

export async function moveDates(
  context: Context,
  vouchers: readonly StoredVoucher[],
  { date, postingDate }: Dates,
): Promise<void> {
  const { db, companyId } = context;
  const redated = vouchers.filter((voucher) => date !== undefined && date !== voucher.date);
  redated.forEach(checkNoReversal);
  if (date && redated.length > 0) {
    const ids = redated.map(({ id }) => id);
    await moveServiceDates(context, ids, 'voucher-date', date);
    await db.voucher.updateMany({
      where: { companyId, id: { in: ids } },
      data: { date: dateColumn(date) },
    });
    await db.$executeRaw`
      UPDATE "OpenItem" SET
        "dueDate" = "dueDate" + (${date}::date - date),
        "discountUntil" = "discountUntil" + (${date}::date - date),
        "secondDiscountUntil" = "secondDiscountUntil" + (${date}::date - date),
        date = ${date}::date
      WHERE "companyId" = ${companyId}::uuid AND "voucherId" = ANY(${ids}::uuid[])`;
  }

  const ids = vouchers.filter((voucher) => voucher.postingDate !== postingDate).map(({ id }) => id);
  if (!postingDate || ids.length === 0) return;
  const fiscalYearId = (await loadPostingCalendar(context)).fiscalYearIdFor(postingDate);
  await moveServiceDates(context, ids, 'posting-date', postingDate);
  const moved = { postingDate: dateColumn(postingDate) };
  const ofVouchers = { companyId, voucherId: { in: ids } };
  await db.voucher.updateMany({
    where: { companyId, id: { in: ids } },
    data: { ...moved, fiscalYearId },
  });
  await db.line.updateMany({ where: ofVouchers, data: moved });
  await db.clearing.updateMany({ where: ofVouchers, data: { date: moved.postingDate } });
}

/** A service date that the voucher type took from one of the voucher's dates stays with that date. */
async function moveServiceDates(
  { db, companyId }: Context,
  ids: readonly string[],
  rule: ServiceDateRule,
  date: CalendarDate,
): Promise<void> {
  await db.$executeRaw`
    UPDATE "Line" line SET "serviceDate" = ${date}::date
    FROM "Voucher" voucher
    JOIN "VoucherType" type ON type."companyId" = voucher."companyId" AND code = voucher.type
    WHERE voucher."companyId" = ${companyId}::uuid AND id = ANY(${ids}::uuid[])
      AND line."companyId" = voucher."companyId" AND "voucherId" = id
      AND "serviceDateRule" = ${rule} AND "reversesId" IS NULL AND "serviceDate" =
        CASE "serviceDateRule" WHEN 'voucher-date' THEN date ELSE voucher."postingDate" END`;
}

/** The tax was computed for the former date, so the new one must have the same rate. */
export async function checkRatesStand(
  context: Context,
  vouchers: readonly StoredVoucher[],
): Promise<void> {
  const { taxCodes } = await loadBooks(context, []);
  for (const { number, lines, date: voucherDate } of vouchers) {
    for (const { tax, role, serviceDate: date = voucherDate } of lines) {
      const code = tax && taxCodes.get(tax.code);
      if (code && role !== 'discount' && findRate(code, date) !== tax.rate) {
        throw rateDiffers({ number, code: code.code, date }).at('date');
      }
    }
  }
}
