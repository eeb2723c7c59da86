import {
  nameOf,
  payrollMonthApi,
  recalculationApi,
  settlementApi,
  type Payslip,
} from '@kontor/contracts/payroll';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import { findEmployees, getEmployee } from '../employees/records.ts';
import { monthIn } from '../months/path-parameters.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { renderDifferenceSheets } from './difference-sheet.ts';
import { renderGarnishmentSheet } from './garnishment-sheet.ts';
import { renderPayslips } from './payslip-pdf.ts';
import { payslipFiguresOf } from './payslip.ts';
import { loadPayslips } from './printing.ts';
import {
  findSettlements,
  getSettlement,
  loadWorkings,
  nothingSettled,
  settledBefore,
  standingIn,
  type StoredSettlement,
} from '../settlements/stored.ts';

export const payslipRoutes = [
  route(payrollMonthApi.payslips, async (context, { params }) => {
    const month = monthIn(params);
    await getEstablishment(context);
    const settlements = await standingIn(context, month);
    if (settlements.length === 0) throw nothingSettled({ month });
    return print(context, `Abrechnungen-${month}.pdf`, settlements);
  }),

  route(settlementApi.get, async (context, { params }) =>
    readPayslip(context, await getSettlement(context, params.settlementId)),
  ),

  route(settlementApi.print, async (context, { params }) => {
    const settlement = await getSettlement(context, params.settlementId);
    const { number } = await getEmployee(context, settlement.employeeId);
    return print(context, `Abrechnung-${settlement.month}-${number}.pdf`, [settlement]);
  }),

  route(settlementApi.garnishmentSheet, async (context, { params }) => {
    const { id, employeeId, month, input } = await getSettlement(context, params.settlementId);
    found(input.garnishment);
    const employee = await getEmployee(context, employeeId);
    return new Download(
      `Pfaendung-${month}-${employee.number}.pdf`,
      'application/pdf',
      await renderGarnishmentSheet(employee, month, await loadWorkings(context, id)),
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
  settlements: readonly StoredSettlement[],
): Promise<Download> {
  const payslips = await loadPayslips(context, settlements);
  const pdf = await renderPayslips(
    await getCompany(context),
    await getEstablishment(context),
    payslips,
  );
  return new Download(name, 'application/pdf', pdf);
}
