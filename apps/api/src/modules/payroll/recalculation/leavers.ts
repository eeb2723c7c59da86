// Back pay is taxed in the month in which it is paid. Someone who has left gets an uninsured
// employment of that one month, and so a payslip and a wage statement for it.

import {
  ASSIGNMENT_FIELDS,
  employmentApi,
  employmentIn,
  pickFields,
  termsIn,
  type Employee,
  type Establishment,
} from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { beginChange, newHire, storeHires } from '../employees/employments.ts';

/** Answers with the new employments' ids. */
export async function employForBackPay(
  context: Context,
  main: Establishment,
  leavers: readonly Employee[],
  month: Month,
): Promise<string[]> {
  const hires = [];
  for (const leaver of leavers) {
    const terms = termsIn(employmentIn(leaver, month), month);
    const { group, disabled, limitedTaxLiability, flatTaxPercent, dependants } = terms;
    const hiring = employmentApi.create.body.parse({
      ...pickFields(ASSIGNMENT_FIELDS, terms),
      group,
      disabled,
      limitedTaxLiability,
      flatTaxPercent,
      dependants,
      occupation: 'Nachzahlung nach dem Austritt',
      backPayOnly: true,
      entryDate: firstDayOf(month),
      exitDate: lastDayOf(month),
      uninsured: true,
      severanceFundFrom: null,
      specialPayments: false,
      version: leaver.version,
    });
    hires.push(newHire(await beginChange(context, leaver.id), hiring, main));
  }
  return storeHires(context, hires);
}
