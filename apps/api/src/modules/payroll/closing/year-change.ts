// The law is dated, so a new year needs no conversion. This lists what it changes.

import { employmentIn, labels, termsIn, type Employee } from '@kontor/contracts/payroll';
import { monthFrom, yearOf, type Month } from '@kontor/domain/calendar';
import { cellsOf } from '@kontor/domain/law';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { PAYROLL_PARAMETERS } from '@kontor/domain/payroll';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { isActive } from '../employees/records.ts';
import { textColumn } from '../reports/columns.ts';
import { PAYROLL_LIST, personOf, selectStaff } from '../reports/selection.ts';
import { loadOverrides, valueIn } from '../settings/law.ts';
import { latestSettledMonth } from './open-month.ts';

const HEADINGS = labels({
  people: ['Dienstnehmer', 'Employees'],
  law: ['Gesetzliche Werte', 'Legal values'],
});
const REMARKS = labels({
  missing: [
    'Fehlt; unter „Gesetzliche Werte“ eintragen oder fortschreiben',
    'Missing; enter it or carry it forward under “Legal values”',
  ],
  provisional: ['Vorläufig', 'Provisional'],
  allowance: ['Der Freibetragsbescheid läuft aus', 'The allowance notice lapses'],
  former: ['Die Vorbezüge zählen nicht mehr', 'Former pay no longer counts'],
  sixty: [
    'Wird 60: danach kein DB, DZ und keine Unfallversicherung',
    'Turns 60: no DB, DZ or accident insurance after that',
  ],
});
const AGE_OF_RELIEFS = 60;

type Entry = Record<'heading' | 'name' | 'before' | 'fresh' | 'remark', string>;

export const yearChange = defineReport({
  key: 'payroll-year-change',
  title: wording('Jahreswechsel der Personalverrechnung', 'Payroll year change'),
  description: wording(
    'Was sich mit dem nächsten Jahr für Personen und Werte ändert',
    'What the next year changes for people and legal values',
  ),
  ...PAYROLL_LIST,
  parameters: {
    month: parameter.month(wording('Altes Jahr', 'Old year'), latestSettledMonth),
  },
  async rows(context, { month }) {
    const { language } = context;
    const [december, january] = [monthFrom(yearOf(month), 12), monthFrom(yearOf(month) + 1, 1)];
    const staff = (await selectStaff(context, undefined)).filter((employee) =>
      isActive(employee, january),
    );
    const overrides = await loadOverrides(context);
    const values = PAYROLL_PARAMETERS.flatMap((each): Entry[] => {
      const [old, fresh] = [valueIn(each, december, overrides), valueIn(each, january, overrides)];
      const [before = '', after = ''] = [old, fresh].map((law) =>
        cellsOf(law?.value)
          .map(({ value }) => (/^-?[\d.]+$/.test(value) ? formatNumber(value, language) : value))
          .join('; '),
      );
      const remark = fresh
        ? fresh.provisional
          ? REMARKS.provisional[language]
          : ''
        : REMARKS.missing[language];
      return before === after
        ? []
        : [
            {
              heading: HEADINGS.law[language],
              name: each.label[language],
              before,
              fresh: after,
              remark,
            },
          ];
    });
    return [...staff.flatMap((employee) => changesFor(employee, december, language)), ...values];
  },
  group: ({ heading }) => heading,
  columns: {
    name: textColumn('Was', 'What', 34),
    before: textColumn('Bisher', 'Before'),
    fresh: textColumn('Neu', 'After'),
    remark: textColumn('Hinweis', 'Remark', 36),
  },
});

function changesFor(employee: Employee, december: Month, language: Language): Entry[] {
  const year = yearOf(december);
  const employment = employmentIn(employee, december);
  const { allowanceYear, monthlyTaxAllowance } = termsIn(employment, december);
  const entry = (remark: Wording, amount: string | null = null): Entry[] => [
    {
      heading: HEADINGS.people[language],
      name: personOf(employee).person,
      before: amount ? formatMoney(amount, language) : '',
      fresh: '',
      remark: remark[language],
    },
  ];
  return [
    ...(monthlyTaxAllowance && allowanceYear === year
      ? entry(REMARKS.allowance, monthlyTaxAllowance)
      : []),
    ...(employment.formerRegularPay && yearOf(employment.entryDate) === year
      ? entry(REMARKS.former, employment.formerRegularPay)
      : []),
    ...(yearOf(employee.birthDate) + AGE_OF_RELIEFS === year + 1 ? entry(REMARKS.sixty) : []),
  ];
}
