// Twelve real settlements, and what each special payment adds to its month.

import { formatMonth } from '../../calendar/index.ts';
import { cite, difference, sum, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage, wording } from '../../wording/index.ts';
import { mapValues, MONTHS_OF_YEAR, named, nonZero } from '../figures.ts';
import { WAGE_TYPES } from '../wage-types/shipped.ts';
import {
  settleMonth,
  type Settlement,
  type SettlementFigures,
} from '../settlement/settle-month.ts';
import { regularMonth, type GrossNetInput } from './model-employee.ts';

export interface SpecialPaymentStep {
  /** Its place in the input. */
  readonly at: number;
  readonly month: number;
  readonly before: SettlementFigures;
  readonly after: SettlementFigures;
}

const WITHOUT = wording('Ohne diese Sonderzahlung', 'Without this special payment');
const WITH = wording('Mit dieser Sonderzahlung', 'With this special payment');

export function settleYear(
  input: GrossNetInput,
  gross: Money,
): { months: Settlement[]; payments: SpecialPaymentStep[] } {
  const months: Settlement[] = [];
  const payments: SpecialPaymentStep[] = [];
  for (let month = 1; MONTHS_OF_YEAR.value.greaterThanOrEqualTo(month); month++) {
    let settled = { ...regularMonth(input, gross, month), yearToDate: months.at(-1)?.yearToDate };
    let settlement = settleMonth(settled);
    for (const [at, payment] of (input.specialPayments ?? []).entries()) {
      if (payment.month !== month) continue;
      const amount = payment.amount === undefined ? gross : Money.of(payment.amount);
      const before = settlement.figures;
      settled = {
        ...settled,
        lines: [...settled.lines, { wageType: WAGE_TYPES.specialPayment, amount }],
      };
      settlement = settleMonth(settled);
      payments.push({ at, month, before, after: settlement.figures });
    }
    months.push(settlement);
  }
  return { months, payments: payments.toSorted((first, second) => first.at - second.at) };
}

/** The month's figures as far as one special payment causes them. */
export function causedBy({ before, after }: SpecialPaymentStep): SettlementFigures {
  const added = mapValues(after, (figure, key): Figure => {
    if (before[key].value.isZero()) return figure;
    return difference(figure.label, named(WITH, figure), cite(before[key], WITHOUT));
  });
  const gross = cite(added.gross);
  const svEmployee = named(after.svEmployee.label, added.svEmployeeSpecial);
  const taxes = [added.wageTaxSpecial, ...nonZero(added.wageTaxRegular, added.wageTaxCorrection)];
  const wageTax = sum(after.wageTax.label, taxes);
  const net = difference(after.net.label, gross, cite(svEmployee), cite(wageTax));
  return { ...added, gross, svEmployee, wageTax, net };
}

export function totalOver(
  months: readonly Settlement[],
  regular: SettlementFigures,
): SettlementFigures {
  return mapValues(regular, ({ label }, key) => {
    const parts = months.map(({ month, figures }) =>
      cite(
        figures[key],
        inEachLanguage((language) => formatMonth(month, language)),
      ),
    );
    return sum(label, parts);
  });
}
