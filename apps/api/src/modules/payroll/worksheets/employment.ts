// From the master data to the employment as the calculation takes it.

import {
  termsIn,
  type EmploymentRecord,
  type Establishment,
  type Terms,
} from '@kontor/contracts/payroll';
import {
  daysBetween,
  formatMonth,
  monthOf,
  yearOf,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { decimal, Money } from '@kontor/domain/money';
import {
  calendarDaysOfLeave,
  hasStartUpRelief,
  pick,
  type Employment,
  type OwnTariffGroup,
  type PayrollLaw,
} from '@kontor/domain/payroll';
import { daysAWeek } from '../absences/absences.ts';
import { establishmentOf, type Setup } from '../settings/setup.ts';
import { settledIn, type Worksheet } from './worksheet.ts';

/** Who is owed what the month comes to. Establishments go by their numbers. */
export interface Assignment {
  readonly establishment: string;
  readonly workplace: string;
  readonly insurer: string;
  readonly taxOffice: string;
  readonly municipality: string;
  readonly fund: string;
  readonly accountScheme: string | null;
}

/** Up to so many hours a week there is no Vienna levy. */
const VIENNA_FREE_HOURS = 10;
const WEEKS_A_MONTH = '4.33';

const TAKEN_AS_THEY_ARE = [
  'group',
  'uninsured',
  'chamberLevyFree',
  'housingLevyFree',
  'insolvencyLevyFree',
  'lowPayReductionWaived',
  'eCardFeeExempt',
  'pensionEntitledFrom',
  'pensionDeferred',
  'drawsPension',
  'soleEarner',
  'raisedPensionerCredit',
  'flatTaxPercent',
  'fixedRates',
  'limitedTaxLiability',
  'mainlyNightWork',
  'controlSixthWaived',
  'disabled',
] as const;

const ratesMissing = defineError(
  'tariff-group-rates-missing',
  (p: { group: string; month: Month }) => ({
    de: `Für die Tarifgruppe „${p.group}“ fehlen die Sätze im ${formatMonth(p.month, 'de')}.`,
    en: `The tariff group “${p.group}” has no rates for ${formatMonth(p.month, 'en')}.`,
  }),
);

export function assignmentOf(setup: Setup, terms: Terms): Assignment {
  const numberOf = (role?: Parameters<typeof establishmentOf>[2]): string =>
    establishmentOf(setup, terms, role).number;
  return {
    establishment: numberOf(),
    workplace: numberOf('workplaceOf'),
    insurer: numberOf('insurerOf'),
    taxOffice: numberOf('taxOfficeOf'),
    municipality: numberOf('municipalityOf'),
    fund: numberOf('fundOf'),
    accountScheme: terms.accountScheme,
  };
}

export function employmentFor(
  sheet: Worksheet,
  employment: EmploymentRecord,
  month: Month,
  law: PayrollLaw,
): Employment {
  const { setup, employee } = sheet;
  const terms = termsIn(employment, month);
  const { commuterKind: kind, commuterKm: km, commuterDays: daysPerMonth } = terms;
  const { duration, entryDate, seniorityDate, severanceFundFrom } = employment;
  const fund = establishmentOf(setup, terms, 'fundOf');
  const exitDate = exitKnownIn(sheet, employment, month);
  const isNoticeCurrent = (terms.allowanceYear ?? yearOf(month)) === yearOf(month);

  return {
    ...pick(terms, TAKEN_AS_THEY_ARE),
    duration,
    birthDate: employee.birthDate,
    entryDate,
    seniorityDate,
    exitDate,
    severanceFundFrom,
    compensationDays:
      exitDate && monthOf(exitDate) === month ? compensationDaysOf(setup, employment) : undefined,
    state: establishmentOf(setup, terms, 'workplaceOf').state,
    severanceFundPercent: [fund.fundPercent, fund.secondFundPercent, fund.thirdFundPercent][
      terms.fundRate - 1
    ],
    tariffGroup: terms.tariffGroup === null ? null : tariffGroupIn(setup, terms.tariffGroup, month),
    withoutSpecialPayments: !terms.specialPayments,
    children: terms.children
      .filter(({ until }) => !until || month <= until)
      .map(({ birthDate, familyBonusPercent }) => ({ birthDate, familyBonusPercent })),
    commuter:
      kind && km !== null && daysPerMonth !== null
        ? { kind, km, daysPerMonth, ticket: terms.commuterTicket }
        : null,
    companyCar: terms.companyCar || terms.carCost !== null,
    monthlyTaxAllowance: Money.of(isNoticeCurrent ? (terms.monthlyTaxAllowance ?? 0) : 0),
    viennaLevyExempt:
      terms.viennaLevyExempt || !decimal(terms.weeklyHours).greaterThan(VIENNA_FREE_HOURS),
    startUpRelief: isRelieved(sheet, establishmentOf(setup, terms), month, law),
  };
}

/** By the number of the company's record, or by the insurer's code. */
export function tariffGroupIn(
  { tariffGroups }: Setup,
  group: string,
  month: Month,
): OwnTariffGroup {
  const record =
    tariffGroups.get(group) ?? [...tariffGroups.values()].find(({ code }) => code === group);
  const rates = record?.rates
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .findLast(({ from }) => from <= month);
  if (!record || !rates) throw ratesMissing({ group, month }).at('tariffGroup');
  return {
    code: record.code,
    supplements: record.supplements?.match(/E\d\d/g) ?? [],
    reliefs: record.reliefs,
    regular: { employee: rates.employee, employer: rates.employer },
    special: { employee: rates.employeeSpecial, employer: rates.employerSpecial },
  };
}

export function compensationDaysOf(
  setup: Setup,
  employment: EmploymentRecord,
): { notice: number; leave: number } {
  const { exitDate, noticeUntil, leaveCompensationDays } = employment;
  if (!exitDate) return { notice: 0, leave: 0 };
  return {
    notice: daysBetween(exitDate, noticeUntil ?? exitDate),
    leave: calendarDaysOfLeave(
      leaveCompensationDays ?? '0',
      daysAWeek(setup, termsIn(employment, monthOf(exitDate))),
    ),
  };
}

/** The pay of a full month, for someone paid by the hour too. */
export function monthlyBasisOf({ monthlyPay, hourlyRate, weeklyHours }: Terms): Money {
  return isPaidByTheHour({ monthlyPay, hourlyRate })
    ? Money.round(
        decimal(hourlyRate ?? 0)
          .times(weeklyHours)
          .times(WEEKS_A_MONTH),
      )
    : Money.of(monthlyPay);
}

export function isPaidByTheHour({
  monthlyPay,
  hourlyRate,
}: Pick<Terms, 'monthlyPay' | 'hourlyRate'>): boolean {
  return hourlyRate !== null && Money.of(monthlyPay).isZero();
}

/** An exit that is entered afterwards leaves the months before it as they were settled. */
function exitKnownIn(
  sheet: Worksheet,
  { id, exitDate }: EmploymentRecord,
  month: Month,
): CalendarDate | null {
  const settledWith = settledIn(sheet, id, month)?.input.employment.exitDate;
  const isLater = (date: CalendarDate | null): boolean => date === null || monthOf(date) > month;
  return settledWith !== undefined && isLater(settledWith) && isLater(exitDate)
    ? settledWith
    : exitDate;
}

function isRelieved(
  { setup: { hires }, employee }: Worksheet,
  { foundedIn }: Establishment,
  month: Month,
  law: PayrollLaw,
): boolean {
  if (!foundedIn || !hires[0]) return false;
  return hasStartUpRelief(
    {
      founded: foundedIn,
      firstHire: hires[0].month,
      rank: hires.findIndex(({ employeeId }) => employeeId === employee.id),
    },
    month,
    law,
  );
}
