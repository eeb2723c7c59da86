import { z } from 'zod';
import { endpoint, link, pageOf, pageQuery, text } from '../endpoint/index.ts';

const hit = z.object({ title: z.string(), description: z.string(), link });
export type SearchHit = z.output<typeof hit>;

export const searchApi = {
  find: endpoint({
    method: 'GET',
    path: '/companies/:companyId/search',
    summary: 'Find the records that one may see by number or name; a few of each kind',
    access: 'company:read',
    query: pageQuery.extend({ search: text(100).min(1) }),
    response: pageOf(hit),
  }),
};
