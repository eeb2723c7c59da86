import {
  firstDayOf,
  lastDayOf,
  type CalendarDate,
  type FiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording, type Wording } from '@kontor/domain/wording';
import { fiscalYearAround } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import type { Prisma } from '#prisma';

export interface Period {
  readonly from: Month;
  readonly to: Month;
  readonly first: CalendarDate;
  readonly last: CalendarDate;
  readonly year: FiscalYear;
  /** For the names of files. */
  readonly name: string;
}

const notOneYear = defineError('export-period-invalid', () =>
  wording(
    'Der letzte Monat muss auf den ersten folgen, im selben Wirtschaftsjahr. Exportieren Sie jedes Jahr für sich.',
    'The last month must follow the first, in the same fiscal year. Export each year by itself.',
  ),
);

export async function periodOf(
  context: Context,
  { from, to }: { from: Month; to: Month },
): Promise<Period> {
  const [first, last] = [firstDayOf(from), lastDayOf(to)];
  const year = await fiscalYearAround(context, last);
  if (to < from || lastDayOf(from) < year.start) throw notOneYear().at('to');
  return { from, to, first, last, year, name: from === to ? from : `${from}_${to}` };
}

export function postedIn({ first, last }: Period): Prisma.VoucherWhereInput {
  return { postingDate: { gte: dateColumn(first), lte: dateColumn(last) } };
}

export async function stagedNotes({ db, companyId }: Context, period: Period): Promise<Wording[]> {
  const where = { companyId, ...postedIn(period), journalNumber: null };
  const count = await db.voucher.count({ where });
  if (count === 0) return [];
  return [
    wording(
      `Enthalten sind Belege, die noch nicht festgeschrieben sind und sich ändern können: ${count}.`,
      `Vouchers are included that are not closed yet and may change: ${count}.`,
    ),
  ];
}
