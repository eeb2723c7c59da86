// The monthly tax on a base, for nobody in particular.

import { monthFrom } from '../../calendar/index.ts';
import { given, sum, type Figure } from '../../explanation/index.ts';
import { payrollLawFor, TRANSPORT_CREDIT, type PayrollLaw } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero, nothing } from '../figures.ts';
import { creditForChildren, YEARLY_FAMILY_BONUS } from '../tax/family.ts';
import { CREDITS, tariffTax } from '../tax/tariff.ts';

export interface TaxQuestion {
  readonly year: number;
  readonly base: string;
  readonly pensioner?: boolean;
  /** Those of a sole earner or single parent. */
  readonly children?: number;
}

const BASE = wording('Bemessungsgrundlage', 'Tax base');

export function monthlyTaxOn(
  { year, base, pensioner = false, children = 0 }: TaxQuestion,
  law: PayrollLaw = payrollLawFor(monthFrom(year, 1)),
): Figure {
  const credits = sum(
    CREDITS,
    nonZero(...(pensioner ? [] : [law.figure(TRANSPORT_CREDIT)]), creditForChildren(children, law)),
  );
  return tariffTax(
    given(BASE, base),
    { brokenDays: null, familyBonus: nothing(YEARLY_FAMILY_BONUS), credits, pensioner },
    law,
  );
}
