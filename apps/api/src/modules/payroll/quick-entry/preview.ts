// What the lines of the grid would come to, each among the other lines of its employment.

import type { QuickLine, QuickResult } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { findEmployees } from '../employees/records.ts';
import { loadSetup } from '../settings/setup.ts';
import { prepareMonth } from '../settlements/calculate.ts';
import {
  enteredIn,
  loadSheetsThrough,
  needsHistory,
  type Worksheet,
} from '../worksheets/worksheet.ts';
import { loadPlacing, type PlacedLine } from './lines.ts';

const NO_FIGURES = { quantity: null, rate: null, amount: null };

export async function previewLines(
  context: Context,
  month: Month,
  lines: readonly QuickLine[],
): Promise<QuickResult[]> {
  const place = await loadPlacing(context);
  const outcomes = lines.map((line) => attempt(() => place(line, month)));
  const ofPerson = Map.groupBy(
    outcomes.flatMap((outcome) => (outcome instanceof KontorError ? [] : outcome)),
    ({ employeeId }) => employeeId,
  );
  const addedTo = ({ employee }: Worksheet): PlacedLine[] => ofPerson.get(employee.id) ?? [];
  const sheets = await loadSheetsThrough(
    context,
    await loadSetup(context),
    await findEmployees(context, { id: { in: [...ofPerson.keys()] } }),
    month,
    month,
    (sheet) => needsHistory(withLines(sheet, addedTo(sheet))),
  );

  const failed = ({ wording }: KontorError): QuickResult => ({
    ...NO_FIGURES,
    problem: wording[context.language],
  });
  const results = new Map<PlacedLine, QuickResult>();
  for (const sheet of sheets) {
    const prepared = attempt(() => prepareMonth(withLines(sheet, addedTo(sheet)), month));
    for (const [at, added] of addedTo(sheet).entries()) {
      if (prepared instanceof KontorError) {
        results.set(added, failed(prepared));
        continue;
      }
      const position = enteredIn(sheet, added.employmentId, month).lines.length + at;
      const line = prepared
        .find(({ employmentId }) => employmentId === added.employmentId)
        ?.calculated.find(({ draft }) => draft.at === position)?.line;
      if (line) {
        const { quantity, rate, amount } = line;
        results.set(added, { quantity, rate, amount: amount.toString(), problem: null });
      }
    }
  }
  return outcomes.map((outcome) =>
    outcome instanceof KontorError
      ? failed(outcome)
      : (results.get(outcome) ?? { ...NO_FIGURES, problem: null }),
  );
}

/** A person's lines of one month all go to the same employment. */
function withLines(sheet: Worksheet, added: readonly PlacedLine[]): Worksheet {
  const [first] = added;
  if (!first) return sheet;
  const { employeeId, employmentId, month } = first;
  const { lines, parameters } = enteredIn(sheet, employmentId, month);
  const entry = { employeeId, employmentId, month, parameters, lines: [...lines, ...added] };
  return { ...sheet, entries: [entry, ...sheet.entries] };
}
