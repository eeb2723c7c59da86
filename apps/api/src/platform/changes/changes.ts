import type { Page, PageQuery } from '@kontor/contracts/endpoint';
import { changeApi, type Change } from '@kontor/contracts/platform';
import { addDays } from '@kontor/domain/calendar';
import type { Language } from '@kontor/domain/wording';
import { z } from 'zod';
import type { UserContext } from '#platform/context';
import { containing, cursorInvalid, dateColumn, pageAmong, toPage } from '#platform/database';
import { route, type Route } from '#platform/http';
import type { Prisma } from '#prisma';
import { labelOf, wordText, wordValue, type ChangeSubject } from './subject.ts';

type LoggedChange = Prisma.ChangeGetPayload<{ include: { user: true } }>;

const loggedRow = z.record(z.string(), z.unknown()).nullable();

export function changeRoutes(subjects: readonly ChangeSubject[]): Route[] {
  return [
    route(changeApi.list, (context, { query }) => {
      const visible = subjects.filter(
        ({ key, right }) => context.rights.includes(right) && key === (query.subject ?? key),
      );
      const { key, from, to, user } = query;
      const filter = {
        companyId: context.companyId,
        key,
        at: { gte: dateColumn(from), lt: dateColumn(to && addDays(to, 1)) },
        ...(user && { user: { name: containing(user) } }),
      };
      return listChanges(context, visible, filter, query);
    }),

    route(changeApi.subjects, ({ rights, language }, { query }) => {
      const visible = subjects
        .filter(({ right }) => rights.includes(right))
        .map(({ key, label }) => ({ key, label: label[language] }))
        .toSorted((a, b) => a.label.localeCompare(b.label, language));
      return pageAmong(visible, query);
    }),
  ];
}

export async function listChanges(
  context: UserContext,
  subjects: readonly ChangeSubject[],
  filter: Prisma.ChangeWhereInput & { companyId: string | null },
  query: PageQuery,
): Promise<Page<Change>> {
  const { cursor, limit } = query;
  if (cursor !== undefined && !/^\d{1,18}$/.test(cursor)) throw cursorInvalid().at('cursor');
  const logged = await context.db.change.findMany({
    where: {
      ...filter,
      subject: { in: subjects.map(({ key }) => key) },
      id: { lt: cursor === undefined ? undefined : BigInt(cursor) },
    },
    include: { user: true },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });

  const changes: Change[] = [];
  for (const subject of subjects) {
    const own = logged.filter((change) => change.subject === subject.key);
    const keys = own.map(({ key }) => key);
    const titles =
      typeof subject.title === 'function' ? await subject.title(context, keys) : undefined;
    changes.push(...own.map((change) => toChange(change, subject, titles, context.language)));
  }
  changes.sort((a, b) => Number(b.id) - Number(a.id));
  return toPage(changes, query, ({ id }) => id);
}

function toChange(
  { id, at, user, key, ...rows }: LoggedChange,
  subject: ChangeSubject,
  titles: Map<string, string> | undefined,
  language: Language,
): Change {
  const before = loggedRow.parse(rows.before);
  const after = loggedRow.parse(rows.after);
  const titleParts = (typeof subject.title === 'function' ? [] : subject.title)
    .map((column) => (after ?? before)?.[column])
    .filter((part) => typeof part === 'string');

  // Of a new record, what is switched off is no news.
  const shown = Object.entries(subject.fields).filter(
    ([name]) => before || after?.[name] !== false,
  );
  const fields = shown.map(([name, field]) => ({
    field: name,
    label: labelOf(field)[language],
    before: wordValue(before?.[name], field, language),
    after: wordValue(after?.[name], field, language),
  }));
  return {
    id: String(id),
    at: at.toISOString(),
    user: user?.name ?? null,
    action: before && after ? 'changed' : after ? 'created' : 'deleted',
    subject: subject.key,
    subjectLabel: subject.label[language],
    key,
    title: titles?.get(key) ?? titleParts.map((part) => wordText(part, language)).join(' '),
    fields: fields.filter((field) => field.before !== field.after),
  };
}
