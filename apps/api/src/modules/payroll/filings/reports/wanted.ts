import { nameOf, type Employee, type ReportKind } from '@kontor/contracts/payroll';
import { lastDayOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { findLaw, type LawParameter } from '@kontor/domain/law';
import type { Deadline } from '@kontor/domain/law/deadlines';
import { dueDateAfter } from '@kontor/domain/tax/returns';
import type { Envelope, Finding, Report, Values } from '@kontor/formats/elda';

export interface Heading {
  /** Stays the same however the content changes. */
  readonly subject: string;
  readonly kind: ReportKind;
  readonly employeeId: string;
  readonly name: string;
  readonly period: string;
  readonly dueOn: CalendarDate;
  readonly envelope: Envelope;
}

/** What an authority should hold, spelt as a first report. */
export interface Wanted extends Heading {
  readonly report: Report;
  /** Proposed only to correct what Kontor itself has reported. */
  readonly onlyAsCorrection?: boolean;
  readonly findings?: readonly Finding[];
}

/** By employee: the reference of the request for their SV number. */
export type NumberRequests = ReadonlyMap<string, string>;

export function about(employee: Employee): Pick<Heading, 'employeeId' | 'name'> {
  return { employeeId: employee.id, name: nameOf(employee) };
}

export function personFields({ svNumber, familyName, firstName }: Employee): Values {
  return { VSNR: svNumber ?? '', FANA: familyName, VONA: firstName };
}

export function dueAfter(month: Month, deadline: LawParameter<Deadline>): CalendarDate {
  const law = findLaw(deadline, lastDayOf(month));
  return law ? dueDateAfter('AT', month, law.value) : lastDayOf(month);
}
