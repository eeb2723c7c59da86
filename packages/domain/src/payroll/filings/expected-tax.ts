// The tax office holds the tax on a wage statement against the yearly tariff (rules F7002, F7003).

import { daysBetween } from '../../calendar/index.ts';
import { amountOf, given, rounded, sum, type Figure } from '../../explanation/index.ts';
import {
  FIXED_RATES,
  SIXTH_EXEMPTION_LIMIT,
  TAX_DAYS_PER_YEAR,
  TRANSPORT_CREDIT,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { taxByBrackets } from '../tax/brackets.ts';
import { creditForChildren } from '../tax/family.ts';
import { CREDITS, tariffTax } from '../tax/tariff.ts';
import type { StatementValues } from './wage-statement.ts';

const STATED = wording('Laut Lohnzettel', 'As stated');
const PENSIONERS = ['6', '7', '8'];

/** Part of a year is projected to a whole one, as its months were. */
export function expectedTaxOf(values: StatementValues, law: PayrollLaw): Money {
  const { JALZ, BELZ, ENLZ, SOZS = '', EPAB, ANZK } = values;
  const box = (name: string): Money => Money.of(values[name] || 0);
  const daysOf = (from = '01-01', to = '12-31'): number =>
    daysBetween(`${JALZ}-${from}`, `${JALZ}-${to}`) + 1;
  const fullYear = law.get(TAX_DAYS_PER_YEAR).value;
  const days = Math.max(1, Math.round((fullYear * daysOf(BELZ, ENLZ)) / daysOf()));
  const yearly = (name: string): Figure => given(STATED, box(name).times(fullYear, days));

  const pensioner = PENSIONERS.includes(SOZS);
  const credits = sum(CREDITS, [
    ...(pensioner ? [] : [law.figure(TRANSPORT_CREDIT)]),
    creditForChildren(Number(ANZK ?? 0), law),
    yearly('BPEND'),
  ]);
  const atTariff = tariffTax(
    given(STATED, box('B245').minus(Money.sum(['BFB1', 'BFB2', 'BFB3'].map(box)))),
    {
      brokenDays: days,
      familyBonus: yearly('FABO'),
      credits,
      pensioner,
      raisedPensionerCredit: EPAB === 'J',
    },
    law,
  );
  if (!box('B220').greaterThan(Money.of(law.get(SIXTH_EXEMPTION_LIMIT).value)))
    return amountOf(atTariff);
  const special = box('B220').minus(box('B225')).decimal;
  const atFixedRates = rounded(taxByBrackets(STATED, law.get(FIXED_RATES), decimal(0), special));
  return amountOf(atTariff).plus(amountOf(atFixedRates));
}
