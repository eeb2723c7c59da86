import { fiscalYearApi, type FiscalYear } from '@kontor/contracts/companies';
import * as calendar from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, lock, readDate, pageAmong } from '#platform/database';
import { checkDeleted } from '#platform/errors';
import { route } from '#platform/http';

const overlap = defineError('fiscal-year-overlap', (p: { name: string }) => ({
  de: `Das überschneidet sich mit dem Wirtschaftsjahr ${p.name}. Wählen Sie einen anderen Beginn oder weniger Monate.`,
  en: `This overlaps the fiscal year ${p.name}. Choose another start or fewer months.`,
}));

const stillNeeded = defineError(
  'fiscal-year-needed',
  () => ({
    de: 'Ein Wirtschaftsjahr mit Belegen und das einzige der Firma lassen sich nicht löschen.',
    en: "A fiscal year with vouchers cannot be deleted, nor can the company's only one.",
  }),
  'conflict',
);

export const fiscalYearSubject: ChangeSubject = {
  key: 'fiscal-year',
  label: wording('Wirtschaftsjahr', 'Fiscal year'),
  right: 'company:read',
  title: ['start'],
  fields: { start: wording('Beginn', 'Start'), end: wording('Ende', 'End') },
};

export const fiscalYearRoutes = [
  route(fiscalYearApi.list, async (context, { query }) =>
    pageAmong(await loadFiscalYears(context), query),
  ),

  route(fiscalYearApi.create, (context, { body: { start, months } }) =>
    openFiscalYear(context, {
      start,
      end: calendar.addDays(calendar.addMonths(start, months), -1),
    }),
  ),

  route(fiscalYearApi.remove, async ({ db, companyId }, { params: { fiscalYearId } }) => {
    await lock(db, `fiscal-years:${companyId}`);
    if (await db.voucher.findFirst({ where: { companyId, fiscalYearId } })) throw stillNeeded();
    checkDeleted(await db.fiscalYear.deleteMany({ where: { companyId, id: fiscalYearId } }));
    if ((await db.fiscalYear.count({ where: { companyId } })) === 0) throw stillNeeded();
  }),
];

/** In ascending order. There may be gaps between them. */
export async function loadFiscalYears({ db, companyId }: Context): Promise<FiscalYear[]> {
  const years = await db.fiscalYear.findMany({ where: { companyId }, orderBy: { start: 'asc' } });
  return years.map(({ id, start, end }) =>
    named(id, { start: readDate(start), end: readDate(end) }),
  );
}

export async function openFiscalYear(
  context: Context,
  { start, end }: calendar.FiscalYear,
): Promise<FiscalYear> {
  const { db, companyId } = context;
  await lock(db, `fiscal-years:${companyId}`);
  const years = await loadFiscalYears(context);
  const overlapping = years.find((year) => year.start <= end && start <= year.end);
  if (overlapping) throw overlap(overlapping).at('start');

  const { id } = await db.fiscalYear.create({
    data: { companyId, start: dateColumn(start), end: dateColumn(end) },
  });
  return named(id, { start, end });
}

function named(id: string, year: calendar.FiscalYear): FiscalYear {
  return { id, name: calendar.fiscalYearName(year), ...year };
}
