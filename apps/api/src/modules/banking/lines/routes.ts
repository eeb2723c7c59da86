import { bankLineApi } from '@kontor/contracts/banking';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { defineJob, startJob } from '#platform/jobs';
import { loadBank } from '../own-banks.ts';
import { bookLine, bookSureLines, undoLine } from './book.ts';
import { proposedLines } from './proposals.ts';
import { getLine, listLines, toLineView } from './stored.ts';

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
  input: bankLineApi.bookSure.body,
  run: async (context, { bankId, lineIds }) => ({
    count: await bookSureLines(context, bankId, lineIds),
  }),
});

export const lineRoutes = [
  route(bankLineApi.list, (context, { query }) => listLines(context, query)),

  route(bankLineApi.proposals, async (context, { query }) =>
    pageAmong(await proposedLines(context, await loadBank(context, query.bankId)), query),
  ),

  route(bankLineApi.bookSure, async (context, { body, queue }) => {
    await loadBank(context, body.bankId);
    return startJob(context, queue, sureBookingsJob, body);
  }),

  route(bankLineApi.book, async (context, { params: { lineId }, body }) => {
    await bookLine(context, lineId, body);
    return toLineView(await getLine(context, lineId));
  }),

  route(bankLineApi.undo, async (context, { params: { lineId }, body }) => {
    await undoLine(context, lineId, body.postingDate);
    return toLineView(await getLine(context, lineId));
  }),
];
