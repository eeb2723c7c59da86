import { monthFrom, monthNumberOf, monthOf, yearOf, type Month } from '../../calendar/index.ts';
import type { Employment } from '../settlement/input.ts';

/** As most collective agreements have it. Who enters too late for one date is paid at the next. */
const PAY_MONTHS = { holidayPay: [6, 11, 12], christmasPay: [11, 12] };

/** The special payments to propose in a month. An exit brings those still to come forward. */
export function specialPaymentsDueIn(
  month: Month,
  { entryDate, exitDate }: Pick<Employment, 'entryDate' | 'exitDate'>,
  quarterly = false,
): (keyof typeof PAY_MONTHS)[] {
  const leaves = exitDate != null && monthOf(exitDate) === month;
  // Quarterly halves come in March and June, and in September and November.
  const months = quarterly
    ? { holidayPay: [3, ...PAY_MONTHS.holidayPay], christmasPay: [9, ...PAY_MONTHS.christmasPay] }
    : PAY_MONTHS;
  return (['holidayPay', 'christmasPay'] as const).filter((kind) => {
    const dates = months[kind]
      .map((number) => monthFrom(yearOf(month), number))
      .filter((candidate) => candidate >= monthOf(entryDate));
    const due = dates.slice(0, quarterly && isFirstHalf(dates[0]) ? 2 : 1);
    return due.some((each) => each === month || (leaves && each > month));
  });
}

export function isFirstHalf(month: Month | undefined): boolean {
  return month !== undefined && [3, 9].includes(monthNumberOf(month));
}
