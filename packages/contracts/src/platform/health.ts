import { z } from 'zod';
import { endpoint } from '../endpoint/index.ts';

export const healthApi = {
  get: endpoint({
    method: 'GET',
    path: '/health',
    summary: 'Answer 200 once server and database are ready',
    access: 'public',
    response: z.object({ status: z.literal('ok') }),
  }),
};
