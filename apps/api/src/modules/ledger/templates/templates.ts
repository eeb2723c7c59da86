// Stored entries. One with a next date is a recurring voucher, which is proposed when due.

import {
  templateApi,
  templateEntry,
  voucherEntry,
  type EnteredVoucher,
  type Template,
} from '@kontor/contracts/ledger';
import { dayOf, type CalendarDate } from '@kontor/domain/calendar';
import { atPath, defineError } from '@kontor/domain/errors';
import {
  accountIn,
  fillInMonth,
  followingDate,
  taxCodeIn,
  voucherTypeIn,
} from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, idCursor, jsonColumn, lock, readDate, toPage } from '#platform/database';
import { checkDeleted, checkUpdated, found, NEXT_VERSION, parseInput } from '#platform/errors';
import { route } from '#platform/http';
import type * as stored from '#prisma';
import { checkOwnBatch } from '../batches/access.ts';
import { enterVoucher } from '../vouchers/enter.ts';

type Fields = Partial<Omit<Template, 'id' | 'version'>>;

const notDue = defineError(
  'template-not-due',
  () => ({
    de: 'Dieser Termin ist schon gebucht oder nicht mehr vorgesehen.',
    en: 'This date is already posted or no longer planned.',
  }),
  'conflict',
);

const incomplete = defineError('recurring-voucher-incomplete', () => ({
  de: 'Ein wiederkehrender Beleg braucht Konto, Gegenkonto und Betrag.',
  en: 'A recurring voucher needs its account, contra account and amount.',
}));

export const templateSubject: ChangeSubject = {
  key: 'template',
  label: wording('Vorlage', 'Template'),
  right: 'ledger:read',
  title: ['name'],
  fields: {
    keyword: wording('Stichwort', 'Keyword'),
    name: wording('Bezeichnung', 'Name'),
    nextDate: wording('Nächster Termin', 'Next due'),
    everyMonths: wording('Alle … Monate', 'Every … months'),
    lastDate: wording('Längstens bis', 'Until'),
  },
};

export const templateRoutes = [
  route(templateApi.list, async ({ db, companyId }, { query }) => {
    const where = { companyId, id: { gt: idCursor(query) } };
    const templates = await db.template.findMany({
      where,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(templates.map(toTemplate), query, ({ id }) => id);
  }),

  route(templateApi.create, (context, { body }) => createTemplate(context, body)),

  route(templateApi.get, async (context, { params }) =>
    toTemplate(await getRow(context, params.templateId)),
  ),

  route(templateApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const before = toTemplate(await getRow(context, params.templateId));
    await checkTemplate(context, { ...before, ...fields });
    const nextDate = fields.nextDate === before.nextDate ? undefined : fields.nextDate;
    const data = { ...fields, ...columnsOf({ ...fields, nextDate }), ...NEXT_VERSION };
    checkUpdated(
      await db.template.updateMany({ where: { companyId, id: before.id, version }, data }),
    );
    return toTemplate(await getRow(context, before.id));
  }),

  route(templateApi.remove, async ({ db, companyId }, { params }) => {
    checkDeleted(await db.template.deleteMany({ where: { companyId, id: params.templateId } }));
  }),

  route(templateApi.post, (context, { params, body }) =>
    postRecurring(context, params.templateId, body),
  ),
];

export async function createTemplate(
  context: Context,
  fields: Fields & Pick<Template, 'keyword' | 'name' | 'entry'>,
): Promise<Template> {
  const { db, companyId } = context;
  await checkTemplate(context, fields);
  const data = { ...fields, ...columnsOf(fields), companyId, entry: jsonColumn(fields.entry) };
  return toTemplate(await db.template.create({ data }));
}

async function postRecurring(
  context: Context,
  id: string,
  { date, batchId }: { date: CalendarDate; batchId?: string | undefined },
): Promise<EnteredVoucher> {
  const { db, companyId } = context;
  await checkOwnBatch(context, batchId);
  await lock(db, `template:${id}`);
  const row = await getRow(context, id);
  const { keyword, entry, nextDate, everyMonths, lastDate } = toTemplate(row);
  if (date !== nextDate) throw notDue().at('date');

  const following = followingDate(date, everyMonths, row.dueDay ?? dayOf(date));
  const data = {
    nextDate: lastDate && following > lastDate ? null : dateColumn(following),
    ...NEXT_VERSION,
  };
  await db.template.updateMany({ where: { companyId, id }, data });

  const number = fillInMonth(entry.number ?? `${keyword} {month}`, date);
  const text = entry.text && fillInMonth(entry.text, date);
  return enterVoucher(context, parseInput(voucherEntry, { ...entry, number, text, date, batchId }));
}

async function checkTemplate(
  context: Context,
  { entry, nextDate }: Fields & Pick<Template, 'entry'>,
): Promise<void> {
  const { type, account, contraAccount, taxCode, amount, splits } = entry;
  const books = await loadBooks(context, [account ?? '', contraAccount ?? '']);
  atPath(['entry', 'type'], () => voucherTypeIn(books, type));
  if (account) atPath(['entry', 'account'], () => accountIn(books, account));
  if (contraAccount) atPath(['entry', 'contraAccount'], () => accountIn(books, contraAccount));
  if (taxCode) atPath(['entry', 'taxCode'], () => taxCodeIn(books, taxCode));
  if (nextDate && !(account && amount && (contraAccount ?? splits)))
    throw incomplete().at('nextDate');
}

function columnsOf({ entry, nextDate, lastDate }: Fields): {
  entry: stored.Prisma.InputJsonValue | undefined;
  nextDate: Date | null | undefined;
  lastDate: Date | null | undefined;
  dueDay: number | undefined;
} {
  return {
    entry: entry && jsonColumn(entry),
    nextDate: dateColumn(nextDate),
    lastDate: dateColumn(lastDate),
    dueDay: nextDate ? dayOf(nextDate) : undefined,
  };
}

async function getRow({ db, companyId }: Context, id: string): Promise<stored.Template> {
  return found(await db.template.findFirst({ where: { companyId, id } }));
}

function toTemplate(row: stored.Template): Template {
  const dates = { nextDate: readDate(row.nextDate), lastDate: readDate(row.lastDate) };
  return { ...row, ...dates, entry: templateEntry.parse(row.entry) };
}
