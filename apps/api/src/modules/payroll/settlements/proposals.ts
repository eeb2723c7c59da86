// The lines that an employment's terms bring to a month by themselves.

import { termsIn } from '@kontor/contracts/payroll';
import { lastDayOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import {
  proposeSpecialPayment,
  specialPaymentsDueIn,
  type EmployeeGroup,
  type PayLine,
  type WageTypeKey,
} from '@kontor/domain/payroll';
import { found } from '#platform/errors';
import { toWageType } from '../settings/wage-types.ts';
import { settledIn, type Worksheet } from './worksheet.ts';

const BASIC_PAY: Record<EmployeeGroup, WageTypeKey> = {
  salaried: 'salary',
  'salaried-marginal': 'salary',
  worker: 'wage',
  'worker-marginal': 'wage',
  'salaried-apprentice': 'apprenticePay',
  'worker-apprentice': 'apprenticePay',
};

export function proposedLines(sheet: Worksheet, month: Month): PayLine[] {
  const { group, monthlyPay, benefitInKind, specialPayments } = termsIn(sheet.employment, month);
  const line = (origin: WageTypeKey, amount: Money): PayLine => ({
    wageType: toWageType(found(sheet.wageTypes.find((type) => type.origin === origin))),
    amount,
  });
  const fullAmount = Money.of(monthlyPay);
  const employment = { ...sheet.employment, exitDate: exitKnownIn(sheet, month) };
  const special = (specialPayments ? specialPaymentsDueIn(month, employment) : []).map((origin) => {
    const { wageType } = line(origin, fullAmount);
    const alreadyPaid = paidBefore(sheet, month, wageType.key);
    const claim = proposeSpecialPayment({ month, employment, fullAmount, alreadyPaid });
    return { wageType, amount: amountOf(claim) };
  });
  return [
    line(BASIC_PAY[group], fullAmount),
    ...special,
    line('benefitInKind', Money.of(benefitInKind ?? 0)),
  ].filter(({ amount }) => !amount.isZero());
}

/** An exit that is entered afterwards leaves the months before it as they were settled. */
export function exitKnownIn(sheet: Worksheet, month: Month): CalendarDate | null {
  const { exitDate } = sheet.employment;
  const settledWith = settledIn(sheet, month)?.input.employment.exitDate;
  const isLater = (date: CalendarDate | null): boolean => date === null || date > lastDayOf(month);
  return settledWith !== undefined && isLater(settledWith) && isLater(exitDate)
    ? settledWith
    : exitDate;
}

function paidBefore({ year, employment }: Worksheet, month: Month, number: string): Money {
  const lines = year
    .filter((earlier) => earlier.month < month && earlier.employmentId === employment.id)
    .flatMap(({ result }) => result.lines.filter(({ wageType }) => wageType.key === number));
  return Money.sum(lines.map(({ amount }) => Money.of(amount)));
}
