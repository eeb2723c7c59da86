import { z } from 'zod';

export const fieldProblem = z.object({
  path: z.string().describe('The field or row at fault, such as `splits.1.account`'),
  code: z.string(),
  detail: z.string(),
});
export type FieldProblem = z.output<typeof fieldProblem>;

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable; programs should test this'),
    detail: z.string().describe('In the language of `Accept-Language`'),
    errors: z.array(fieldProblem),
  })
  .meta({ id: 'Problem', description: 'A refusal, as in RFC 9457' });
export type Problem = z.output<typeof problem>;
