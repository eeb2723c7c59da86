import {
  nameOf,
  payrollMonthApi,
  recalculationApi,
  settlementApi,
  type Payslip,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import { findOpenMonth } from '../closing/open-month.ts';
import { findEmployees, getEmployee } from '../employees/records.ts';
import { monthIn } from '../months/path-parameters.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { selectStaff } from '../reports/selection.ts';
import { renderDifferenceSheets } from './difference-sheet.ts';
import { renderGarnishmentSheet } from './garnishment-sheet.ts';
import { renderPayslips, withCopies, type PrintedPayslip } from './payslip-pdf.ts';
import { payslipFiguresOf } from './payslip.ts';
import { loadPayslips } from './printing.ts';
import {
  findSettlements,
  getSettlement,
  loadWorkings,
  nothingSettled,
  settledBefore,
  type StoredSettlement,
} from '../settlements/stored.ts';

const noneLeft = defineError(
  'no-payslip-chosen',
  () => ({
    de: 'In dieser Auswahl gibt es keine Abrechnung zu drucken.',
    en: 'There is no payslip to print in this selection.',
  }),
  'conflict',
);

export const payslipRoutes = [
  route(payrollMonthApi.payslips, async (context, { params, query }) => {
    const month = monthIn(params);
    const staff = await selectStaff(context, query.employee);
    const settlements = await findSettlements(context, {
      month,
      standing: true,
      employeeId: { in: staff.map(({ id }) => id) },
      ...(query.unmailed && { mail: null }),
    });
    if (settlements.length === 0)
      throw query.employee || query.unmailed ? noneLeft() : nothingSettled({ month });
    const payslips = withCopies(await loadPayslips(context, month, settlements));
    return print(context, `Abrechnungen-${month}.pdf`, payslips);
  }),

  route(settlementApi.get, async (context, { params }) =>
    readPayslip(context, await getSettlement(context, params.settlementId)),
  ),

  route(settlementApi.print, async (context, { params }) => {
    const settlement = await getSettlement(context, params.settlementId);
    const { number } = await getEmployee(context, settlement.employeeId);
    const payslips = await loadPayslips(context, settlement.month, [settlement]);
    return print(context, `Abrechnung-${settlement.month}-${number}.pdf`, payslips);
  }),

  route(settlementApi.garnishmentSheet, async (context, { params }) => {
    const { id, employeeId, month, input } = await getSettlement(context, params.settlementId);
    found(input.garnishment);
    const employee = await getEmployee(context, employeeId);
    return new Download(
      `Pfaendung-${month}-${employee.number}.pdf`,
      'application/pdf',
      await renderGarnishmentSheet(
        await getCompany(context),
        employee,
        month,
        await loadWorkings(context, id),
      ),
    );
  }),

  route(recalculationApi.sheets, async (context, { params }) => {
    const month = monthIn(params);
    const revised = await loadRevised(context, { recalculatedIn: month });
    const employees = await findEmployees(context, {
      id: { in: revised.map(({ settlement }) => settlement.employeeId) },
    });
    found(employees[0]);
    const pdf = await renderDifferenceSheets(await getCompany(context), employees, month, revised);
    return new Download(`Aufrollung-${month}.pdf`, 'application/pdf', pdf);
  }),
];

async function readPayslip(context: Context, settlement: StoredSettlement): Promise<Payslip> {
  const { language } = context;
  const { id, employeeId, employmentId, month, input } = settlement;
  const employee = await getEmployee(context, employeeId);
  const versions = await findSettlements(context, { employeeId, employmentId, month });
  return {
    ...settlement,
    ...payslipFiguresOf(
      settlement,
      await loadWorkings(context, id),
      await settledBefore(context, settlement, month),
      language,
    ),
    number: employee.number,
    name: nameOf(employee),
    group: input.employment.group,
    closed: month < ((await findOpenMonth(context)) ?? month),
    settledAt: settlement.settledAt.toISOString(),
    versions: versions.map((each) => ({
      id: each.id,
      version: each.version,
      settledAt: each.settledAt.toISOString(),
      payout: each.result.amounts.payout,
    })),
  };
}

async function print(
  context: Context,
  name: string,
  payslips: readonly PrintedPayslip[],
): Promise<Download> {
  const pdf = await renderPayslips(await getCompany(context), payslips);
  return new Download(name, 'application/pdf', pdf);
}
