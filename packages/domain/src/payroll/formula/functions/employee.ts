// The employee and the month.

import { monthNumberOf, yearOf } from '../../../calendar/index.ts';
import { SEVERANCE_MONTHS } from '../../../law/payroll/index.ts';
import { decimal, Money } from '../../../money/index.ts';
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
import { toNumber, toText, type Value } from '../values.ts';

const FIELD_NUMBERS = new Map([
  ['34', 'Nachtarbeit'],
  ['42', 'Geschlecht'],
]);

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
];
