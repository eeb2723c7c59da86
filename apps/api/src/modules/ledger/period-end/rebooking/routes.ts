import { rebookingApi } from '@kontor/contracts/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { idCursor, toPage, pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { startJob } from '#platform/jobs';
import { findDifferences, toRow } from './differences.ts';
import { describeRuns, rebookingJob, undoRebooking } from './run.ts';

export const rebookingSubject: ChangeSubject = {
  key: 'rebooking-run',
  label: wording('Umbuchung laut Leistungsdatum', 'Rebooking by service date'),
  right: 'ledger:read',
  title: ['name'],
  fields: {
    from: wording('Von', 'From'),
    to: wording('Bis', 'To'),
    undoneAt: { label: wording('Zurückgenommen', 'Undone'), type: 'moment' },
  },
};

export const rebookingRoutes = [
  route(rebookingApi.preview, async (context, { query }) => {
    const differences = await findDifferences(context, query);
    const rows = differences.map((difference) => toRow(difference, context.language));
    return pageAmong(rows, query);
  }),

  route(rebookingApi.run, (context, { body, queue }) =>
    startJob(context, queue, rebookingJob, body),
  ),

  route(rebookingApi.list, async (context, { query }) => {
    const runs = await context.db.rebookingRun.findMany({
      where: { companyId: context.companyId, id: { lt: idCursor(query) } },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    return toPage(await describeRuns(context, runs), query, ({ id }) => id);
  }),

  route(rebookingApi.undo, (context, { params }) => undoRebooking(context, params.runId)),
];
