import { payrollMonthApi } from '@kontor/contracts/payroll';
import { monthFrom } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { getCompany } from '#modules/companies';
import { Download, route } from '#platform/http';
import { findFiled } from '../filings/outbox/filed.ts';
import { yearIn } from '../months/path-parameters.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { select, settlementsOf } from '../reports/selection.ts';
import { loadMeasures } from '../reports/year/measures.ts';
import { loadSetup } from '../settings/setup.ts';
import { renderWageAccounts } from './pdf.ts';

const noAccounts = defineError(
  'no-wage-accounts',
  (p: { year: number }) => ({
    de: `Für ${p.year} gibt es in dieser Auswahl noch keine Abrechnung.`,
    en: `There is no settlement for ${p.year} in this selection yet.`,
  }),
  'conflict',
);

export const wageAccountRoutes = [
  route(payrollMonthApi.wageAccounts, async (context, { params, query }) => {
    const year = yearIn(params);
    const [from, to] = [monthFrom(year, 1), monthFrom(year, 12)];
    const rows = await select(context, { from, to, employee: query.employee });
    if (rows.length === 0) throw noAccounts({ year });

    const measuresOf = await loadMeasures({ ...context, language: 'de' }, year, {
      lines: 'wageType',
      averages: true,
    });
    const employeeId = { in: [...new Set(rows.map(({ employee }) => employee.id))] };
    const revised = Map.groupBy(
      await loadRevised(context, {
        employeeId,
        month: { gte: from, lte: to },
        recalculatedIn: { not: null },
      }),
      ({ settlement }) => settlement.employeeId,
    );
    const filed = Map.groupBy(
      await findFiled(context, { employeeId, period: { startsWith: String(year) } }),
      (report) => report.employeeId,
    );
    const accounts = Array.from(
      Map.groupBy(rows, ({ employee }) => employee),
      ([employee, own]) => ({
        employee,
        settlements: settlementsOf(own),
        measures: measuresOf(settlementsOf(own)),
        revised: revised.get(employee.id) ?? [],
        filed: filed.get(employee.id) ?? [],
      }),
    );
    const [company, setup] = [await getCompany(context), await loadSetup(context)];
    const pdf = await renderWageAccounts(company, setup, year, accounts);
    return new Download(`Lohnkonten-${year}.pdf`, 'application/pdf', pdf);
  }),
];
