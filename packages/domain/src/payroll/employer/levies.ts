// What the employer owes the tax office and the municipality for one employee.

import { addDays, daysBetween, weekdayOf } from '../../calendar/index.ts';
import { cite, given, product, sum, type Figure } from '../../explanation/index.ts';
import {
  DB_FREE_AGE,
  DB_RATE,
  DZ_RATES,
  MUNICIPAL_TAX_RATE,
  PARTIAL_RETIREMENT_SHARE_IS_PAY,
  START_UP_RELIEF,
  VIENNA_LEVY,
  VIENNA_LEVY_FREE_AGE,
  type Cover,
  type PayrollLaw,
  type State,
} from '../../law/payroll/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, charge, nothing, qualified } from '../figures.ts';
import { withShare } from '../insurance/contribution.ts';
import { isFreeContract } from '../insurance/cover.ts';
import { baseOf, linesWith, type SettledLine } from '../pay/lines.ts';
import { isOlderThan } from '../pay/period.ts';
import type { Context } from '../settlement/context.ts';
import type { Classification } from '../wage-types/classification.ts';

export interface LevyFigures {
  /** The base of DB and DZ. */
  readonly dbBase: Figure;
  readonly db: Figure;
  readonly dz: Figure;
  readonly municipalTaxBase: Figure;
  readonly municipalTax: Figure;
  readonly viennaLevy: Figure;
}

export const DB = wording('Dienstgeberbeitrag (DB)', 'Family fund contribution (DB)');
export const DZ = wording('Zuschlag zum Dienstgeberbeitrag (DZ)', 'Chamber surcharge (DZ)');
export const MUNICIPAL_TAX = wording('Kommunalsteuer', 'Municipal tax');
const DB_BASE = wording('Bemessungsgrundlage DB und DZ', 'Base of DB and DZ');
const MUNICIPAL_BASE = wording('Bemessungsgrundlage Kommunalsteuer', 'Municipal tax base');
const VIENNA = wording('Wiener Dienstgeberabgabe', 'Vienna levy');
const WEEKS = wording('Angefangene Wochen', 'Weeks begun');

const DAYS_OF_WEEK = 7;

export function leviesOn(
  lines: readonly SettledLine[],
  cover: Cover,
  borne: Figure,
  context: Context,
): LevyFigures {
  const { employment, month, options, law } = context;
  const isPay =
    withShare(lines, 'employer-as-pay').length > 0 ||
    (withShare(lines, 'partial-retirement').length > 0 &&
      law.get(PARTIAL_RETIREMENT_SHARE_IS_PAY).value);
  function baseFor(label: Wording, liability: Partial<Classification>): Figure {
    if (employment.disabled || employment.group === 'pensioner') return nothing(label);
    const base = baseOf(label, linesWith(lines, liability));
    return isPay ? sum(label, [base, cite(borne)]) : base;
  }

  const municipalTaxBase = baseFor(MUNICIPAL_BASE, { municipalTax: true });
  const age = law.figure(DB_FREE_AGE, 'number');
  const isTooOld = isOlderThan(age, employment.birthDate, month);
  const relief = isTooOld ? age : employment.startUpRelief && cellOf(law.get(START_UP_RELIEF), 0);
  const dbBase = relief ? nothing(DB_BASE, relief) : baseFor(DB_BASE, { levies: true });

  return {
    dbBase,
    db: charge(DB, cite(dbBase), law.figure(DB_RATE, 'percent')),
    dz: options.chamberMember
      ? charge(DZ, cite(dbBase), dzRate(employment.state, law))
      : nothing(DZ),
    municipalTaxBase,
    municipalTax: charge(
      MUNICIPAL_TAX,
      cite(municipalTaxBase),
      law.figure(MUNICIPAL_TAX_RATE, 'percent'),
    ),
    viennaLevy: viennaLevy(cover, context),
  };
}

export function dzRate(state: State, law: PayrollLaw): Figure {
  const rates = law.get(DZ_RATES);
  return cellOf(
    rates,
    rates.value[state],
    'percent',
    qualified(rates.label, wording(state, state)),
  );
}

function viennaLevy(cover: Cover, context: Context): Figure {
  const { employment, month, parameters, law } = context;
  if (parameters.viennaLevy != null) return given(VIENNA, parameters.viennaLevy);
  const isExempt =
    employment.viennaLevyExempt ||
    employment.disabled ||
    isFreeContract(employment.group) ||
    cover === 'apprentice' ||
    cover === 'none';
  if (employment.state !== 'Wien' || isExempt) return nothing(VIENNA);
  const age = law.figure(VIENNA_LEVY_FREE_AGE, 'number');
  if (isOlderThan(age, employment.birthDate, month)) return nothing(VIENNA, age);
  return product(VIENNA, law.figure(VIENNA_LEVY), given(WEEKS, weeksBegun(context), 'number'));
}

/** A week belongs to the month of its Sunday; the week of an exit to the month of the exit. */
function weeksBegun({ employment, period }: Context): number {
  const monday = addDays(period.first, 1 - weekdayOf(period.first));
  const weeks = (daysBetween(monday, period.last) + 1) / DAYS_OF_WEEK;
  return period.last === employment.exitDate ? Math.ceil(weeks) : Math.floor(weeks);
}
