// Entering lines across the staff.

import { z } from 'zod';
import { endpoint, money } from '../endpoint/index.ts';
import { PERSON_FIELDS } from './employees/person.ts';
import { ENTRY_LINE_FIELDS } from './entries.ts';
import { inputShapeOf, type ValuesOf } from './records/field.ts';

export const QUICK_LINE_FIELDS = { employee: PERSON_FIELDS.number, ...ENTRY_LINE_FIELDS };
export type QuickLine = ValuesOf<typeof QUICK_LINE_FIELDS>;

const quickLines = z.strictObject({
  lines: z
    .array(z.strictObject(inputShapeOf(QUICK_LINE_FIELDS)))
    .min(1)
    .max(5000),
});

const quickResult = z.object({
  quantity: z.string().nullable(),
  rate: z.string().nullable(),
  amount: money.nullable().describe('Before proration'),
  problem: z.string().nullable().describe('Why the line cannot be added or calculated'),
});
export type QuickResult = z.output<typeof quickResult>;

const LINES = '/companies/:companyId/payroll-months/:month/entry-lines';

export const quickEntryApi = {
  add: endpoint({
    method: 'POST',
    path: LINES,
    summary: 'Add lines to the entries of many employees, who go by their staff numbers',
    access: 'payroll:write',
    body: quickLines,
    response: z.object({ added: z.int() }),
  }),
  preview: endpoint({
    method: 'POST',
    path: `${LINES}/preview`,
    summary: 'Run the formulas of these lines; nothing is stored',
    access: 'payroll:read',
    body: quickLines,
    response: z.object({ lines: z.array(quickResult) }),
  }),
};
