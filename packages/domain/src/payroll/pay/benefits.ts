// What a company car is worth a month, and what a trip earns.

import type { CalendarDate } from '../../calendar/index.ts';
import { byRule, difference, given, least, type Figure } from '../../explanation/index.ts';
import {
  CAR_BENEFIT,
  CAR_CO2_LIMITS,
  PER_DIEM_HOURS,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, charge, nonZero, notBelowZero } from '../figures.ts';

export interface CompanyCar {
  /** With VAT and NoVA. */
  readonly cost: string;
  /** WLTP grams a kilometre. */
  readonly co2: number;
  readonly firstRegistered: CalendarDate;
  /** At most 500 private kilometres a month. */
  readonly littlePrivateUse?: boolean;
  /** What the employee pays a month. */
  readonly contribution?: string | null;
}

const HOURS_OF_DAY = 24;
const COST = wording('Anschaffungskosten', 'Purchase cost');
const EMISSION = wording('CO₂-Ausstoß in g/km', 'CO₂ emission in g/km');
const BY_COST = wording('Anteil an den Anschaffungskosten', 'Share of the purchase cost');
const MOST = wording('Höchstbetrag', 'Highest amount');
const CONTRIBUTION = wording('Kostenbeitrag des Dienstnehmers', 'Employee’s contribution');
const HALF = given(
  wording('Halber Wert bei geringer Privatnutzung', 'Half for little private use'),
  50,
  'percent',
);

type Emission = Pick<CompanyCar, 'co2' | 'firstRegistered'>;

export function companyCarPercent(car: Emission, law: PayrollLaw): string {
  return decimal(classOf(car, law).percent).toFixed();
}

function classOf(
  { co2, firstRegistered }: Emission,
  law: PayrollLaw,
): { grams: number; percent: string; limit: string } {
  const limits = law.get(CAR_CO2_LIMITS).value;
  const grams =
    limits.findLast(({ registeredFrom }) => registeredFrom <= firstRegistered)?.grams ?? 0;
  const carClass = co2 === 0 ? 'zeroEmission' : co2 <= grams ? 'lowEmission' : 'usual';
  return { grams, ...law.get(CAR_BENEFIT).value[carClass] };
}

export function companyCarBenefit(car: CompanyCar, law: PayrollLaw): Figure {
  const table = law.get(CAR_BENEFIT);
  const limits = law.get(CAR_CO2_LIMITS);
  const { grams, percent, limit } = classOf(car, law);

  const rate = byRule(
    cellOf(table, percent, 'percent'),
    given(EMISSION, car.co2, 'number'),
    cellOf(limits, grams, 'number'),
  );
  const halved = (figure: Figure): Figure =>
    car.littlePrivateUse ? charge(figure.label, figure, HALF) : figure;
  // The contribution comes off before the highest amount is applied.
  const value = difference(
    table.label,
    halved(charge(BY_COST, given(COST, car.cost), rate)),
    ...nonZero(given(CONTRIBUTION, car.contribution ?? 0)),
  );
  return least(table.label, notBelowZero(value), halved(cellOf(table, limit, 'money', MOST)));
}

/** The daily allowances that one trip earns: a twelfth for each hour begun, up to one in 24 hours. */
export function perDiemDays(hours: Decimal, law: PayrollLaw): Decimal {
  const { moreThan, fullDay } = law.get(PER_DIEM_HOURS).value;
  if (!hours.greaterThan(moreThan)) return decimal(0);
  const rest = Decimal.min(hours.modulo(HOURS_OF_DAY).ceil(), fullDay);
  return hours.dividedToIntegerBy(HOURS_OF_DAY).plus(rest.dividedBy(fullDay));
}
