import { payEntryApi, type EnteredLine, type PayEntry } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { decimal, Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { holdPayroll } from '../settings/establishment.ts';
import { monthIn } from './month-parameter.ts';
import { proposedLines } from './proposals.ts';
import { notInMonth } from './settle.ts';
import { enteredIn, loadWorksheets, type Worksheet } from './worksheet.ts';

const wageTypeUnknown = defineError('wage-type-unknown', (p: { number: string }) => ({
  de: `Die Lohnart „${p.number}“ gibt es nicht, oder sie ist inaktiv.`,
  en: `The wage type “${p.number}” does not exist or is inactive.`,
}));

const hoursNeeded = defineError('hours-needed', () => ({
  de: 'Geben Sie die Stunden ein; davon hängt der steuerfreie Teil ab.',
  en: 'Enter the hours; the tax-free part depends on them.',
}));

export const payEntryRoutes = [
  route(payEntryApi.get, (context, { params }) =>
    readEntry(context, monthIn(params), params.employmentId),
  ),

  route(payEntryApi.set, async (context, { params, body: { lines, version } }) => {
    await enterLines(context, monthIn(params), params.employmentId, lines, version);
    return readEntry(context, params.month, params.employmentId);
  }),
];

/** `version` is that of the lines being replaced, if there are any. */
export async function enterLines(
  context: Context,
  month: Month,
  employmentId: string,
  lines: readonly EnteredLine[],
  version: number | null,
): Promise<void> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const sheet = await getWorksheet(context, month, employmentId);
  checkLines(sheet, month, lines);

  const key = { companyId, employeeId: sheet.employee.id, employmentId, month };
  checkUpdated(
    version === null
      ? await db.payEntry.createMany({ data: key, skipDuplicates: true })
      : await db.payEntry.updateMany({ where: { ...key, version }, data: NEXT_VERSION }),
  );
  for (const [position, line] of lines.entries()) {
    await db.payEntryLine.upsert({
      where: { companyId_employeeId_employmentId_month_position: { ...key, position } },
      create: { ...line, ...key, position },
      update: line,
    });
  }
  await db.payEntryLine.deleteMany({ where: { ...key, position: { gte: lines.length } } });
}

async function readEntry(context: Context, month: Month, employmentId: string): Promise<PayEntry> {
  const { db, companyId, language } = context;
  const sheet = await getWorksheet(context, month, employmentId);
  const entry = await db.payEntry.findFirst({ where: { companyId, employmentId, month } });
  return {
    proposed: proposedLines(sheet, month).map(({ wageType, amount }) => ({
      wageType: wageType.key,
      name: wageType.name[language],
      amount: amount.toString(),
    })),
    lines: enteredIn(sheet, month).map(({ wageType, amount, hours, premiumPercent }) => ({
      wageType,
      amount,
      hours,
      premiumPercent,
    })),
    version: entry?.version ?? null,
  };
}

async function getWorksheet(context: Context, month: Month, id: string): Promise<Worksheet> {
  const [sheet] = await loadWorksheets(context, month, [id]);
  if (!sheet) throw notInMonth({ month });
  return sheet;
}

function checkLines(sheet: Worksheet, month: Month, lines: readonly EnteredLine[]): void {
  const inUse = enteredIn(sheet, month).map(({ wageType }) => wageType);
  for (const [at, { wageType: number, amount, hours }] of lines.entries()) {
    const type = sheet.wageTypes.find((candidate) => candidate.number === number);
    if (!type || (type.inactive && !inUse.includes(number))) {
      throw wageTypeUnknown({ number }).at('lines', at, 'wageType');
    }
    const needsHours = type.tax === 'overtime-premium' && !Money.of(amount).isZero();
    if (needsHours && !decimal(hours ?? 0).greaterThan(0)) {
      throw hoursNeeded().at('lines', at, 'hours');
    }
  }
}
