// What the dates of an employment must agree with.

import { required } from '@kontor/contracts/endpoint';
import type { Employee, EmploymentRecord } from '@kontor/contracts/payroll';
import { addMonths, formatMonth, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { decimal, Money } from '@kontor/domain/money';
import { severanceFundStart } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { checkValidities } from '../records/references.ts';
import { coversMonth } from './records.ts';

export type EmploymentFacts = Omit<EmploymentRecord, 'id' | 'terms'>;

const entryBeforeBirth = defineError('entry-before-birth', () => ({
  de: 'Das Geburtsdatum muss vor dem Eintritt liegen. Prüfen Sie das Jahr.',
  en: 'The date of birth must lie before the entry. Check the year.',
}));

const exitBeforeEntry = defineError('exit-before-entry', () => ({
  de: 'Der Austritt darf nicht vor dem Eintritt liegen.',
  en: 'The exit must not lie before the entry.',
}));

const fundTooEarly = defineError('severance-fund-too-early', () => ({
  de: 'Die Betriebliche Vorsorge gibt es seit 2003. Lassen Sie das Feld für die Abfertigung alt leer.',
  en: 'The severance fund has existed since 2003. Leave the field empty for the old system.',
}));

const overlap = defineError('employments-overlap', () => ({
  de: 'Zwei Dienstverhältnisse einer Person dürfen sich nicht überschneiden. Erfassen Sie zuerst den Austritt, oder führen Sie das frühere fort.',
  en: 'Two employments of one person must not overlap. Enter the exit first, or let the earlier one go on.',
}));

const LONGEST_NOTICE = 36;
const MOST_LEAVE_DAYS = 400;

const compensationOutOfRange = defineError('compensation-out-of-range', () => ({
  de: 'Die Entschädigung muss an den Austritt anschließen und darf nicht so weit reichen.',
  en: 'The compensation must follow the exit, and cannot reach that far.',
}));

const svAbovePay = defineError('prior-sv-above-pay', () => ({
  de: 'Die Sozialversicherung kann nicht höher sein als die Bezüge.',
  en: 'Social insurance cannot exceed the pay.',
}));

const settledOutside = defineError(
  'settled-month-outside',
  (p: { month: Month }) => ({
    de: `${formatMonth(p.month, 'de')} ist bereits abgerechnet. Nehmen Sie diese Abrechnung zuerst zurück.`,
    en: `${formatMonth(p.month, 'en')} is already settled. Withdraw that settlement first.`,
  }),
  'conflict',
);

const hasSettlements = defineError(
  'has-settlements',
  () => ({
    de: 'Dazu gibt es Abrechnungen, die aufbewahrt werden müssen. Erfassen Sie stattdessen einen Austritt.',
    en: 'There are settlements, which must be kept. Enter an exit instead.',
  }),
  'conflict',
);

export function checkBornBefore(birth: CalendarDate, entry: CalendarDate, field: string): void {
  if (birth >= entry) throw entryBeforeBirth().at(field);
}

/** `employments` are the person's other ones. */
export function checkEmployment(
  facts: EmploymentFacts,
  { birthDate, employments }: Pick<Employee, 'birthDate' | 'employments'>,
): void {
  const { entryDate, exitDate, severanceFundFrom } = facts;
  checkBornBefore(birthDate, entryDate, 'entryDate');
  if (exitDate !== null && exitDate < entryDate) throw exitBeforeEntry().at('exitDate');
  for (const other of employments) {
    if (endsBefore(other, facts) || endsBefore(facts, other)) continue;
    throw overlap().at(other.entryDate <= entryDate ? 'entryDate' : 'exitDate');
  }
  if (severanceFundFrom !== null && severanceFundStart(severanceFundFrom) === null)
    throw fundTooEarly().at('severanceFundFrom');
  checkPriorTotals(facts);
  checkCompensation(facts);
  checkValidities('standingLines', facts.standingLines, () => true);
  checkValidities(
    'constants',
    facts.constants,
    (first, second) => first.constant !== second.constant,
  );
}

export async function checkSettledMonthsCovered(
  { db, companyId }: Context,
  employmentId: string,
  facts: EmploymentFacts,
): Promise<void> {
  const settled = await db.settlement.findMany({
    where: { companyId, employmentId, standing: true },
    select: { month: true },
    orderBy: { month: 'desc' },
  });
  const outside = settled.find(({ month }) => !coversMonth(facts, month));
  if (outside) throw settledOutside(outside);
}

export async function checkNeverSettled(
  { db, companyId }: Context,
  of: { employeeId: string; employmentId?: string },
): Promise<void> {
  if ((await db.settlement.count({ where: { companyId, ...of } })) > 0) throw hasSettlements();
}

function endsBefore({ exitDate }: EmploymentFacts, { entryDate }: EmploymentFacts): boolean {
  return exitDate !== null && exitDate < entryDate;
}

function checkPriorTotals(facts: EmploymentFacts): void {
  const { priorThrough, priorRegularPay, priorSpecialPay, priorWageTax } = facts;
  if (priorThrough === null && (priorRegularPay ?? priorSpecialPay ?? priorWageTax) !== null) {
    throw required().at('priorThrough');
  }
  const pairs = [
    ['priorRegularSv', priorRegularPay],
    ['priorSpecialSv', priorSpecialPay],
  ] as const;
  for (const [sv, pay] of pairs) {
    if (Money.of(facts[sv] ?? 0).greaterThan(Money.of(pay ?? 0))) throw svAbovePay().at(sv);
  }
}

function checkCompensation({
  exitDate,
  noticeUntil,
  leaveCompensationDays,
}: EmploymentFacts): void {
  if (exitDate === null && (noticeUntil ?? leaveCompensationDays) !== null)
    throw required().at('exitDate');
  if (
    exitDate &&
    noticeUntil &&
    (noticeUntil < exitDate || noticeUntil > addMonths(exitDate, LONGEST_NOTICE))
  )
    throw compensationOutOfRange().at('noticeUntil');
  if (decimal(leaveCompensationDays ?? 0).greaterThan(MOST_LEAVE_DAYS))
    throw compensationOutOfRange().at('leaveCompensationDays');
}
