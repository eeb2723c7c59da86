// A file is never changed. What is noted is only whether it was sent, or withdrawn.

import type { OutboxFile } from '@kontor/contracts/payroll';
import { formatDate, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { dateColumn, readDate } from '#platform/database';
import { found } from '#platform/errors';
import { storeFile, toStoredFile, type NewFile } from '#platform/files';
import type { Prisma } from '#prisma';
import { findFiled, inMode, latestOf, type Filed } from './filed.ts';

const alreadySent = defineError(
  'file-already-sent',
  (p: { sentOn: CalendarDate }) => ({
    de: `Diese Datei wurde am ${formatDate(p.sentOn, 'de')} gesendet. Senden Sie sie nicht noch einmal: Sie würde doppelt verarbeitet.`,
    en: `This file was sent on ${formatDate(p.sentOn, 'en')}. Do not send it again: it would be processed twice.`,
  }),
  'conflict',
);

const partlyWithdrawn = defineError(
  'file-withdrawn',
  () => ({
    de: 'Diese Datei ist zurückgenommen und darf nicht gesendet werden. Erstellen Sie ihre Meldungen neu.',
    en: 'This file is withdrawn and must not be sent. Write its reports again.',
  }),
  'conflict',
);

const builtOn = defineError(
  'report-built-on',
  (p: { name: string }) => ({
    de: `Eine spätere Meldung für ${p.name} baut darauf auf. Nehmen Sie zuerst diese zurück.`,
    en: `A later report on ${p.name} builds on it. Withdraw that one first.`,
  }),
  'conflict',
);

const notSentYet = defineError(
  'report-in-unsent-file',
  () => ({
    de: 'Die Meldung steht in einer Datei, die noch nicht gesendet ist. Nehmen Sie die ganze Datei zurück, oder vermerken Sie zuerst den Versand.',
    en: 'The report is in a file that is not sent yet. Withdraw the whole file, or note first that it was sent.',
  }),
  'conflict',
);

/** Oldest first. None for a user who may not see every employee. */
export async function findOutboxFiles(
  { db, companyId, language, rights }: Context,
  where: Prisma.OutboxFileWhereInput,
): Promise<OutboxFile[]> {
  const rows = await db.outboxFile.findMany({
    where: { ...where, companyId, file: { right: { in: [...rights] } } },
    include: { file: { omit: { content: true } } },
    orderBy: { fileId: 'asc' },
  });
  return rows.map(({ file, test, sentOn, protocolNumber, withdrawn }) => ({
    ...toStoredFile(file, language),
    test,
    state: withdrawn ? 'withdrawn' : sentOn ? 'sent' : 'written',
    sentOn: readDate(sentOn),
    protocolNumber,
  }));
}

export async function storeOutboxFile(
  context: Context,
  filing: { month: Month; dataSet: string; test: boolean; digest?: string },
  content: Omit<NewFile, 'right'>,
): Promise<OutboxFile> {
  const { db, companyId } = context;
  const file = await storeFile(context, { ...content, right: 'payroll-all:read' });
  await db.outboxFile.create({ data: { ...filing, companyId, fileId: file.id } });
  return { ...file, test: filing.test, state: 'written', sentOn: null, protocolNumber: null };
}

export async function markSent(
  context: Context,
  fileId: string,
  sentOn: CalendarDate,
  protocolNumber: string | null = null,
): Promise<OutboxFile> {
  const { db, companyId } = context;
  const file = found((await findOutboxFiles(context, { fileId }))[0]);
  if (file.state === 'withdrawn') throw partlyWithdrawn();
  if (file.sentOn) throw alreadySent({ sentOn: file.sentOn });
  await db.outboxFile.updateMany({
    where: { companyId, fileId },
    data: { sentOn: dateColumn(sentOn), protocolNumber },
  });
  return { ...file, state: 'sent', sentOn, protocolNumber };
}

export async function withdrawFile(context: Context, fileId: string): Promise<void> {
  const { db, companyId } = context;
  found((await findOutboxFiles(context, { fileId }))[0]);
  await withdraw(context, await findFiled(context, { fileId, withdrawn: false }));
  await db.outboxFile.updateMany({ where: { companyId, fileId }, data: { withdrawn: true } });
}

export async function withdrawReport(context: Context, reference: string): Promise<void> {
  const report = found((await findFiled(context, { reference }))[0]);
  if (report.state === 'written') throw notSentYet();
  if (report.state !== 'withdrawn') await withdraw(context, [report]);
}

async function withdraw(context: Context, reports: readonly Filed[]): Promise<void> {
  const { db, companyId } = context;
  const test = reports[0]?.test ?? null;
  const subject = { in: reports.map((each) => each.subject) };
  const latest = latestOf(
    await findFiled(context, { subject, ...(test !== null && inMode(test)) }),
  );
  const superseded = reports.find((each) => latest.get(each.subject)?.id !== each.id);
  if (superseded) throw builtOn(superseded);
  await db.filedReport.updateMany({
    where: { companyId, id: { in: reports.map(({ id }) => id) } },
    data: { withdrawn: true },
  });
}
