import { firstDayOf, monthOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { inEachLanguage, type Wording } from '@kontor/domain/wording';
import { fiscalYearAround } from '#modules/companies';
import type { Context } from '#platform/context';
import type { Range } from '../../reports/vocabulary.ts';

async function yearAround(context: Context, month: Month): Promise<Range> {
  const { start, end } = await fiscalYearAround(context, firstDayOf(month));
  return { from: monthOf(start), to: monthOf(end) };
}

export async function yearToDate(context: Context, to: Month): Promise<Range> {
  return { from: (await yearAround(context, to)).from, to };
}

/** A whole year is compared with the year before, however short; a part, with the same months. */
export async function priorRange(context: Context, { from, to }: Range): Promise<Range> {
  const year = await yearAround(context, from);
  if (from === year.from && to === year.to) return yearAround(context, shiftMonth(from, -1));
  return { from: shiftMonth(from, -12), to: shiftMonth(to, -12) };
}

/** `03/26`, or `01/26–03/26`. */
export function rangeHeading({ from, to }: Range): Wording {
  const months = [...new Set([from, to])].map((month) => `${month.slice(5)}/${month.slice(2, 4)}`);
  return inEachLanguage(() => months.join('–'));
}
