// Some pay is favoured only up to a limit. Such a line is split: the part within the limit keeps
// its classification, and the rest gets another.

import { monthNumberOf } from '../../calendar/index.ts';
import { atPath } from '../../errors/index.ts';
import {
  cite,
  difference,
  given,
  least,
  product,
  rounded,
  type Figure,
} from '../../explanation/index.ts';
import {
  ABROAD_FREE_PERCENT,
  BICYCLE_MILEAGE,
  COMPROMISE_LIMIT,
  EMPLOYEE_PREMIUM,
  MILEAGE,
  NIGHT_ALLOWANCE,
  PASSENGER_MILEAGE,
  PER_DIEM,
  PROFIT_SHARE_LIMIT,
  PROVISION_LIMIT,
  TELEWORK_ALLOWANCE,
  type UnitRate,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, charge, nonZero, notBelowZero, nothing, qualified } from '../figures.ts';
import { ceilingFor } from '../insurance/ceiling.ts';
import type { Context } from '../settlement/context.ts';
import type { Used, YearToDate } from '../settlement/year-to-date.ts';
import { favouredVoluntarySeverance } from '../tax/termination.ts';
import { LIABLE, UNCHARGED, type Classification } from '../wage-types/classification.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';
import { linesTaxedAs, quantityOf, type SettledLine } from './lines.ts';

interface Allowance {
  /** The schemes that draw on one yearly limit share this name. */
  readonly pot?: string;
  readonly limit: (line: SettledLine, used: Used, month: WholeMonth) => Figure;
  readonly within?: (context: Context) => Partial<Classification>;
  readonly beyond: Partial<Classification>;
}

interface WholeMonth {
  readonly lines: readonly SettledLine[];
  readonly context: Context;
}

export interface SplitLines {
  /** For each line, the parts that the calculation works with. */
  readonly parts: readonly (readonly SettledLine[])[];
  readonly used: YearToDate['allowancesUsed'];
}

const LIMIT = wording('Begünstigt höchstens', 'Favoured at most');
const USED = wording('Im Jahr bereits ausgenützt', 'Already used this year');
const QUANTITY = wording('Menge', 'Quantity');
const UNITS_LEFT = wording('Im Jahr noch begünstigte Menge', 'Quantity still favoured this year');
const WITHIN = wording('begünstigter Teil', 'favoured part');
const BEYOND = wording('Teil über der Grenze', 'part above the limit');

const NOTHING_USED: Used = { amount: '0', quantity: '0' };
const AT_TARIFF = { tax: 'tariff', sixth: false } as const;
const AS_PAY = { ...LIABLE, garnishment: 'regular' } as const;

const PROVISION: Allowance = {
  pot: 'provision',
  limit: (_, used, { context }) => leftOf(context.law.figure(PROVISION_LIMIT), used),
  beyond: LIABLE,
};

const ALLOWANCES: Partial<Record<SchemeKey, Allowance>> = {
  mileage: byUnit(MILEAGE),
  passengerMileage: byUnit(PASSENGER_MILEAGE),
  bicycleMileage: byUnit(BICYCLE_MILEAGE),
  perDiem: byUnit(PER_DIEM),
  nightAllowance: byUnit(NIGHT_ALLOWANCE),
  telework: byUnit(TELEWORK_ALLOWANCE),
  provision: PROVISION,
  provisionBelowMinimum: PROVISION,
  profitShare: {
    limit: (_, used, { context }) => leftOf(context.law.figure(PROFIT_SHARE_LIMIT), used),
    beyond: { tax: 'special' },
  },
  employeePremium: {
    limit: employeePremiumLeft,
    within: ({ law }) => (law.get(EMPLOYEE_PREMIUM).value.whollyFree ? UNCHARGED : {}),
    beyond: AT_TARIFF,
  },
  workAbroad: {
    limit: freeAbroad,
    within: () => ({ tax: 'free', levies: false, municipalTax: false }),
    beyond: {},
  },
  voluntarySeverance: {
    limit: (_, used, { lines, context }) =>
      leftOf(favouredVoluntarySeverance(lines, context), used),
    beyond: AT_TARIFF,
  },
  compromise: {
    limit: (_, used, { context }) =>
      context.employment.severanceFundFrom
        ? leftOf(context.law.figure(COMPROMISE_LIMIT), used)
        : nothing(LIMIT),
    beyond: { tax: 'back-pay' },
  },
};

export function splitAtLimits(lines: readonly SettledLine[], context: Context): SplitLines {
  const used = { ...context.earlier.allowancesUsed };
  const parts = lines.map((line, at) => {
    const { scheme, name } = line.wageType;
    const allowance = ALLOWANCES[scheme];
    if (!allowance || line.figure.value.isZero()) return [line];

    const pot = allowance.pot ?? scheme;
    const before = used[pot] ?? NOTHING_USED;
    const limit = atPath(['lines', at], () => allowance.limit(line, before, { lines, context }));
    const within = least(qualified(name, WITHIN), line.figure, rounded(limit));
    const beyond = difference(qualified(name, BEYOND), cite(line.figure), within);
    used[pot] = {
      amount: within.value.plus(before.amount).toFixed(2),
      quantity: decimal(line.quantity ?? 0)
        .plus(before.quantity)
        .toFixed(),
    };

    const favoured = reclassified(line, allowance.within?.(context) ?? {});
    if (beyond.value.isZero()) return [favoured];
    const rest = reclassified(line, allowance.beyond);
    return [
      { ...favoured, figure: within },
      { ...rest, wageType: { ...rest.wageType, scheme: 'ordinary' as const }, figure: beyond },
    ];
  });
  return { parts, used };
}

function reclassified(line: SettledLine, changes: Partial<Classification>): SettledLine {
  const { wageType } = line;
  return {
    ...line,
    wageType: { ...wageType, classification: { ...wageType.classification, ...changes } },
  };
}

function leftOf(limit: Figure, { amount }: Used): Figure {
  return notBelowZero(difference(LIMIT, limit, ...nonZero(given(USED, amount))));
}

function byUnit(parameter: UnitRate): Allowance {
  function limit(line: SettledLine, used: Used, { context }: WholeMonth): Figure {
    const table = context.law.get(parameter);
    const { rate, unitsAYear } = table.value;
    const quantity = given(QUANTITY, quantityOf(line), 'number');
    if (unitsAYear === undefined) return product(LIMIT, cellOf(table, rate), quantity);
    const left = difference(
      UNITS_LEFT,
      cellOf(table, unitsAYear, 'number'),
      given(USED, used.quantity, 'number'),
    );
    return product(LIMIT, cellOf(table, rate), least(QUANTITY, quantity, notBelowZero(left)));
  }
  return { limit, beyond: AS_PAY };
}

function employeePremiumLeft(_line: SettledLine, used: Used, { context }: WholeMonth): Figure {
  const table = context.law.get(EMPLOYEE_PREMIUM);
  const { limit, firstMonth } = table.value;
  return leftOf(cellOf(table, monthNumberOf(context.month) < firstMonth ? 0 : limit), used);
}

/** Any premium under § 68 forfeits the relief. */
function freeAbroad({ figure }: SettledLine, _used: Used, { lines, context }: WholeMonth): Figure {
  if (linesTaxedAs(lines, 'overtime-premium', 'hardship-premium').length > 0) return nothing(LIMIT);
  const { law, period } = context;
  return least(
    LIMIT,
    charge(LIMIT, cite(figure), law.figure(ABROAD_FREE_PERCENT, 'percent')),
    ceilingFor(cite(period.svDays), law),
  );
}
