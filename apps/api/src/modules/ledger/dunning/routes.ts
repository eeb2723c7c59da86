import { dunningApi } from '@kontor/contracts/ledger/dunning';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { idCursor, toPage } from '#platform/database';
import { route } from '#platform/http';
import { undoVouchersOf } from '../vouchers/undo.ts';
import { createDunningRun } from './create-run.ts';
import { downloadLetters } from './letters/pdf.ts';
import { planReminders, toProposed } from './proposal.ts';
import { findRuns, getRun, holdRuns, ownerOfRun, titleOfRun } from './runs.ts';

const notTheLatest = defineError(
  'dunning-run-not-latest',
  () => ({
    de: 'Zurücknehmen lässt sich nur der letzte Mahnlauf, der noch gilt.',
    en: 'Only the latest dunning run that still stands can be taken back.',
  }),
  'conflict',
);

export const runRoutes = [
  route(dunningApi.proposal, async (context, { query: { date = context.today } }) => {
    const reminders = await planReminders(context, date);
    return { date, reminders: reminders.map((reminder) => toProposed(context, reminder)) };
  }),

  route(dunningApi.list, async (context, { query }) => {
    const runs = await findRuns(context, { id: { lt: idCursor(query) } }, query.limit + 1);
    return toPage(runs, query, ({ id }) => id);
  }),

  route(dunningApi.create, (context, { body }) => createDunningRun(context, body)),

  route(dunningApi.get, (context, { params }) => getRun(context, params.runId)),

  route(dunningApi.letters, async (context, { params }) => {
    const run = await getRun(context, params.runId);
    const name = titleOfRun(run)[context.language];
    return downloadLetters(context, { reminder: { runId: run.id } }, name);
  }),

  route(dunningApi.cancel, async (context, { params }) => {
    const { db, companyId, now } = context;
    await holdRuns(context);
    const run = await getRun(context, params.runId);
    if (!run.canBeCancelled) throw notTheLatest();
    await db.dunningRun.updateMany({
      where: { companyId, id: run.id },
      data: { cancelledAt: now },
    });
    await undoVouchersOf(context, ownerOfRun(run));
    return getRun(context, run.id);
  }),
];

export const runSubject: ChangeSubject = {
  key: 'dunning-run',
  label: wording('Mahnlauf', 'Dunning run'),
  right: 'payments:read',
  title: ['number'],
  fields: {
    date: wording('Datum', 'Date'),
    total: { label: wording('Summe', 'Total'), type: 'money' },
    cancelledAt: { label: wording('Zurückgenommen', 'Taken back'), type: 'moment' },
  },
};
