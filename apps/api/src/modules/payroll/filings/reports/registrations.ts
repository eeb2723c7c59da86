// The entry, changes, interruptions and exit of one employment.

import {
  termsIn,
  type Employee,
  type EmploymentRecord,
  type ReportedLeave,
  type Terms,
} from '@kontor/contracts/payroll';
import {
  addDays,
  addMonths,
  firstDayOf,
  monthOf,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { findLaw } from '@kontor/domain/law';
import { AT_NOTICE_DAYS } from '@kontor/domain/law/deadlines';
import { decimal } from '@kontor/domain/money';
import { isFreeContract } from '@kontor/domain/payroll';
import { carrierOf, type Values } from '@kontor/formats/elda';
import { establishmentOf } from '../../settings/setup.ts';
import { compensationDaysOf } from '../../worksheets/employment.ts';
import { accountFields, envelopeTo, type Employer } from '../employer.ts';
import { about, personFields, type Wanted } from './wanted.ts';

export interface Insured {
  readonly employer: Employer;
  readonly employee: Employee;
  readonly employment: EmploymentRecord;
  readonly leaves: readonly ReportedLeave[];
  readonly numberRequest: string | undefined;
}

/** Something that happens on a day, under the terms of that day. */
interface Event {
  readonly kind: 'entry' | 'change' | 'exit';
  readonly key: string;
  readonly on: CalendarDate;
  readonly values: Values;
  readonly onlyAsCorrection?: boolean;
}

const EXIT_REASONS: Record<NonNullable<EmploymentRecord['exitReason']>, string> = {
  other: '00',
  byEmployer: '01',
  byEmployee: '02',
  mutual: '03',
  expired: '04',
  justifiedResignation: '05',
  dismissal: '06',
  death: '13',
  change: '14',
  retirement: '16',
  unjustifiedResignation: '22',
  probationEmployer: '30',
  probationEmployee: '34',
};

const INTERRUPTIONS: Partial<Record<ReportedLeave['reason'], { code: string; fundGoesOn?: true }>> =
  {
    parental: { code: '07' },
    military: { code: '08', fundGoesOn: true },
    civilian: { code: '09', fundGoesOn: true },
    unpaid: { code: '11' },
    exercise: { code: '15', fundGoesOn: true },
    educational: { code: '23' },
    other: { code: '29' },
  };
const TRANSFER = '12';

/** Casual days are registered one by one, in a form for which no layout is known. */
export function isRegistered(employment: EmploymentRecord): boolean {
  const { group, uninsured } = termsIn(employment, monthOf(employment.entryDate));
  if (employment.duration === 'casual' || group === 'pensioner' || group === 'shareholder-director')
    return false;
  return !uninsured || employment.severanceFundFrom !== null;
}

/** `changesSent` are the days from which a change has been reported. */
export function registrationsOf(insured: Insured, changesSent: readonly CalendarDate[]): Wanted[] {
  const { employer, employee, employment, numberRequest } = insured;
  const events = [
    entryOf(employment),
    ...changesOf(employment, changesSent),
    ...transfersOf(insured),
    ...insured.leaves.flatMap((leave) => interruptionOf(employment, leave)),
    ...exitOf(insured),
  ];
  const person = {
    ...personFields(employee),
    INF1: employee.number.length <= 12 ? employee.number : '',
    ...(!employee.svNumber && { GEBD: employee.birthDate, REFV: numberRequest ?? '' }),
  };
  return events.map(({ kind, key, on, values, onlyAsCorrection }) => {
    const insurer = establishmentOf(employer.setup, termsIn(employment, monthOf(on)), 'insurerOf');
    return {
      ...about(employee),
      subject: `${kind} ${employment.id} ${key}`,
      kind,
      period: on,
      dueOn: kind === 'entry' ? on : noticeDueAfter(values.ADAT ?? on),
      envelope: envelopeTo(insurer, 'VR'),
      report: [{ ...accountFields(employer, insurer), ...person, ...values }],
      onlyAsCorrection: onlyAsCorrection || isBeforeKontor(employment, on),
    };
  });
}

export function noticeDueAfter(date: CalendarDate): CalendarDate {
  return addDays(date, findLaw(AT_NOTICE_DAYS, date)?.value ?? 0);
}

/** Before today's reports existed, or in months that another program settled. */
export function isBeforeKontor({ priorThrough }: EmploymentRecord, date: CalendarDate): boolean {
  return !findLaw(AT_NOTICE_DAYS, date) || (priorThrough !== null && monthOf(date) <= priorThrough);
}

function classificationOf({ group }: Terms): Values {
  const [ordinary, apprentice] = group.startsWith('worker') ? ['01', '03'] : ['02', '04'];
  return {
    BBER: group.endsWith('apprentice') ? apprentice : ordinary,
    GERF: group.endsWith('marginal') ? 'J' : 'N',
    FRDV: isFreeContract(group) ? 'J' : 'N',
  };
}

function registration(
  employment: EmploymentRecord,
  on: CalendarDate,
  fundFrom: CalendarDate | null,
): Values {
  const terms = termsIn(employment, monthOf(on));
  return {
    SART: 'M3',
    ADAT: terms.uninsured ? '' : on,
    ...classificationOf(terms),
    BVAB: fundFrom ?? '',
    VWAZ: isFreeContract(terms.group) ? '' : decimal(terms.weeklyHours).toFixed(2),
  };
}

function deregistration(
  employment: EmploymentRecord,
  lastDay: CalendarDate,
  reason: string,
): Values {
  const { severanceFundFrom } = employment;
  return {
    SART: 'M4',
    ADAT: lastDay,
    AGRD: reason,
    GERF: classificationOf(termsIn(employment, monthOf(lastDay))).GERF,
    BVEN: severanceFundFrom && severanceFundFrom <= lastDay ? lastDay : '',
  };
}

/** Later than the free first month allows: a move from the old severance system. */
function fundJoinedOn({ entryDate, severanceFundFrom }: EmploymentRecord): CalendarDate | null {
  return severanceFundFrom && severanceFundFrom > addMonths(entryDate, 2)
    ? severanceFundFrom
    : null;
}

function entryOf(employment: EmploymentRecord): Event {
  const { entryDate: on, severanceFundFrom, exitDate } = employment;
  const neverBegins =
    fundJoinedOn(employment) !== null ||
    (employment.duration === 'short' && exitDate !== null && exitDate < (severanceFundFrom ?? ''));
  return {
    kind: 'entry',
    key: 'first',
    on,
    values: registration(employment, on, neverBegins ? null : severanceFundFrom),
  };
}

function laterTerms({ terms, entryDate, exitDate }: EmploymentRecord): CalendarDate[] {
  return terms
    .slice(1)
    .map(({ from }) => firstDayOf(from))
    .filter((on) => on > entryDate && on <= (exitDate ?? on));
}

/** A change is taken back by another, so a day once reported stays in the list. */
function changesOf(employment: EmploymentRecord, sent: readonly CalendarDate[]): Event[] {
  const joined = fundJoinedOn(employment);
  const days = new Set([...laterTerms(employment), ...(joined ? [joined] : []), ...sent]);
  return Array.from(days, (on) => {
    const [before, after] = [addDays(on, -1), on].map((day) =>
      classificationOf(termsIn(employment, monthOf(day))),
    );
    return {
      kind: 'change',
      key: on,
      on,
      values: { SART: 'M6', ADAT: on, ...after, BVJN: on === joined ? 'J' : '' },
      onlyAsCorrection: on !== joined && JSON.stringify(before) === JSON.stringify(after),
    };
  });
}

function transfersOf({ employer: { setup }, employment }: Insured): Event[] {
  return laterTerms(employment).flatMap((day) => {
    const on = addDays(day, -1);
    const [from, to] = [on, day].map((each) =>
      establishmentOf(setup, termsIn(employment, monthOf(each)), 'insurerOf'),
    );
    if (!from || !to || from.contributionAccount === to.contributionAccount) return [];
    const target = { UMDA: day, ZTUM: carrierOf(to.state), ZKUM: to.contributionAccount ?? '' };
    return {
      kind: 'exit',
      key: day,
      on,
      values: { ...deregistration(employment, on, TRANSFER), ...target },
    };
  });
}

function interruptionOf(
  employment: EmploymentRecord,
  { id, reason, from, to }: ReportedLeave,
): Event[] {
  const interruption = INTERRUPTIONS[reason];
  if (!interruption) return [];
  const { code, fundGoesOn } = interruption;
  const { exitDate, severanceFundFrom } = employment;
  const lastDay = addDays(from, -1);
  const values = { ...deregistration(employment, lastDay, code), ...(fundGoesOn && { BVEN: '' }) };
  const leaving: Event = { kind: 'exit', key: id, on: lastDay, values };
  if (to === null || (exitDate !== null && exitDate <= to)) return [leaving];
  const on = addDays(to, 1);
  const fundFrom =
    severanceFundFrom && !fundGoesOn ? (severanceFundFrom > on ? severanceFundFrom : on) : null;
  return [leaving, { kind: 'entry', key: id, on, values: registration(employment, on, fundFrom) }];
}

function exitOf({ employer, employment }: Insured): Event[] {
  const { exitDate, exitReason } = employment;
  if (!exitDate) return [];
  const { notice, leave } = compensationDaysOf(employer.setup, employment);
  const after = (days: number): CalendarDate => addDays(exitDate, days);
  const values = {
    ...deregistration(
      employment,
      after(notice + leave),
      exitReason ? EXIT_REASONS[exitReason] : '',
    ),
    EBSV: exitDate,
    ...(exitReason === 'other' && { SAGR: employment.exitReasonText ?? 'Sonstiger Grund' }),
    ...(notice > 0 && { KEAB: after(1), KEBI: after(notice) }),
    ...(leave > 0 && { UEAB: after(notice + 1), UEBI: after(notice + leave) }),
  };
  return [{ kind: 'exit', key: 'last', on: exitDate, values }];
}
