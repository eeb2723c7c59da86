import { eachMonth, formatMonth, monthFrom, yearOf, type Month } from '../../calendar/index.ts';
import { difference, given, sum, type Figure } from '../../explanation/index.ts';
import { payrollLawFor, SV_DAYS_PER_MONTH, type PayrollLaw } from '../../law/payroll/index.ts';
import type { Money } from '../../money/index.ts';
import { inEachLanguage, wording } from '../../wording/index.ts';
import { MONTHS_OF_YEAR, notBelowZero, shareOf } from '../figures.ts';
import type { Employment } from '../settlement/input.ts';
import { spanIn } from './period.ts';

export interface SpecialPaymentClaim {
  /** The month of payment. The claim is that of its calendar year. */
  readonly month: Month;
  readonly employment: Pick<Employment, 'entryDate' | 'exitDate'>;
  /** What a whole year earns: one month's pay under most collective agreements. */
  readonly fullAmount: Money;
  readonly alreadyPaid?: Money;
}

const FULL_CLAIM = wording('Anspruch für ein ganzes Jahr', 'Claim for a whole year');
const DAYS_EMPLOYED = wording('Beschäftigungstage im Jahr', 'Days employed in the year');
const DAYS_OF_YEAR = wording('Tage eines ganzen Jahres', 'Days of a whole year');
const CLAIM = wording('Aliquoter Anspruch', 'Pro-rata claim');
const PAID = wording('Bereits ausbezahlt', 'Already paid');
const STILL_DUE = wording('Offener Anspruch', 'Still due');

/** Holiday or Christmas pay: a twelfth for each month employed, a broken month by its days. */
export function proposeSpecialPayment(
  { month, employment, fullAmount, alreadyPaid }: SpecialPaymentClaim,
  law: PayrollLaw = payrollLawFor(month),
): Figure {
  const fullMonth = law.figure(SV_DAYS_PER_MONTH, 'number').value;
  const year = yearOf(month);
  const days = eachMonth(monthFrom(year, 1), monthFrom(year, 12)).flatMap((each) => {
    const span = spanIn(each, employment);
    const name = inEachLanguage((language) => formatMonth(each, language));
    return span ? [given(name, span.brokenDays ?? fullMonth, 'number')] : [];
  });
  const fullYear = given(DAYS_OF_YEAR, fullMonth.times(MONTHS_OF_YEAR.value), 'number');
  const claim = shareOf(CLAIM, given(FULL_CLAIM, fullAmount), sum(DAYS_EMPLOYED, days), fullYear);
  if (!alreadyPaid || alreadyPaid.isZero()) return claim;
  return notBelowZero(difference(STILL_DUE, claim, given(PAID, alreadyPaid)));
}
