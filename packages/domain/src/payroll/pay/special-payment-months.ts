import { monthFrom, monthOf, yearOf, type Month } from '../../calendar/index.ts';
import type { Employment } from '../settlement/input.ts';

/** As most collective agreements have it. Who enters too late for one date is paid at the next. */
const PAY_MONTHS = { holidayPay: [6, 11, 12], christmasPay: [11, 12] };

/** The special payments to propose in a month. An exit brings those still to come forward. */
export function specialPaymentsDueIn(
  month: Month,
  { entryDate, exitDate }: Pick<Employment, 'entryDate' | 'exitDate'>,
): (keyof typeof PAY_MONTHS)[] {
  const leaves = exitDate != null && monthOf(exitDate) === month;
  return (['holidayPay', 'christmasPay'] as const).filter((kind) => {
    const due = PAY_MONTHS[kind]
      .map((number) => monthFrom(yearOf(month), number))
      .find((candidate) => candidate >= monthOf(entryDate));
    return due !== undefined && (due === month || (leaves && due > month));
  });
}
