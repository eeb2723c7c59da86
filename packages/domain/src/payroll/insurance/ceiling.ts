import { difference, given, product, type Figure } from '../../explanation/index.ts';
import {
  DAILY_CEILING,
  FREE_CONTRACT_CEILING_DAYS,
  SV_DAYS_PER_MONTH,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import type { Numeric } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { notBelowZero, shareOf } from '../figures.ts';
import type { Context } from '../settlement/context.ts';
import { isFreeContract } from './cover.ts';

const CEILING = wording('Höchstbeitragsgrundlage', 'Contribution ceiling');
const CEILING_LEFT = wording('Verbleibende Höchstbeitragsgrundlage', 'Ceiling still unused');
const CEILING_USED = wording('Bereits verbraucht', 'Already used');

export function ceilingFor(days: Figure, law: PayrollLaw): Figure {
  return product(CEILING, law.figure(DAILY_CEILING), days);
}

export function monthlyCeiling(law: PayrollLaw): Figure {
  return ceilingFor(law.figure(SV_DAYS_PER_MONTH, 'number'), law);
}

/** A free service contract without special payments has their ceiling spread over the months. */
export function regularCeiling(days: Figure, { employment, law }: Context): Figure {
  const ceiling = ceilingFor(days, law);
  if (!employment.withoutSpecialPayments || !isFreeContract(employment.group)) return ceiling;
  return shareOf(
    CEILING,
    ceiling,
    law.figure(FREE_CONTRACT_CEILING_DAYS, 'number'),
    law.figure(SV_DAYS_PER_MONTH, 'number'),
  );
}

export function ceilingLeft(ceiling: Figure, used: Numeric): Figure {
  return notBelowZero(difference(CEILING_LEFT, ceiling, given(CEILING_USED, used)));
}
