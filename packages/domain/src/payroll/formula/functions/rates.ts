// The law's values, for the employee as they are classified now.

import { sum } from '../../../explanation/index.ts';
import { cellsOf } from '../../../law/index.ts';
import {
  DB_RATE,
  MARGINAL_LIMIT,
  MUNICIPAL_TAX_RATE,
  PAYROLL_PARAMETERS,
} from '../../../law/payroll/index.ts';
import { Decimal } from '../../../money/index.ts';
import { wording, type Wording } from '../../../wording/index.ts';
import { dzRate } from '../../employer/levies.ts';
import { monthlyCeiling } from '../../insurance/ceiling.ts';
import { agreedCoverOf } from '../../insurance/cover.ts';
import { standardRates, type PayKind } from '../../insurance/rates.ts';
import { reliefsOn } from '../../insurance/reliefs.ts';
import { settleMonth } from '../../settlement/settle-month.ts';
import {
  formulaFunction,
  known,
  monthAsked,
  type FormulaFacts,
  type FormulaFunction,
} from '../scope.ts';
import { toNumber, toText } from '../values.ts';

const SV_RATE = wording('Beitragssatz in Prozent', 'Contribution rate in percent');
const LEVY = wording('Satz oder Betrag der Abgabe', 'Rate or amount of the levy');

function inMonth(
  name: string,
  hint: Wording,
  read: (then: FormulaFacts) => Decimal,
): FormulaFunction {
  return formulaFunction(`${name}(Monat?, Jahr?)`, hint, ([number, year], { facts }) => {
    const month = monthAsked(number, year, facts);
    return read({ ...facts, month, law: facts.law.in(month) });
  });
}

function sharesOf(
  kind: PayKind,
  { employment, month, law }: FormulaFacts,
): Record<'AN' | 'DG' | 'Ges', Decimal> {
  const liability = { kind, cover: agreedCoverOf(employment), employment, law };
  const { insurance, levies, positions } = standardRates(liability);
  const { general } = reliefsOn(monthlyCeiling(law), liability, month);
  const employee = sum(SV_RATE, [
    ...insurance,
    ...levies,
    ...general.map((relief) => relief.employee),
  ]).value;
  const total = sum(
    SV_RATE,
    [...positions, ...general].map((each) => each.total),
  ).value;
  return { AN: employee, DG: total.minus(employee), Ges: total };
}

const LEVIES: Record<string, (then: FormulaFacts) => Decimal> = {
  DBProz: ({ law }) => law.figure(DB_RATE).value,
  DZProz: ({ employment, law }) => dzRate(employment.state, law).value,
  KommStProz: ({ law }) => law.figure(MUNICIPAL_TAX_RATE).value,
  DGA: ({ month, employment, law }) =>
    settleMonth({ month, employment, lines: [] }, law).figures.viennaLevy.value,
};

export const RATE_FUNCTIONS = [
  ...(['AN', 'DG', 'Ges'] as const).flatMap((side) => [
    inMonth(`GetSV${side}Proz`, SV_RATE, (then) => sharesOf('regular', then)[side]),
    inMonth(`GetSV${side}ProzSZ`, SV_RATE, (then) => sharesOf('special', then)[side]),
  ]),
  ...Object.entries(LEVIES).flatMap(([name, read]) => [
    inMonth(`Get${name}`, LEVY, read),
    inMonth(`GetSV${name}`, LEVY, read),
  ]),
  formulaFunction(
    'GetGeringGrenze(Jahr, Original?)',
    MARGINAL_LIMIT.label,
    ([year], { facts }) =>
      facts.law.in(monthAsked(undefined, year, facts)).figure(MARGINAL_LIMIT).value,
  ),
  formulaFunction(
    'Gesetz(Schluessel, Teil?)',
    wording(
      'Ein gesetzlicher Wert, etwa "travel.mileage"',
      'A legal value, such as "travel.mileage"',
    ),
    ([key, part], { facts }) => {
      const parameter = known(
        PAYROLL_PARAMETERS.find((each) => each.key === `payroll.${toText(key)}`),
        key,
      );
      const cell = cellsOf(facts.law.get(parameter).value).find(
        ({ path }) => part === undefined || path === part,
      );
      return toNumber(known(cell, part).value);
    },
  ),
];
