import { bankLineApi } from '@kontor/contracts/banking';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import { wholePage } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { defineJob, startJob } from '#platform/jobs';
import { loadBank } from '../own-banks.ts';
import { bookLine, bookSureLines, undoLine } from './book.ts';
import { proposedLines } from './proposals.ts';
import { findLines, toLineView } from './stored.ts';

export const lineSubject: ChangeSubject = {
  key: 'bank-line',
  label: wording('Bankumsatz', 'Bank line'),
  right: 'payments:read',
  title: ['bookingDate', 'name'],
  fields: {
    state: {
      label: wording('Status', 'State'),
      choices: {
        open: wording('Offen', 'Open'),
        booked: wording('Gebucht', 'Booked'),
        entered: wording('War schon gebucht', 'Was booked already'),
      },
    },
  },
};

export const sureBookingsJob = defineJob({
  kind: 'sure-bank-bookings',
  endpoint: bankLineApi.bookSure,
  input: z.object({ bankId: z.string(), lineIds: z.array(z.string()).optional() }),
  run: async (context, { bankId, lineIds }) => ({
    count: await bookSureLines(context, bankId, lineIds),
  }),
});

export const lineRoutes = [
  route(bankLineApi.proposals, async (context, { params }) =>
    wholePage(await proposedLines(context, await loadBank(context, params.bankId))),
  ),

  route(bankLineApi.bookSure, async (context, { params, body, queue }) => {
    const { id: bankId } = await loadBank(context, params.bankId);
    return startJob(context, queue, sureBookingsJob, { bankId, ...body });
  }),

  route(bankLineApi.book, async (context, { params: { lineId }, body }) => {
    await bookLine(context, lineId, body);
    return toLineView(found((await findLines(context, { id: lineId }))[0]));
  }),

  route(bankLineApi.undo, (context, { params, query }) =>
    undoLine(context, params.lineId, query.postingDate),
  ),
];
