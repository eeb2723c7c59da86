import { BOOK_LABELS, depreciationRunApi as api, RUN_KIND_LABELS } from '@kontor/contracts/assets';
import { POSTING_PURPOSES } from '@kontor/domain/assets';
import { lastDayOf } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { replaceCostEntries, undoVouchersOf } from '#modules/ledger';
import type { ChangeSubject } from '#platform/changes';
import { idCursor, readAmount, readChoice, toPage, pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { defineJob, startJob } from '#platform/jobs';
import { getAsset, lockAssets } from '../records/assets.ts';
import { runDepreciation } from './post.ts';
import { previewRun } from './preview.ts';
import { findRuns, getRun, ownerOfRun } from './runs.ts';

const notTheLatest = defineError(
  'depreciation-run-not-latest',
  () => ({
    de: 'Zurücknehmen lässt sich nur der letzte gültige Lauf eines Wirtschaftsjahres, dem kein Abschluss folgt. Beginnen Sie mit diesem.',
    en: 'Only the latest run that stands in a fiscal year can be undone, and only if no closing follows it. Start with that one.',
  }),
  'conflict',
);

export const depreciationJob = defineJob({
  kind: 'depreciation-run',
  endpoint: api.start,
  input: api.start.body,
  run: (context, request, { progress }) => runDepreciation(context, request, progress),
});

export const depreciationRunRoutes = [
  route(api.preview, (context, { body }) => previewRun(context, body)),

  route(api.start, (context, { body, queue }) => startJob(context, queue, depreciationJob, body)),

  route(api.list, async (context, { query }) => {
    const runs = await findRuns(context, { id: { lt: idCursor(query) } }, query.limit + 1);
    return toPage(runs, query, ({ id }) => id);
  }),

  route(api.get, (context, { params }) => getRun(context, params.runId)),

  route(api.undo, async (context, { params }) => {
    const { db, companyId, now } = context;
    await lockAssets(context);
    const run = await getRun(context, params.runId);
    if (!run.canBeUndone) throw notTheLatest();
    await undoVouchersOf(context, ownerOfRun(run));
    await replaceCostEntries(context, ownerOfRun(run), []);
    const where = { companyId, id: run.id };
    await db.depreciationRun.updateMany({ where, data: { undoneAt: now } });
    return getRun(context, run.id);
  }),

  route(api.ofAsset, async (context, { params, query }) => {
    const { db, companyId } = context;
    const { id: assetId } = await getAsset(context, params.assetId);
    const postings = await db.assetPosting.findMany({
      where: { companyId, assetId, OR: [{ runId: null }, { run: { undoneAt: null } }] },
      orderBy: [{ month: 'desc' }, { id: 'desc' }],
    });
    return pageAmong(
      postings.map(({ month, purpose, amount, ...posting }) => ({
        ...posting,
        date: lastDayOf(month),
        purpose: readChoice(POSTING_PURPOSES, purpose),
        amount: readAmount(amount),
      })),
      query,
    );
  }),
];

export const depreciationRunSubject: ChangeSubject = {
  key: 'depreciation-run',
  label: wording('AfA-Lauf', 'Depreciation run'),
  right: 'assets:read',
  title: ['month'],
  fields: {
    kind: { label: wording('Art', 'Kind'), choices: RUN_KIND_LABELS },
    book: { label: wording('Bereich', 'Book'), choices: BOOK_LABELS },
    total: { label: wording('Summe', 'Total'), type: 'money' },
    undoneAt: { label: wording('Zurückgenommen', 'Undone'), type: 'moment' },
  },
};
