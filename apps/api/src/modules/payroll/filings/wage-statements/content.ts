// What the statements of one unbroken time with one employer say, before any manual change.

import type { Employee, EmploymentRecord, StatementKind } from '@kontor/contracts/payroll';
import {
  addDays,
  firstDayOf,
  lastDayOf,
  monthFrom,
  yearOf,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import {
  FOREIGN_PAY,
  foreignPayIn,
  foreignStatementOf,
  wageStatementOf,
  type EarlierPay,
  type StatementMonth,
} from '@kontor/domain/payroll';
import type { Values } from '@kontor/formats/elda';
import type { Employer } from '../employer.ts';
import { digestOf } from '../outbox/drafts.ts';
import { circumstancesOf, identityOf, type MonthOfTerms } from './circumstances.ts';

export interface StatedMonth extends StatementMonth, MonthOfTerms {
  readonly employment: EmploymentRecord;
}

export interface Content {
  readonly kind: StatementKind;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly calculated: Values;
  /** Digest of the calculated amounts. */
  readonly basis: string;
  readonly hasEarlierPay: boolean;
}

export const ORDINARY = '01';

/** `isFirst` of the person's year: it takes in what another program has settled. */
export function contentsOf(
  employer: Employer,
  employee: Employee,
  months: readonly StatedMonth[],
  year: number,
  isFirst: boolean,
): Content[] {
  function content(
    kind: StatementKind,
    own: readonly StatedMonth[],
    amounts: Values,
    { circumstances, earlier }: { circumstances?: Values; earlier?: EarlierPay | undefined } = {},
  ): Content {
    const { from, to, isInterrupted } = periodOf(own, earlier && year);
    const stated = Object.entries(withoutBlanks(amounts));
    return {
      kind,
      from,
      to,
      calculated: withoutBlanks({
        SART: 'L1',
        FSART: 'L',
        ARTL: kind,
        JALZ: String(year),
        BELZ: from.slice(5),
        ENLZ: to.slice(5),
        ANME: isInterrupted ? 'J' : '',
        ...identityOf(employee, own),
        ...circumstances,
        ...amounts,
      }),
      basis: digestOf(stated.sort(([a], [b]) => a.localeCompare(b))),
      hasEarlierPay: earlier !== undefined,
    };
  }

  const earlier = isFirst ? earlierPayOf(months[0]?.employment, year) : undefined;
  const ordinary = content(ORDINARY, months, wageStatementOf(months, earlier), {
    circumstances: circumstancesOf(employer, employee, months),
    earlier,
  });
  const foreign = FOREIGN_PAY.flatMap((of) => {
    const abroad = months.filter((month) => !foreignPayIn(month, of).pay.isZero());
    return abroad.length > 0 ? content(of.kind, abroad, foreignStatementOf(abroad, of)) : [];
  });
  return foreign.length > 0 && !ordinary.calculated.B210 ? foreign : [ordinary, ...foreign];
}

/** Zero is written as empty is, so the two must compare as equal. */
export function withoutBlanks(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value && !/^0(\.00)?$/.test(value)),
  );
}

function periodOf(
  months: readonly StatedMonth[],
  fromJanuaryOf: number | undefined,
): Pick<Content, 'from' | 'to'> & { isInterrupted: boolean } {
  const spans = months.map(({ month, employment: { entryDate, exitDate } }, at) => {
    const start = firstDayOf(at === 0 && fromJanuaryOf ? monthFrom(fromJanuaryOf, 1) : month);
    return {
      from: entryDate > start ? entryDate : start,
      to: exitDate !== null && exitDate < lastDayOf(month) ? exitDate : lastDayOf(month),
    };
  });
  return {
    from: spans[0]?.from ?? '',
    to: spans.at(-1)?.to ?? '',
    isInterrupted: spans.some(
      (span, at) => at > 0 && addDays(span.from, -1) > (spans[at - 1]?.to ?? ''),
    ),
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
