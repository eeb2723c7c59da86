// The law is dated, so a new year needs no conversion. This notes what it changes.

import { cellName, employmentIn, labels, termsIn, type Employee } from '@kontor/contracts/payroll';
import { formatDate, isCalendarDate, monthFrom, yearOf } from '@kontor/domain/calendar';
import { cellsOf } from '@kontor/domain/law';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { PAYROLL_PARAMETERS } from '@kontor/domain/payroll';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { jsonColumn } from '#platform/database';
import { findAllEmployees, isActive } from '../employees/records.ts';
import { loadOverrides, valueIn } from '../settings/law.ts';

const REMARKS = labels({
  missing: [
    'Fehlt; unter „Gesetzliche Werte“ eintragen oder fortschreiben',
    'Missing; enter it or carry it forward under “Legal values”',
  ],
  provisional: ['Vorläufig', 'Provisional'],
  allowance: ['Der Freibetragsbescheid läuft aus', 'The allowance notice lapses'],
  former: ['Die Vorbezüge zählen nicht mehr', 'Former pay no longer counts'],
  sixty: ['Wird 60: danach kein DB, DZ und keine UV', 'Turns 60: then no DB, DZ or accident cover'],
});
const NOTHING = wording('', '');
const AGE_OF_RELIEFS = 60;

const worded = z.object({ de: z.string(), en: z.string() });
const change = z.object({
  /** A person goes by their id alone, so that the log keeps no name of someone deleted. */
  employeeId: z.string().nullable(),
  name: worded,
  before: worded,
  after: worded,
  remark: worded,
});
export type YearChange = z.output<typeof change>;

export async function logYearChange(context: Context, year: number): Promise<void> {
  const { db, companyId } = context;
  const changes = jsonColumn(await findYearChanges(context, year));
  await db.yearChangeLog.createMany({ data: { companyId, year, changes }, skipDuplicates: true });
}

/** As it stood when the year was closed; null until then. */
export async function findLoggedChanges(
  { db, companyId }: Context,
  year: number,
): Promise<YearChange[] | null> {
  const log = await db.yearChangeLog.findFirst({ where: { companyId, year } });
  return log && z.array(change).parse(log.changes);
}

export async function findYearChanges(context: Context, year: number): Promise<YearChange[]> {
  const [december, january] = [monthFrom(year, 12), monthFrom(year + 1, 1)];
  const staff = (await findAllEmployees(context)).filter((each) => isActive(each, january));
  const overrides = await loadOverrides(context);
  const values = PAYROLL_PARAMETERS.flatMap((each): YearChange[] => {
    const [old, fresh] = [valueIn(each, december, overrides), valueIn(each, january, overrides)];
    const usual = fresh?.provisional ? REMARKS.provisional : NOTHING;
    const remark = fresh ? usual : REMARKS.missing;
    // Without next year's table, one row says so for all of its cells.
    if (old && !fresh && cellsOf(old.value).length > 1)
      return [{ employeeId: null, name: each.label, before: NOTHING, after: NOTHING, remark }];

    const [before, after] = [old, fresh].map(
      (law) => new Map(cellsOf(law?.value).map(({ path, value }) => [path, value])),
    );
    return [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])]
      .filter((path) => before?.get(path) !== after?.get(path))
      .map((path) => ({
        employeeId: null,
        name: inEachLanguage((language) =>
          [each.label[language], cellName(path)[language]].filter(Boolean).join(': '),
        ),
        before: wordCell(before?.get(path)),
        after: wordCell(after?.get(path)),
        remark,
      }));
  });
  return [...staff.flatMap((employee) => changesFor(employee, year)), ...values];
}

function wordCell(value = '–'): Wording {
  if (value === 'true') return wording('Ja', 'Yes');
  if (value === 'false') return wording('Nein', 'No');
  return inEachLanguage((language) => {
    if (isCalendarDate(value)) return formatDate(value, language);
    return /^-?[\d.]+$/.test(value) ? formatNumber(value, language) : value;
  });
}

function changesFor(employee: Employee, year: number): YearChange[] {
  const december = monthFrom(year, 12);
  const employment = employmentIn(employee, december);
  const { entryDate, formerRegularPay } = employment;
  const { allowanceYear, monthlyTaxAllowance } = termsIn(employment, december);
  const noted = (remark: Wording, amount?: string): YearChange => ({
    employeeId: employee.id,
    name: NOTHING,
    before: amount ? inEachLanguage((language) => formatMoney(amount, language)) : NOTHING,
    after: NOTHING,
    remark,
  });
  return [
    monthlyTaxAllowance && allowanceYear === year && noted(REMARKS.allowance, monthlyTaxAllowance),
    formerRegularPay && yearOf(entryDate) === year && noted(REMARKS.former, formerRegularPay),
    yearOf(employee.birthDate) + AGE_OF_RELIEFS === year + 1 && noted(REMARKS.sixty),
  ].flatMap((each) => each || []);
}
