// One wage statement (L16) for each person, year and tax number. A re-entry in a later month,
// after a break, begins another.

import { termsIn, type Employee, type EmploymentRecord } from '@kontor/contracts/payroll';
import {
  addDays,
  firstDayOf,
  lastDayOf,
  monthFrom,
  monthOf,
  yearOf,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { AT_YEARLY_REPORT_DEADLINE } from '@kontor/domain/law/deadlines';
import { Money } from '@kontor/domain/money';
import {
  isFreeContract,
  wageStatementOf,
  withStatementSums,
  type EarlierPay,
} from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { TAX_CARRIER, type Finding, type Values } from '@kontor/formats/elda';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { addressOf, establishmentNumbered, taxNumberOf, type Employer } from '../employer.ts';
import { digestOf } from '../outbox/drafts.ts';
import { about, dueAfter, type Wanted } from '../reports/wanted.ts';
import { loadSettledParts, type SettledPart } from '../settled.ts';
import { circumstancesOf, type MonthOfTerms } from './circumstances.ts';

export interface Statement {
  readonly key: string;
  /** Among the person's statements of the year, from 1. */
  readonly sequence: number;
  readonly employee: Employee;
  readonly taxNumber: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  /** Settled through December or the exit. */
  readonly isComplete: boolean;
  readonly calculated: Values;
  readonly changes: Values;
  /** Digest of the calculated amounts. */
  readonly basis: string;
  readonly isStale: boolean;
  readonly wanted: Wanted;
}

const PARTS = ['amounts', 'lines', 'yearToDate'] as const;
type Settled = SettledPart<(typeof PARTS)[number]> &
  MonthOfTerms & { employment: EmploymentRecord };

const ORDINARY = '01';
const storedChanges = z.record(z.string(), z.string());

const STALE: Finding = {
  field: '',
  label: wording('Manuelle Änderungen', 'Manual changes'),
  rule: '',
  wording: wording(
    'Seither haben sich Abrechnungen geändert. Prüfen und speichern Sie den Lohnzettel noch einmal.',
    'Settlements have changed since. Review and save the wage statement again.',
  ),
  holdsBack: true,
};

const EARLIER_PAY: Finding = {
  field: 'B210',
  label: wording('Vormonate', 'Earlier months'),
  rule: '',
  wording: wording(
    'Die Summen aus dem anderen Programm sind enthalten, aber nicht deren steuerfreie Teile, Pendlerpauschale und Familienbonus. Ergänzen Sie diese.',
    'The totals from the other program are included, but not their tax-free parts, commuter allowance and Familienbonus. Add those.',
  ),
  holdsBack: false,
};

export async function loadStatements(
  context: Context,
  employer: Employer,
  employees: readonly Employee[],
  year: number,
): Promise<Statement[]> {
  const { db, companyId } = context;
  const [from, to] = [monthFrom(year, 1), monthFrom(year, 12)];
  const settled = await loadSettledParts(
    context,
    { from, to, employeeIds: employees.map(({ id }) => id), asTaxed: true },
    PARTS,
  );
  const ofPerson = Map.groupBy(
    settled.filter(({ month }) => month >= from),
    ({ employeeId }) => employeeId,
  );
  const stored = await db.wageStatementChange.findMany({ where: { companyId, year } });

  const drafted = employees.flatMap((employee) => {
    const months = (ofPerson.get(employee.id) ?? []).flatMap((each) => withTerms(employee, each));
    const taxNumberIn = ({ assignment }: Settled): string =>
      taxNumberOf(employer, establishmentNumbered(employer, assignment.taxOffice));
    const spans = Map.groupBy(
      months,
      (each) => `${taxNumberIn(each)} ${returnOf(employee, each.employment)}`,
    );
    // The control sixth may have moved the pay of earlier months; the last one knows the outcome.
    const { yearToDate } = months.at(-1) ?? {};
    return Array.from(spans.values(), (own, at) => ({
      key: at === 0 ? employee.id : `${employee.id}.${at + 1}`,
      sequence: at + 1,
      employee,
      taxNumber: taxNumberIn(found(own[0])),
      ...calculate(
        employer,
        employee,
        own.map((each) => ({ ...each, yearToDate: yearToDate ?? each.yearToDate })),
        year,
        at === 0,
      ),
      isComplete: own.at(-1) !== months.at(-1) || isLastMonth(own.at(-1)),
    }));
  });

  const counts = Map.groupBy(drafted, ({ taxNumber }) => taxNumber);
  const dueOn = dueAfter(to, AT_YEARLY_REPORT_DEADLINE);
  return drafted.map(({ hasEarlierPay, ...statement }) => {
    const { key, sequence, employee, taxNumber, calculated, basis } = statement;
    const manual = stored.find(
      (each) => each.employeeId === employee.id && each.sequence === sequence,
    );
    const changes = storedChanges.parse(manual?.changes ?? {});
    const isStale = manual !== undefined && manual.basis !== basis;
    const head = employerRecord(employer, taxNumber, year, counts.get(taxNumber)?.length ?? 1);
    const wanted: Wanted = {
      ...about(employee),
      subject: `l16 ${year} ${key} ${taxNumber}`,
      kind: 'l16',
      period: String(year),
      dueOn,
      envelope: { dataSet: 'LF', carrier: TAX_CARRIER, head },
      report: [
        withoutBlanks({
          ...withStatementSums({ ...calculated, ...changes }),
          STNRA: taxNumber,
          STNRL: head.STNRL,
        }),
      ],
      findings: [...(isStale ? [STALE] : []), ...(hasEarlierPay ? [EARLIER_PAY] : [])],
    };
    return { ...statement, changes, isStale, wanted };
  });
}

/** The self-employed get no wage statement. */
function withTerms(
  { employments }: Employee,
  settled: SettledPart<(typeof PARTS)[number]>,
): Settled[] {
  const employment = employments.find(({ id }) => id === settled.employmentId);
  if (!employment) return [];
  const terms = termsIn(employment, settled.month);
  return isFreeContract(terms.group) || terms.group === 'shareholder-director'
    ? []
    : [{ ...settled, employment, terms }];
}

/** The id of the employment with which the person came back after the last such break. */
function returnOf({ employments }: Employee, { entryDate }: EmploymentRecord): string | undefined {
  return employments.findLast((each, at) => {
    const exit = employments[at - 1]?.exitDate;
    return (
      exit &&
      each.entryDate <= entryDate &&
      monthOf(exit) < monthOf(each.entryDate) &&
      addDays(exit, 1) < each.entryDate
    );
  })?.id;
}

function isLastMonth(last: Settled | undefined): boolean {
  return (
    last !== undefined &&
    (last.month.endsWith('-12') || monthOf(last.employment.exitDate ?? '') === last.month)
  );
}

function calculate(
  employer: Employer,
  employee: Employee,
  months: readonly Settled[],
  year: number,
  isFirst: boolean,
): Pick<Statement, 'from' | 'to' | 'calculated' | 'basis'> & { hasEarlierPay: boolean } {
  const earlier = isFirst ? earlierPayOf(months[0]?.employment, year) : undefined;
  const spans = months.map(({ month, employment: { entryDate, exitDate } }, at) => {
    const start = firstDayOf(at === 0 && earlier ? monthFrom(year, 1) : month);
    return {
      from: entryDate > start ? entryDate : start,
      to: exitDate !== null && exitDate < lastDayOf(month) ? exitDate : lastDayOf(month),
    };
  });
  const [from, to] = [spans[0]?.from ?? '', spans.at(-1)?.to ?? ''];
  const isInterrupted = spans.some(
    (span, at) => at > 0 && addDays(span.from, -1) > (spans[at - 1]?.to ?? ''),
  );
  const amounts = wageStatementOf(months, earlier);
  const calculated = withoutBlanks({
    SART: 'L1',
    FSART: 'L',
    ARTL: ORDINARY,
    JALZ: String(year),
    BELZ: from.slice(5),
    ENLZ: to.slice(5),
    ANME: isInterrupted ? 'J' : '',
    ...circumstancesOf(employer, employee, months),
    ...amounts,
  });
  return {
    from,
    to,
    calculated,
    basis: digestOf(Object.entries(withoutBlanks(amounts)).sort(([a], [b]) => a.localeCompare(b))),
    hasEarlierPay: earlier !== undefined,
  };
}

function earlierPayOf(
  employment: EmploymentRecord | undefined,
  year: number,
): EarlierPay | undefined {
  if (!employment?.priorThrough || yearOf(employment.priorThrough) !== year) return undefined;
  return {
    regularPay: Money.of(employment.priorRegularPay ?? 0),
    regularSv: Money.of(employment.priorRegularSv ?? 0),
    specialPay: Money.of(employment.priorSpecialPay ?? 0),
    specialSv: Money.of(employment.priorSpecialSv ?? 0),
    wageTax: Money.of(employment.priorWageTax ?? 0),
  };
}

function employerRecord(
  employer: Employer,
  taxNumber: string,
  year: number,
  statements: number,
): Values {
  const { street, postcode, town } = addressOf(employer);
  return {
    SART: 'I1',
    FSART: 'I',
    ARTD: 'LZ',
    STVE: '03',
    JAHR: String(year),
    GESA: String(statements),
    STNRA: taxNumber,
    STNRL: employer.setup.main.senderTaxNumber ?? '',
    ANAM: employer.name,
    AADR: street,
    ALKZ: 'A',
    APLZ: postcode,
    AORT: town,
  };
}

/** Zero is written as empty is, so the two must compare as equal. */
function withoutBlanks(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value && !/^0(\.00)?$/.test(value)),
  );
}
