// Where an employment stands: what follows from its master data, its absences and its settlements.

import {
  employmentStatusApi,
  type EmploymentRecord,
  type EmploymentStatus,
} from '@kontor/contracts/payroll';
import { eachMonth, lastDayOf, monthFrom, shiftMonth, yearOf } from '@kontor/domain/calendar';
import { exitDatesOf, isValidIn, mapValues } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { route } from '#platform/http';
import { findSettlements } from '../settlements/stored.ts';
import { compensationDaysOf } from '../worksheets/employment.ts';
import { averageIn, claimBalance } from '../worksheets/history.ts';
import { loadWholeSheet } from '../worksheets/worksheet.ts';
import { leaveOf, lengthOf } from '../absences/absences.ts';
import { exitStepsOf } from './exit-checklist.ts';
import { findPhotoDigest } from './photos.ts';
import { coversMonth, employmentOf, getEmployee } from './records.ts';

const MONTHS_OF_AVERAGES = 36;

export const statusRoutes = [
  route(employmentStatusApi.get, async (context, { params, query: { month } }) => {
    const { db, companyId } = context;
    const employee = await getEmployee(context, params.employeeId);
    const employment = employmentOf(employee, params.employmentId);
    const sheet = await loadWholeSheet(context, employee, month);
    const { setup, absences } = sheet;
    const end = lastDayOf(month);
    const { since = null, ...leave } = leaveOf(employment, absences, setup, month);
    const { notice, leave: leaveDays } = compensationDaysOf(setup, employment);
    const certificates = await db.certificate.findMany({
      where: { companyId, employeeId: employee.id },
      orderBy: { id: 'desc' },
    });
    const lastMonths = eachMonth(shiftMonth(month, 1 - MONTHS_OF_AVERAGES), month).reverse();

    return {
      ...(employment.exitDate
        ? exitDatesOf(employment.exitDate, notice + leaveDays)
        : { insuranceEnds: null, taxEnds: null }),
      leave: { since, ...mapValues(leave, (days) => days.toFixed()) },
      absences: absences
        .filter(({ employmentId }) => employmentId === employment.id)
        .reverse()
        .map((each) => ({
          ...each,
          length: lengthOf(each, employment, setup, each.from, each.to ?? end).toFixed(),
        })),
      months: await monthsOf(context, employment, yearOf(month)),
      averages: [...setup.averages.values()].flatMap(({ number, name }) =>
        lastMonths.flatMap((each) => {
          const { amount, quantity } = averageIn(sheet, number, each);
          return amount.isZero() && quantity.isZero()
            ? []
            : {
                average: name,
                month: each,
                amount: amount.toFixed(2),
                quantity: quantity.toFixed(),
              };
        }),
      ),
      claims: employee.claims.map((claim) => ({
        ...claim,
        ...claimBalance(sheet, claim, shiftMonth(month, 1)),
        payments: sheet.past
          .filter((each) => each.month <= month)
          .flatMap((each) =>
            each.result.withheld
              .filter(({ claimId }) => claimId === claim.fileNumber)
              .map(({ amount }) => ({ month: each.month, amount })),
          )
          .reverse(),
      })),
      exitSteps: await exitStepsOf(
        context,
        employee,
        employment,
        certificates.map(({ template }) => template),
      ),
      certificates: certificates.map((each) => ({ ...each, issuedOn: readDate(each.issuedOn) })),
      photoSha256: await findPhotoDigest(context, employee.id),
    };
  }),
];

async function monthsOf(
  context: Context,
  employment: EmploymentRecord,
  year: number,
): Promise<EmploymentStatus['months']> {
  const months = eachMonth(monthFrom(year, 1), monthFrom(year, 12)).filter((month) =>
    coversMonth(employment, month),
  );
  const where = { employmentId: employment.id, month: { in: months } };
  const settled = await findSettlements(context, { ...where, standing: true });
  const lines = await context.db.payEntryLine.findMany({
    where: { ...where, companyId: context.companyId },
    select: { month: true },
  });
  return months.map((month) => {
    const settlement = settled.find((each) => each.month === month);
    return {
      month,
      enteredLines: lines.filter((line) => line.month === month).length,
      standingLines: employment.standingLines.filter((line) => isValidIn(line, month)).length,
      settlementId: settlement?.id ?? null,
      settledAt: settlement?.settledAt.toISOString() ?? null,
      payout: settlement?.result.amounts.payout ?? null,
    };
  });
}
