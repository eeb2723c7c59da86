import { z } from 'zod';
import { date, endpoint, link, money, month } from '../endpoint/index.ts';

const figure = z.object({ key: z.string(), label: z.string(), amount: money, link });
export type KeyFigure = z.output<typeof figure>;

const step = z.object({
  key: z.string(),
  title: z.string(),
  detail: z.string(),
  state: z.enum(['overdue', 'open', 'waiting', 'done']).describe('`waiting`: not possible yet'),
  dueDate: date.nullable(),
  link,
});
export type ChecklistStep = z.output<typeof step>;

const overview = z.object({
  month,
  figures: z.array(figure).describe("At the month's end, staged vouchers included"),
  results: z
    .array(z.object({ month, revenue: money, expenses: money }))
    .describe('Of the fiscal year up to the month'),
  steps: z.array(step),
  firstSteps: z.array(step).describe('What a new company has to set up'),
});
export type Overview = z.output<typeof overview>;

export const overviewApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/overview',
    summary: "Read a month's key figures and checklist, as far as one may see them",
    access: 'company:read',
    query: z.strictObject({ month: month.optional() }),
    response: overview,
  }),
};

export * from './verification.ts';
