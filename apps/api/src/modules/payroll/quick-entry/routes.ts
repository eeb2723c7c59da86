import { quickEntryApi } from '@kontor/contracts/payroll';
import { invalidInput } from '#platform/errors';
import { route } from '#platform/http';
import { convertRows } from '#platform/imports';
import { checkOpen } from '../closing/open-month.ts';
import { monthIn } from '../months/path-parameters.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { addLines, loadPlacing } from './lines.ts';
import { previewLines } from './preview.ts';

export const quickEntryRoutes = [
  route(quickEntryApi.add, async (context, { params, body }) => {
    const month = monthIn(params);
    await holdPayroll(context);
    await checkOpen(context, month);
    const place = await loadPlacing(context);
    const { rows, faults } = convertRows(
      body.lines.map((values, line) => ({ line, values })),
      ({ values }) => place(values, month),
    );
    if (faults.length > 0) throw invalidInput(faults.map((fault) => fault.at('lines')));
    await addLines(context, rows);
    return { added: rows.length };
  }),

  route(quickEntryApi.preview, async (context, { params, body }) => ({
    lines: await previewLines(context, monthIn(params), body.lines),
  })),
];
