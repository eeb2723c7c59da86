// One wage statement (L16) for each person, year and tax number. A re-entry in a later month,
// after a break, begins another, and so does foreign pay.

import { termsIn, type Employee, type EmploymentRecord } from '@kontor/contracts/payroll';
import { addDays, monthFrom, monthOf } from '@kontor/domain/calendar';
import { AT_YEARLY_REPORT_DEADLINE } from '@kontor/domain/law/deadlines';
import { isFreeContract, payrollLawFor, withStatementSums } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { checkStatedTax, TAX_CARRIER, type Finding, type Values } from '@kontor/formats/elda';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { addressOf, establishmentNumbered, taxNumberOf, type Employer } from '../employer.ts';
import { about, dueAfter, type Wanted } from '../reports/wanted.ts';
import { loadSettledParts, type SettledPart } from '../settled.ts';
import { contentsOf, ORDINARY, withoutBlanks, type Content, type StatedMonth } from './content.ts';

export interface Statement extends Content {
  readonly key: string;
  /** Among the person's statements of its kind and year, from 1. */
  readonly sequence: number;
  readonly employee: Employee;
  readonly taxNumber: string;
  /** Settled through December or the exit. */
  readonly isComplete: boolean;
  readonly changes: Values;
  readonly isStale: boolean;
  readonly wanted: Wanted;
}

const PARTS = ['amounts', 'lines', 'yearToDate'] as const;
type Settled = SettledPart<(typeof PARTS)[number]> & Pick<StatedMonth, 'terms' | 'employment'>;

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
    return [...spans.values()].flatMap((own, at) => {
      const known = own.map((each) => ({ ...each, yearToDate: yearToDate ?? each.yearToDate }));
      const key = at === 0 ? employee.id : `${employee.id}.${at + 1}`;
      return contentsOf(employer, employee, known, year, at === 0).map((content) => ({
        ...content,
        key: content.kind === ORDINARY ? key : `${key}-${content.kind}`,
        sequence: at + 1,
        employee,
        taxNumber: taxNumberIn(found(own[0])),
        isComplete: own.at(-1) !== months.at(-1) || isLastMonth(own.at(-1)),
      }));
    });
  });

  const counts = Map.groupBy(drafted, ({ taxNumber }) => taxNumber);
  const dueOn = dueAfter(to, AT_YEARLY_REPORT_DEADLINE);
  return drafted.map((statement) => {
    const { key, kind, sequence, employee, taxNumber, calculated, basis } = statement;
    const manual = stored.find(
      (each) => each.employeeId === employee.id && each.sequence === sequence && each.kind === kind,
    );
    const changes = storedChanges.parse(manual?.changes ?? {});
    const isStale = manual !== undefined && manual.basis !== basis;
    const head = employerRecord(employer, taxNumber, year, counts.get(taxNumber)?.length ?? 1);
    const values = withoutBlanks({
      ...withStatementSums({ ...calculated, ...changes }),
      STNRA: taxNumber,
      STNRL: head.STNRL,
    });
    const wanted: Wanted = {
      ...about(employee),
      subject: `l16 ${year} ${key} ${taxNumber}`,
      kind: 'l16',
      period: String(year),
      dueOn,
      envelope: { dataSet: 'LF', carrier: TAX_CARRIER, head },
      report: [values],
      findings: [
        ...(isStale ? [STALE] : []),
        ...(statement.hasEarlierPay ? [EARLIER_PAY] : []),
        ...checkStatedTax(values, payrollLawFor(monthOf(statement.to), employer.setup.overrides)),
      ],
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
