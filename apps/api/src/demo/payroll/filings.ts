// The joinery reports each entry and exit, each month, and the year 2025. All of it is test data.

import { firstDayOf, lastDayOf, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import {
  fileMbgm,
  fileMunicipalTax,
  findDue,
  findDueOnPersons,
  markSent,
  noteFiledElsewhere,
  writeReports,
} from '#modules/payroll';
import type { Context } from '#platform/context';
import { FIRST_MONTH, LAST_MONTH, type Chapter } from '../chapter.ts';

const TAX_NUMBER = '549999993';

export const filingsChapter: Chapter = {
  async begin(context) {
    const due = await findDueOnPersons(context);
    await noteFiledElsewhere(
      context,
      FIRST_MONTH,
      due.filter(({ period }) => period < firstDayOf(FIRST_MONTH)),
    );
    const ofMonth = Map.groupBy(due, ({ period }) => period.slice(0, 7));
    for (const [month, drafts] of ofMonth) {
      if (month >= FIRST_MONTH)
        await send(
          context,
          await writeReports(context, month, drafts),
          drafts[0]?.period ?? lastDayOf(month),
        );
    }
  },

  async month(context, month) {
    const file = await fileMbgm(context, month);
    if (month < LAST_MONTH) await send(context, [file], `${shiftMonth(month, 1)}-10`);
    if (month.endsWith('-02') && yearOf(month) > yearOf(FIRST_MONTH))
      await fileYear(context, month);
  },
};

async function fileYear(context: Context, february: Month): Promise<void> {
  const year = yearOf(february) - 1;
  const yearly = (await findDue(context, february)).filter(({ period }) => period === String(year));
  const files = [
    ...(await writeReports(context, february, yearly)),
    await fileMunicipalTax(context, year, { taxNumber: TAX_NUMBER }),
  ];
  await send(context, files, lastDayOf(february));
}

async function send(context: Context, files: readonly { id: string }[], on: string): Promise<void> {
  for (const { id } of files) await markSent(context, id, on);
}
