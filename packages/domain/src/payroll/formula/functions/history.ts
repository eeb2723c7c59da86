// Averages, absences and wage groups of earlier months.

import { eachMonth, monthFrom, shiftMonth, yearOf, type Month } from '../../../calendar/index.ts';
import { decimal, Decimal } from '../../../money/index.ts';
import { wording } from '../../../wording/index.ts';
import {
  formulaFunction,
  known,
  monthAsked,
  type FormulaFacts,
  type FormulaFunction,
  type PastMonth,
  type Totals,
} from '../scope.ts';
import { isTrue, toNumber, toText, toWhole, type Value } from '../values.ts';

const WHOLE_YEAR = 13;
const LONGEST_WINDOW = 36;
const OF_MONTH = wording('Wert eines Monats', 'The value of one month');
const MEAN = wording(
  'Mittel der letzten Monate; negativ zählt nur Monate mit Wert',
  'Mean of the last months; if negative, only those with a value count',
);
const ABSENCE = wording(
  'Monat 0 ist der laufende, 13 das ganze Jahr',
  'Month 0 is the current one, 13 the whole year',
);

type Read = (key: Value | undefined, month: Month, facts: FormulaFacts) => Decimal;

function monthsOfYear(year: number): Month[] {
  return eachMonth(monthFrom(year, 1), monthFrom(year, 12));
}

function mean(name: string, read: Read): FormulaFunction {
  return formulaFunction(`${name}(Nummer, Monate)`, MEAN, ([key, months], { facts }) => {
    const count = toWhole(months, -LONGEST_WINDOW, LONGEST_WINDOW);
    const values = eachMonth(
      shiftMonth(facts.month, -Math.abs(count)),
      shiftMonth(facts.month, -1),
    ).map((month) => read(key, month, facts));
    const counted = count < 0 ? values.filter((value) => !value.isZero()) : values;
    return counted.length === 0 ? decimal(0) : Decimal.sum(...counted).dividedBy(counted.length);
  });
}

function averages(name: string, part: keyof Totals): FormulaFunction[] {
  const read: Read = (key, month, facts) =>
    known(facts.average(toText(key).toUpperCase(), month), key)[part];
  return [
    formulaFunction(`${name}(Nummer, Monat, Jahr?)`, OF_MONTH, ([key, month, year], { facts }) =>
      read(key, monthAsked(month, year, facts), facts),
    ),
    mean(`Rechne${name}`, read),
  ];
}

function absences(prefix: string, read: Read): FormulaFunction[] {
  const ofMonth = formulaFunction(
    `${prefix}Fehlzeiten(Art, Monat)`,
    ABSENCE,
    ([key, month], { facts }) => {
      const number = toWhole(month, 0, WHOLE_YEAR);
      const months =
        number === WHOLE_YEAR
          ? monthsOfYear(yearOf(facts.month))
          : [monthAsked(number === 0 ? undefined : month, undefined, facts)];
      return Decimal.sum(...months.map((each) => read(key, each, facts)));
    },
  );
  return [ofMonth, mean(`${prefix}RechneFehlzeiten`, read)];
}

export const HISTORY_FUNCTIONS = [
  ...averages('DurchschnittMenge', 'quantity'),
  ...averages('DurchschnittWert', 'amount'),
  ...absences('', (code, month, facts) => facts.absence({ code: toWhole(code, 0, 99) }, month)),
  ...absences('Interne', (type, month, facts) =>
    facts.absence({ type: toText(type).toUpperCase() }, month),
  ),
  ...['Lohngruppe', 'Lohngruppen'].map((name) =>
    formulaFunction(
      `${name}(Nummer, Monat, Jahr, Original?)`,
      wording('Summe einer Lohngruppe', 'The total of a wage group'),
      ([group, ...when], { facts }) => {
        const lines = settledWhen(when, facts).flatMap((past) =>
          past.lines.filter(({ wageGroup }) => wageGroup === toText(group)),
        );
        return Decimal.sum(0, ...lines.map(({ amount }) => amount));
      },
    ),
  ),
];

/** Month 0 is the whole year. */
export function settledWhen(
  [month, year, original]: readonly Value[],
  facts: FormulaFacts,
): PastMonth[] {
  const months = toNumber(month).isZero()
    ? monthsOfYear(toWhole(year, 1950, 2999))
    : [monthAsked(month, year, facts)];
  return months.flatMap((each) => facts.settled(each, isTrue(original ?? false)));
}
