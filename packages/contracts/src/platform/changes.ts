import { z } from 'zod';
import { endpoint, pageOf, pageQuery, text, timestamp } from '../endpoint/index.ts';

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
    query: pageQuery.extend({ subject: text(40).optional(), key: text(80).optional() }),
    response: pageOf(change),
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
