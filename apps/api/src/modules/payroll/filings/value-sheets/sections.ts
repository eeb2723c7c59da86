// What each form asks for, as far as Kontor knows it.

import {
  DATE_FIELDS,
  EMPLOYEE_GROUP_LABELS,
  REPORTED_LEAVE_FIELDS,
  TAX_FIELDS,
  wordField,
  type Employee,
  type EmploymentRecord,
  type ReportedLeave,
  type Terms,
  type ValueSheet,
} from '@kontor/contracts/payroll';
import {
  addDays,
  formatDate,
  formatMonth,
  lastDayOf,
  monthOf,
  yearOf,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { formatMoney, formatNumber, Money } from '@kontor/domain/money';
import type { FigureKey } from '@kontor/domain/payroll';
import { daysAWeek } from '../../absences/absences.ts';
import { establishmentOf } from '../../settings/setup.ts';
import { totalOf, type Settled } from '../../settlements/stored.ts';
import { compensationDaysOf } from '../../worksheets/employment.ts';
import type { Worksheet } from '../../worksheets/worksheet.ts';
import type { Employer } from '../employer.ts';
import type { Row, Section } from './pdf.ts';

interface Facts {
  readonly employer: Employer;
  readonly employee: Employee;
  readonly employment: EmploymentRecord;
  readonly terms: Terms;
  readonly month: Month;
  readonly absences: Worksheet['absences'];
  readonly leaves: readonly ReportedLeave[];
  /** The person's, of this month and the twelve before it. */
  readonly settlements: readonly Settled[];
  readonly casualDays: string;
}

const day = (date: CalendarDate | null | undefined): string => (date ? formatDate(date, 'de') : '');
const span = (from: CalendarDate, to: CalendarDate | null): string =>
  to ? `${day(from)} bis ${day(to)}` : `seit ${day(from)}`;
const euros = (amount: Money): string => formatMoney(amount, 'de');
const total = (settlements: readonly Settled[], ...keys: FigureKey[]): string =>
  euros(totalOf(settlements, ...keys));

export const SECTIONS: Record<ValueSheet, (facts: Facts) => Section[]> = {
  'sick-pay': (facts) => [
    employmentSection(facts),
    {
      heading: 'Arbeitsunfähigkeit',
      rows: [
        ...latestIllness(facts),
        ['Ende des vollen Entgelts', ''],
        ['Teilentgelt: Zeiträume und Prozentsätze', ''],
      ],
    },
    paySection('Entgelt der letzten Monate', settledBefore(facts, 3)),
    {
      heading: 'Frühere Zeiten',
      rows: [
        ...illnessesOf(facts)
          .slice(0, -1)
          .map(({ name, from, to }): Row => [name, span(from, to)]),
        ...facts.employee.employments
          .filter(({ entryDate }) => entryDate < facts.employment.entryDate)
          .map(({ entryDate, exitDate }): Row => [
            'Früheres Dienstverhältnis',
            span(entryDate, exitDate),
          ]),
      ],
    },
  ],

  'maternity-pay': (facts) => [
    employmentSection(facts),
    {
      heading: 'Beschäftigungsverbot',
      rows: [
        ['Letzter Arbeitstag', ''],
        ['Ende des Entgeltanspruchs', ''],
      ],
    },
    {
      heading: 'Nettolohn der letzten drei Kalendermonate, ohne Sonderzahlungen',
      rows: settledBefore(facts, 3).map((each) => [
        formatMonth(each.month, 'de'),
        euros(regularNetOf(each)),
      ]),
    },
    paySection('Bruttoentgelt dieser Monate', settledBefore(facts, 3)),
  ],

  'pay-subsidy': (facts) => [
    employmentSection(facts),
    {
      heading: 'Entgeltfortzahlung',
      rows: [...latestIllness(facts), ['Konto für den Zuschuss', '']],
    },
    paySection('Entgelt', facts.settlements.slice(-2)),
  ],

  'employment-certificate': (facts) => [
    employmentSection(facts),
    { heading: 'Beendigung', rows: exitRows(facts) },
    {
      heading: 'Unterbrechungen',
      rows: facts.leaves.map(({ reason, from, to }) => [
        wordField(REPORTED_LEAVE_FIELDS.reason, reason, 'de'),
        span(from, to),
      ]),
    },
    paySection('Entgelt der letzten sechs Monate', facts.settlements.slice(-6)),
  ],

  workplace({ employer, employment, terms, month }) {
    const { street, houseNumber, postcode, town, country, municipalityCode } = establishmentOf(
      employer.setup,
      terms,
      'workplaceOf',
    );
    const yearEnd = `${yearOf(month)}-12-31`;
    const rows: Row[] = [
      [
        'Stichtag',
        day(employment.exitDate && employment.exitDate < yearEnd ? employment.exitDate : yearEnd),
      ],
      ['Straße', street ?? ''],
      ['Hausnummer, Stiege, Tür', houseNumber ?? ''],
      ['Postleitzahl', postcode ?? ''],
      ['Ort', town ?? ''],
      ['Staat', country],
      ['Gemeindekennziffer', municipalityCode ?? ''],
    ];
    return [{ heading: 'Arbeitsstätte', rows }];
  },

  casual: (facts) => [
    {
      heading: 'Fallweise Beschäftigung',
      rows: [
        ['Beschäftigt als', EMPLOYEE_GROUP_LABELS[facts.terms.group].de],
        ['Tätigkeit', facts.terms.occupation ?? ''],
        [`Beschäftigungstage im ${formatMonth(facts.month, 'de')}`, daysIn(facts.casualDays)],
      ],
    },
  ],

  e18({ employee, terms, month, settlements }) {
    const ofYear = settlements.filter((each) => yearOf(each.month) === yearOf(month));
    const vat = ofYear
      .flatMap(({ result }) => result.lines)
      .filter(({ wageType }) => wageType.scheme === 'vat');
    const rows: Row[] = [
      [
        'Art der Leistung',
        wordField(TAX_FIELDS.serviceKind, terms.serviceKind ?? 'freelance', 'de'),
      ],
      ['Steuernummer der Auftragnehmerin oder des Auftragnehmers', employee.taxNumber ?? ''],
      ['Entgelt ohne Umsatzsteuer, mit Kostenersätzen', total(ofYear, 'gross', 'benefitsInKind')],
      [
        'Einbehaltene Dienstnehmeranteile zur Sozialversicherung',
        total(ofYear, 'svEmployee', 'eCardFee'),
      ],
      ['Beiträge an die Vorsorgekasse', total(ofYear, 'bv')],
      ['Umsatzsteuer', euros(Money.sum(vat.map(({ amount }) => Money.of(amount))))],
    ];
    return [{ heading: `Kalenderjahr ${yearOf(month)}`, rows }];
  },
};

function daysIn(typed: string): string {
  const days = new Set(typed.match(/\d+/g)?.map(Number));
  return [...days].sort((a, b) => a - b).join(', ');
}

function employmentSection({ employer, employment, terms }: Facts): Section {
  return {
    heading: 'Dienstverhältnis',
    rows: [
      ['Beschäftigt seit', day(employment.entryDate)],
      [
        'Beschäftigt als',
        [EMPLOYEE_GROUP_LABELS[terms.group].de, terms.occupation].filter(Boolean).join(', '),
      ],
      ['Arbeitstage je Woche', String(daysAWeek(employer.setup, terms))],
      ['Wochenstunden', formatNumber(terms.weeklyHours, 'de')],
      ['Anspruch auf Sonderzahlungen', terms.specialPayments ? 'Ja' : 'Nein'],
    ],
  };
}

function settledBefore({ settlements, month }: Facts, count: number): Settled[] {
  return settlements.filter((each) => each.month < month).slice(-count);
}

function paySection(heading: string, settlements: readonly Settled[]): Section {
  const rows = settlements.flatMap((each): Row[] => {
    const month = formatMonth(each.month, 'de');
    const further: [string, Money][] = [
      ['davon Sachbezüge', totalOf([each], 'benefitsInKind')],
      ['Sonderzahlungen', totalOf([each], 'svPaySpecial')],
    ];
    return [
      [`${month}: laufendes Bruttoentgelt`, total([each], 'svPayRegular')],
      ...further
        .filter(([, amount]) => !amount.isZero())
        .map(([label, amount]): Row => [`${month}: ${label}`, euros(amount)]),
    ];
  });
  return { heading, rows };
}

function regularNetOf(settlement: Settled): Money {
  return totalOf([settlement], 'svPayRegular').minus(
    totalOf([settlement], 'svEmployeeRegular', 'wageTaxRegular'),
  );
}

function illnessesOf({
  absences,
  employer,
  month,
}: Facts): { name: string; from: CalendarDate; to: CalendarDate | null }[] {
  return absences
    .flatMap(({ type, from, to }) => {
      const { kind, name = '' } = employer.setup.absenceTypes.get(type) ?? {};
      return (kind === 'sick' || kind === 'accident') && from <= lastDayOf(month)
        ? { name, from, to }
        : [];
    })
    .sort((a, b) => a.from.localeCompare(b.from));
}

function latestIllness(facts: Facts): Row[] {
  const illness = illnessesOf(facts).at(-1);
  return [
    ['Grund', illness?.name ?? ''],
    ['Zeitraum', illness ? span(illness.from, illness.to) : ''],
    ['Letzter Tag davor', illness ? day(addDays(illness.from, -1)) : ''],
  ];
}

function exitRows({ employer, employment, settlements }: Facts): Row[] {
  const { exitDate, exitReason, leaveCompensationDays } = employment;
  if (!exitDate) return [['Ende des Dienstverhältnisses', 'aufrecht']];
  const { notice, leave } = compensationDaysOf(employer.setup, employment);
  const after = (from: number, days: number): string =>
    days > 0 ? span(addDays(exitDate, from + 1), addDays(exitDate, from + days)) : 'keine';
  const isSettled = settlements.some(({ month }) => month === monthOf(exitDate));
  return [
    ['Ende des Dienstverhältnisses', day(exitDate)],
    ['Art der Beendigung', wordField(DATE_FIELDS.exitReason, exitReason, 'de')],
    ['Ende des Entgeltanspruchs', day(addDays(exitDate, notice + leave))],
    ['Kündigungsentschädigung', after(0, notice)],
    ['Urlaubsersatzleistung', after(notice, leave)],
    ['Abgegoltene Urlaubstage', formatNumber(leaveCompensationDays ?? '0', 'de')],
    ['Endabrechnung liegt vor', isSettled ? 'Ja' : 'Nein'],
  ];
}
