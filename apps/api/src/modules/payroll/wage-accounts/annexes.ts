// What a printed wage account says beside its figures (§ 76 EStG). It is German.

import {
  EMPLOYEE_GROUP_LABELS,
  EMPLOYMENT_FIELDS,
  PERSON_FIELDS,
  realEmployments,
  REPORT_STATE_LABELS,
  TERMS_FIELDS,
  wordField,
  type Employee,
  type Field,
  type Terms,
} from '@kontor/contracts/payroll';
import { formatDate, formatMonth } from '@kontor/domain/calendar';
import { formatMoney } from '@kontor/domain/money';
import type { Filed } from '../filings/outbox/filed.ts';
import { showReport } from '../filings/outbox/shown.ts';
import type { Revised } from '../recalculation/carries.ts';
import type { Setup } from '../settings/setup.ts';
import type { StoredSettlement } from '../settlements/stored.ts';

export type Fact = readonly [label: string, value: string];

export interface Account {
  readonly employee: Employee;
  readonly settlements: readonly StoredSettlement[];
  readonly revised: readonly Revised[];
  readonly filed: readonly Filed[];
}

const PERSONAL = ['svNumber', 'birthDate', 'sex', 'nationality'] as const;
const DATES = [
  ['entryDate', 'Eintritt'],
  ['exitDate', 'Austritt'],
  ['severanceFundFrom', 'Betriebliche Vorsorge ab'],
] as const;
const CIRCUMSTANCES = [
  'occupation',
  'weeklyHours',
  'soleEarner',
  'singleParent',
  'commuterKind',
  'commuterKm',
  'commuterDays',
  'monthlyTaxAllowance',
  'limitedTaxLiability',
  'disabled',
] as const;

export function masterFacts({ employee, settlements }: Account, setup: Setup): Fact[] {
  const { street, postcode, town } = employee;
  const settled = realEmployments(employee).filter(({ id }) =>
    settlements.some(({ employmentId }) => employmentId === id),
  );
  const site = (role: 'workplace' | 'municipality', { input }: StoredSettlement): string => {
    const at = setup.establishments.get(input.assignment[role]) ?? setup.main;
    return role === 'workplace'
      ? at.name
      : (at.municipalityName ?? setup.main.municipalityName ?? '');
  };
  const ofTerms = (name: keyof typeof TERMS_FIELDS & keyof Terms): Fact =>
    overTheYear(TERMS_FIELDS[name].label.de, settlements, ({ input }) =>
      worded(TERMS_FIELDS[name], input.terms[name]),
    );
  const facts: Fact[] = [
    ['Anschrift', [street, [postcode, town].join(' ').trim()].filter(Boolean).join(', ')],
    ...PERSONAL.map((name): Fact => [
      PERSON_FIELDS[name].label.de,
      worded(PERSON_FIELDS[name], employee[name]),
    ]),
    ...DATES.map(([name, label]): Fact => [
      label,
      settled.flatMap((each) => worded(EMPLOYMENT_FIELDS[name], each[name]) || []).join(', '),
    ]),
    overTheYear(
      TERMS_FIELDS.group.label.de,
      settlements,
      ({ input }) => EMPLOYEE_GROUP_LABELS[input.employment.group].de,
    ),
    overTheYear('Arbeitsstätte', settlements, (each) => site('workplace', each)),
    overTheYear('Gemeinde', settlements, (each) => site('municipality', each)),
    ...CIRCUMSTANCES.map(ofTerms),
  ];
  return facts.filter(([, value]) => value);
}

/** Each a title with its lines. */
export function annexesOf({
  employee,
  settlements,
  revised,
  filed,
}: Account): [string, string[]][] {
  const children = settlements.flatMap(({ input }) =>
    input.terms.children.map((child) => worded(TERMS_FIELDS.children, [child])),
  );
  const annexes: [string, string[]][] = [
    [TERMS_FIELDS.children.label.de, [...new Set(children)]],
    ...(['relatives', 'claims'] as const).map((name): [string, string[]] => [
      PERSON_FIELDS[name].label.de,
      employee[name].map((row) => worded(PERSON_FIELDS[name], [row])),
    ]),
    [
      'Aufrollungen',
      revised.map(({ settlement: { month, recalculatedIn, result }, old }) => {
        const [before, after] = [old, result].map((each) =>
          formatMoney(each?.amounts.net ?? '0', 'de'),
        );
        return `${formatMonth(month, 'de')}, aufgerollt im ${formatMonth(recalculatedIn ?? month, 'de')}: Netto ${after} statt ${before}`;
      }),
    ],
    ['Meldungen', reportLines(filed)],
  ];
  return annexes.filter(([, lines]) => lines.length > 0);
}

function reportLines(filed: readonly Filed[]): string[] {
  const alike = Map.groupBy(filed, (report) => {
    const marks = [REPORT_STATE_LABELS[report.state].de, report.test && 'Testdaten'];
    return `${showReport(report, 'de').title} (${marks.filter(Boolean).join(', ')})`;
  });
  return Array.from(alike, ([heading, reports]) => {
    const periods = reports.map(({ period }) => period.split('-').reverse().join('.'));
    return `${heading}: ${periods.join(', ')}`;
  });
}

/** A value that changed during the year is given with the month from which it holds. */
function overTheYear(
  label: string,
  settlements: readonly StoredSettlement[],
  valueOf: (settlement: StoredSettlement) => string,
): Fact {
  const values = settlements.map(valueOf);
  const steps = settlements.flatMap(({ month }, at) => {
    if (at === 0) return values[at] ?? '';
    if (values[at] === values[at - 1]) return [];
    return `ab ${formatDate(month, 'de')}: ${values[at] || 'entfällt'}`;
  });
  return [label, steps.filter(Boolean).join('; ')];
}

function worded(field: Field, value: unknown): string {
  return value === false ? '' : wordField(field, value, 'de');
}
