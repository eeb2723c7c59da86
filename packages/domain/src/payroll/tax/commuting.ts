// The commuter allowance lowers the base; the commuter credit (Pendlereuro) lowers the tax.

import { defineError } from '../../errors/index.ts';
import { byRule, difference, given, product, type Figure } from '../../explanation/index.ts';
import { COMMUTER_ALLOWANCE, COMMUTER_EURO, COMMUTING_DAYS } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, notBelowZero, nothing, shareOf } from '../figures.ts';
import type { Context } from '../settlement/context.ts';
import type { Commuter } from '../settlement/input.ts';

export interface Commuting {
  readonly monthlyAllowance: Figure;
  readonly yearlyCredit: Figure;
}

const CREDIT = wording('Pendlereuro', 'Commuter credit');
const DISTANCE = wording('Kilometer der einfachen Wegstrecke', 'Kilometres one way');
const PARTS_EARNED = wording(
  'Durch Pendeltage erreichte Stufen',
  'Steps reached by commuting days',
);
const PARTS = wording('Stufen für den vollen Anspruch', 'Steps for the full claim');

const TICKET = wording('Vom Dienstgeber bezahltes Öffi-Ticket', 'Ticket paid by the employer');
const NONE = { monthlyAllowance: nothing(COMMUTER_ALLOWANCE.label), yearlyCredit: nothing(CREDIT) };

const notWhole = defineError('commute-not-whole', () => ({
  de: 'Geben Sie Wegstrecke und Pendeltage als ganze Zahlen ein, wie sie der Pendlerrechner ausweist.',
  en: 'Enter the distance and the commuting days as whole numbers, as the commuter calculator states them.',
}));

export function commutingOf({ employment, law }: Context): Commuting {
  const { commuter, companyCar } = employment;
  if (!commuter || companyCar) return NONE;
  const { kind, km, daysPerMonth } = commuter;
  if (![km, daysPerMonth].every(Number.isSafeInteger)) throw notWhole().at('commuter');

  const scales = law.get(COMMUTER_ALLOWANCE);
  const { fromKm, bands } = scales.value[kind];
  const band = bands.find(({ upToKm = Infinity }) => km <= upToKm);
  if (!band || km < fromKm) return NONE;

  const distance = given(DISTANCE, km, 'number');
  const steps = law.get(COMMUTING_DAYS);
  const reached = steps.value.filter((days) => daysPerMonth >= days).length;
  const earned = byRule(
    given(PARTS_EARNED, reached, 'number'),
    given(steps.label, daysPerMonth, 'number'),
  );
  const all = cellOf(steps, steps.value.length, 'number', PARTS);
  const byDays = (full: Figure): Figure =>
    earned.value.equals(all.value) ? full : shareOf(full.label, full, earned, all);
  return {
    monthlyAllowance: lessTicket(byDays(byRule(cellOf(scales, band.monthly), distance)), commuter),
    yearlyCredit: byDays(product(CREDIT, law.figure(COMMUTER_EURO), distance)),
  };
}

function lessTicket(allowance: Figure, { ticket }: Commuter): Figure {
  return ticket
    ? notBelowZero(difference(allowance.label, allowance, given(TICKET, ticket)))
    : allowance;
}
