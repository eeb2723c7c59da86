// The employee, the month, and short-time work.

import { monthNumberOf, yearOf } from '../../../calendar/index.ts';
import { SEVERANCE_MONTHS } from '../../../law/payroll/index.ts';
import { decimal, Decimal, Money } from '../../../money/index.ts';
import { inEachLanguage, wording, type Wording } from '../../../wording/index.ts';
import { perDiemDays } from '../../pay/benefits.ts';
import { proposeSpecialPayment } from '../../pay/pro-rata.ts';
import { monthsByService, yearsOfService } from '../../tax/termination.ts';
import {
  EMPLOYEE_FORMULA_FIELDS,
  formulaFunction,
  known,
  monthAsked,
  type FormulaFacts,
  type FormulaFunction,
} from '../scope.ts';
import { badValue, toNumber, toText, type Value } from '../values.ts';

const FIELD_NUMBERS = new Map([
  ['34', 'Nachtarbeit'],
  ['42', 'Geschlecht'],
]);
const WEEKS_A_MONTH = '4.33';
const SHORT_TIME = wording(
  'Aus den Einstellungen zur Kurzarbeit',
  'From the settings of short-time work',
);

function employeeField(
  field: Value | undefined,
  { fields, ownFields }: FormulaFacts,
): Value | undefined {
  const name = (FIELD_NUMBERS.get(toText(field)) ?? toText(field)).toLowerCase();
  const standard = EMPLOYEE_FORMULA_FIELDS.find((each) => each.toLowerCase() === name);
  return standard ? fields[standard] : ownFields.get(name.toUpperCase());
}

function constant(name: string, of: 'employee' | 'company', hint: Wording): FormulaFunction {
  return formulaFunction(
    `${name}(Nummer, Monat?, Jahr?)`,
    hint,
    ([number, month, year], { facts }) =>
      known(
        facts.constant(of, toText(number).toUpperCase(), monthAsked(month, year, facts)),
        number,
      ),
  );
}

/** The hours lost are made up to the agreed share of what they would have earned. */
function shortTimeOf({
  shortTime,
}: FormulaFacts): Record<'last' | 'worked' | 'support' | 'rate', Decimal> {
  if (!shortTime)
    throw badValue(
      'Diese Person ist in diesem Monat nicht in Kurzarbeit.',
      'This person is not on short-time work in this month.',
    );
  const { lastPay: last, weeklyHours, hoursLost, supportPercent } = shortTime;
  const lost = last
    .times(Decimal.min(hoursLost, weeklyHours))
    .dividedBy(weeklyHours)
    .toDecimalPlaces(2);
  const support = lost.times(supportPercent).dividedBy(100).toDecimalPlaces(2);
  return {
    last,
    worked: last.minus(lost),
    support,
    rate: last.dividedBy(weeklyHours.times(WEEKS_A_MONTH)).times(supportPercent).dividedBy(100),
  };
}

export function payForHoursWorked(facts: FormulaFacts): Money {
  return Money.round(shortTimeOf(facts).worked);
}

export const EMPLOYEE_FUNCTIONS = [
  constant(
    'ANKonstante',
    'employee',
    wording('Konstante des Dienstnehmers', 'A constant of the employee'),
  ),
  constant(
    'Firmenkonstante',
    'company',
    wording('Konstante der Firma', 'A constant of the company'),
  ),
  formulaFunction(
    'ANStamm(Feld)',
    inEachLanguage(() => EMPLOYEE_FORMULA_FIELDS.join(', ')),
    ([field], { facts }) => known(employeeField(field, facts), field),
  ),
  formulaFunction(
    'GetViewVar(Tabelle, Feld)',
    wording('400, 116: Wochenstunden mal 100', '400, 116: weekly hours times 100'),
    (args, { facts }) => {
      const key = args.map(toText).join(', ');
      return known(
        key === '400, 116' ? toNumber(facts.fields.Wochenstunden).times(100) : undefined,
        key,
      );
    },
  ),
  formulaFunction(
    'SVTage',
    wording('SV-Tage dieser Abrechnung', 'Insured days of this settlement'),
    (_, { facts }) => facts.period.svDays.value,
  ),
  formulaFunction(
    'LSTage',
    wording('Lohnsteuertage dieser Abrechnung', 'Tax days of this settlement'),
    (_, { facts }) => facts.period.taxDays.value,
  ),
  formulaFunction('Abrechnungsmonat', wording('1 bis 12', '1 to 12'), (_, { facts }) =>
    decimal(monthNumberOf(facts.month)),
  ),
  formulaFunction('Abrechnungsjahr', wording('Vierstellig', 'With four digits'), (_, { facts }) =>
    decimal(yearOf(facts.month)),
  ),
  formulaFunction(
    'GetArbeitstage(Monat?)',
    wording('Arbeitstage laut Arbeitszeitmodell', 'Working days by the working-time model'),
    ([month], { facts }) => decimal(facts.workingDays(monthAsked(month, undefined, facts))),
  ),
  formulaFunction(
    'Dienstjahre',
    wording('Volle Dienstjahre', 'Whole years of service'),
    (_, { facts }) => decimal(yearsOfService(facts.employment, facts.month)),
  ),
  formulaFunction(
    'Abfertigungsmonate',
    wording('Monatsentgelte der Abfertigung alt', 'Months of pay under the old severance system'),
    (_, { facts }) =>
      facts.employment.severanceFundFrom
        ? decimal(0)
        : monthsByService(SEVERANCE_MONTHS, facts).value,
  ),
  formulaFunction(
    'Aliquot(Jahresanspruch)',
    wording(
      'Anteil für die Beschäftigungszeit im Jahr',
      'The share for the time employed in the year',
    ),
    ([amount], { facts }) =>
      proposeSpecialPayment({ ...facts, fullAmount: Money.round(toNumber(amount)) }, facts.law)
        .value,
  ),
  formulaFunction(
    'Taggeldtage(Stunden)',
    wording('Taggelder für eine Reise', 'Daily allowances for one trip'),
    ([hours], { facts }) => perDiemDays(toNumber(hours), facts.law),
  ),
  formulaFunction('GetKUGLastBezug', SHORT_TIME, (_, { facts }) => shortTimeOf(facts).last),
  formulaFunction('GetKUGBezug', SHORT_TIME, (_, { facts }) => shortTimeOf(facts).worked),
  ...['GetKUGAusgleich', 'GetKUGPauschalsatzbetrag'].map((name) =>
    formulaFunction(name, SHORT_TIME, (_, { facts }) => shortTimeOf(facts).support),
  ),
  formulaFunction('GetKUGPauschalsatz(Stunden?, Bezug?)', SHORT_TIME, ([hours, pay], { facts }) => {
    const weeklyHours = toNumber(hours).greaterThan(0) ? { weeklyHours: toNumber(hours) } : {};
    return shortTimeOf({
      ...facts,
      shortTime: facts.shortTime && {
        ...facts.shortTime,
        ...weeklyHours,
        ...(pay && { lastPay: toNumber(pay) }),
      },
    }).rate;
  }),
  formulaFunction('GetKUGDifferenz', SHORT_TIME, (_, { facts }) => {
    const { last, worked, support } = shortTimeOf(facts);
    return last.minus(worked).minus(support);
  }),
];
