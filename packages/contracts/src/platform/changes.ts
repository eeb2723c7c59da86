import { z } from 'zod';
import { date, endpoint, pageOf, pageQuery, text, timestamp } from '../endpoint/index.ts';

const change = z.object({
  id: z.string(),
  at: timestamp,
  user: z.string().nullable(),
  action: z.enum(['created', 'changed', 'deleted']),
  subject: z.string().describe('The kind of record, such as `partner`'),
  subjectLabel: z.string(),
  key: z.string(),
  title: z.string().describe('What people call the record'),
  fields: z.array(
    z.object({
      field: z.string(),
      label: z.string(),
      before: z.string().nullable(),
      after: z.string().nullable(),
    }),
  ),
});
export type Change = z.output<typeof change>;

export const changeApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/changes',
    summary: 'List the changes that one may see, newest first',
    access: 'company:read',
    query: pageQuery.extend({
      subject: text(40).optional(),
      key: text(80).optional(),
      from: date.optional().describe('A day in UTC'),
      to: date.optional(),
      user: text(120).optional().describe("Part of the user's name"),
    }),
    response: pageOf(change),
  }),
  subjects: endpoint({
    method: 'GET',
    path: '/companies/:companyId/change-subjects',
    summary: 'List the kinds of record whose changes one may see',
    access: 'company:read',
    query: pageQuery,
    response: pageOf(z.object({ key: z.string(), label: z.string() })),
  }),
  listForUsers: endpoint({
    method: 'GET',
    path: '/users/:userId/changes',
    summary: 'List the changes to a user, newest first',
    access: 'installation',
    query: pageQuery,
    response: pageOf(change),
  }),
};
