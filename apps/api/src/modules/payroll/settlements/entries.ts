import { required } from '@kontor/contracts/endpoint';
import {
  ENTRY_LINE_FIELDS,
  field,
  nameOf,
  payEntryApi,
  type CalculatedLine,
  type Entered,
  type EnteredLine,
  type PayEntry,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import {
  compileFormula,
  evaluateLine,
  FormulaFault,
  solveLine,
  WAGE_TYPES,
} from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { formulaInvalid } from '../catalogues/rules.ts';
import { findOpenMonth, noteBackdated } from '../closing/open-month.ts';
import { coversMonth, employmentOf, findEmployees } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';
import { monthIn } from '../months/path-parameters.ts';
import { checkReferences } from '../records/references.ts';
import { updateRows } from '../records/rows.ts';
import { holdPayroll } from '../settings/establishment.ts';
import type { Prepared } from '../worksheets/input.ts';
import { enteredIn, loadWorksheets, settledIn, type Worksheet } from '../worksheets/worksheet.ts';
import { calculate, prepareMonth } from './calculate.ts';
import { payslipFiguresOf } from '../payslips/payslip.ts';
import { problemOf } from './problems.ts';
import { progressOf } from './progress.ts';
import { notInMonth } from './settle.ts';
import { settledBefore } from './stored.ts';

const LINES = { lines: field.list('Zeilen', 'Lines', ENTRY_LINE_FIELDS) };

export const payEntryRoutes = [
  route(payEntryApi.get, (context, { params }) =>
    readEntry(context, monthIn(params), params.employmentId),
  ),

  route(payEntryApi.set, async (context, { params, body: { version, ...entered } }) => {
    await enterPay(context, monthIn(params), params.employmentId, entered, version);
    return readEntry(context, params.month, params.employmentId);
  }),

  route(payEntryApi.preview, async (context, { params, body: { solve, ...entered } }) => {
    const month = monthIn(params);
    const { sheet, key } = await getWorksheet(context, month, params.employmentId);
    await checkReferences(context, LINES, entered, enteredIn(sheet, key.employmentId, month));
    const withLines = (lines: readonly EnteredLine[]): Worksheet => ({
      ...sheet,
      entries: [{ ...entered, ...key, month, lines: [...lines] }, ...sheet.entries],
    });
    const previous = await settledBefore(context, key, month);

    let lines: CalculatedLine[] = [];
    const outcome = attempt(() => {
      const solved = solve
        ? solveEntered(withLines, entered.lines, key.employmentId, month, solve)
        : null;
      const chosen = withLines(
        entered.lines.map((line, at) => (at === solve?.line ? { ...line, amount: solved } : line)),
      );
      const prepared = prepareFor(chosen, key.employmentId, month);
      lines = prepared.calculated
        .filter(({ draft, amount }) => draft.at !== null || !amount.isZero())
        .map(({ draft, line, prompts }) => ({
          wageType: line.wageType.key,
          name: line.wageType.name[context.language],
          entered: draft.at,
          quantity: line.quantity,
          rate: line.rate,
          amount: line.amount.toString(),
          prompts,
        }));
      const { workings, ...settled } = calculate(chosen, prepared);
      return { solved, result: payslipFiguresOf(settled, workings, previous, context.language) };
    });
    return outcome instanceof KontorError
      ? {
          lines,
          result: null,
          solved: null,
          problem: problemOf(outcome, key, month, context.language),
        }
      : { ...outcome, lines, problem: null };
  }),

  route(payEntryApi.tryFormula, async (context, { body }) => {
    const { text, month, employmentId, ...entered } = body;
    const { sheet, key } = await getWorksheet(context, month, employmentId);
    const compiled = compileFormula(text);
    if (compiled instanceof FormulaFault) throw formulaInvalid(compiled).at('text');
    const { facts, run } = prepareFor(sheet, key.employmentId, month);
    const trial = { ...run, messages: [] };
    const wageType = { ...WAGE_TYPES.bonus, key: '–', name: wording('Probe', 'Trial') };
    const { values, amount } = evaluateLine(
      { wageType, lineFormula: { name: '–', compiled }, preset: {}, entered },
      facts,
      trial,
    );
    return {
      quantity: values.quantity,
      rate: values.rate,
      amount: amount.toString(),
      messages: trial.messages,
    };
  }),
];

/** `version` is that of the entry being replaced, if there is one. */
export async function enterPay(
  context: Context,
  month: Month,
  employmentId: string,
  { lines, parameters }: Entered,
  version: number | null,
): Promise<void> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const [employee] = await findEmployees(context, { employments: { some: { id: employmentId } } });
  if (!employee || !coversMonth(employmentOf(employee, employmentId), month))
    throw notInMonth({ month });
  const key = { companyId, employeeId: employee.id, employmentId, month };
  const before = await db.payEntryLine.findMany({ where: key });
  await checkReferences(context, LINES, { lines }, { lines: before });

  checkUpdated(
    version === null
      ? await db.payEntry.createMany({ data: key, skipDuplicates: true })
      : await db.payEntry.updateMany({ where: { ...key, version }, data: NEXT_VERSION }),
  );
  await updateRows(db, 'PayEntry', Object.keys(key), [{ ...key, ...parameters }]);
  // Lines are changed in place, so that the log shows just what differs.
  const rows = lines.map((line, position) => ({ ...line, ...key, position }));
  await updateRows(
    db,
    'PayEntryLine',
    [...Object.keys(key), 'position'],
    rows.slice(0, before.length),
  );
  await insertRows(db, 'PayEntryLine', rows.slice(before.length));
  await db.payEntryLine.deleteMany({ where: { ...key, position: { gte: lines.length } } });
  await noteBackdated(context, month, [employee.id]);
}

async function readEntry(context: Context, month: Month, employmentId: string): Promise<PayEntry> {
  const { sheet, key } = await getWorksheet(context, month, employmentId);
  const { number, internalNote } = sheet.employee;
  const entry = await context.db.payEntry.findFirst({
    where: { ...key, month, companyId: context.companyId },
  });
  return {
    ...enteredIn(sheet, key.employmentId, month),
    ...(await progressOf(context, sheet, key.employmentId, month)),
    employeeId: key.employeeId,
    number,
    name: nameOf(sheet.employee),
    internalNote,
    closed: month < ((await findOpenMonth(context)) ?? month),
    settlementId: settledIn(sheet, key.employmentId, month)?.id ?? null,
    version: entry?.version ?? null,
  };
}

async function getWorksheet(
  context: Context,
  month: Month,
  id: string,
): Promise<{ sheet: Worksheet; key: EmploymentKey }> {
  const [sheet] = await loadWorksheets(context, month, [id]);
  if (!sheet) throw notInMonth({ month });
  return { sheet, key: { employeeId: sheet.employee.id, employmentId: id.toLowerCase() } };
}

function prepareFor(sheet: Worksheet, employmentId: string, month: Month): Prepared {
  return found(prepareMonth(sheet, month).find((each) => each.employmentId === employmentId));
}

/** The other lines keep the amounts that they have now. */
function solveEntered(
  withLines: (lines: readonly EnteredLine[]) => Worksheet,
  lines: readonly EnteredLine[],
  employmentId: string,
  month: Month,
  solve: { line: number; net: string },
): string {
  const { input, calculated, facts } = prepareFor(withLines(lines), employmentId, month);
  const target = calculated.find(({ draft }) => draft.at === solve.line)?.line;
  if (!target) throw required().at('solve', 'line');
  const others = input.lines.filter((line) => line !== target);
  return solveLine(
    { ...input, lines: [target, ...others] },
    0,
    Money.of(solve.net),
    facts.law,
  ).toString();
}
