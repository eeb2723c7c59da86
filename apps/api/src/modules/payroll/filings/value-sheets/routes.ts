import {
  employeeFilingApi,
  termsIn,
  VALUE_SHEETS,
  type ValueSheet,
} from '@kontor/contracts/payroll';
import { formatMonth, shiftMonth } from '@kontor/domain/calendar';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import { employmentOf, getEmployee } from '../../employees/records.ts';
import { establishmentOf } from '../../settings/setup.ts';
import { findSettlements } from '../../settlements/stored.ts';
import { loadWholeSheet } from '../../worksheets/worksheet.ts';
import { loadEmployer, taxNumberOf } from '../employer.ts';
import { findLeaves } from '../leaves.ts';
import { renderSheets } from './pdf.ts';
import { SECTIONS } from './sections.ts';

const NOTE =
  'Diese Werte sind für das Formular der Behörde bestimmt; das Blatt selbst ist keine Meldung. Leere Felder kennt Kontor nicht.';
const MONTHS_READ = 12;

export const valueSheetRoutes = [
  route(employeeFilingApi.sheet, async (context, { params, query: { month } }) => {
    const sheet = found(isValueSheet(params.sheet) ? params.sheet : undefined);
    const employer = await loadEmployer(context);
    const employee = await getEmployee(context, params.employeeId);
    const employment = employmentOf(employee, params.employmentId);
    const terms = termsIn(employment, month);
    const sections = SECTIONS[sheet]({
      employer,
      employee,
      employment,
      terms,
      month,
      absences: (await loadWholeSheet(context, employee, month)).absences.filter(
        ({ employmentId }) => employmentId === employment.id,
      ),
      leaves: await findLeaves(context, { employmentId: employment.id }),
      settlements: await findSettlements(context, {
        employeeId: employee.id,
        standing: true,
        month: { gte: shiftMonth(month, -MONTHS_READ), lte: month },
      }),
      casualDays:
        (
          await context.db.payEntry.findFirst({
            where: { companyId: context.companyId, employmentId: employment.id, month },
          })
        )?.casualDays ?? '',
    });
    const account = establishmentOf(employer.setup, terms, 'insurerOf').contributionAccount;
    const taxNumber = taxNumberOf(employer, establishmentOf(employer.setup, terms, 'taxOfficeOf'));
    const employerLine = [
      account && `Beitragskonto ${account}`,
      taxNumber && `Steuernummer ${taxNumber}`,
    ]
      .filter(Boolean)
      .join(', ');
    const title = VALUE_SHEETS[sheet].de;
    const subtitle = `Stand ${formatMonth(month, 'de')}`;
    const pdf = await renderSheets(employer, title, [
      { title, subtitle, employee, employerLine, sections, note: NOTE },
    ]);
    return new Download(`${title} ${employee.number}.pdf`, 'application/pdf', pdf);
  }),
];

function isValueSheet(name: string): name is ValueSheet {
  return Object.hasOwn(VALUE_SHEETS, name);
}
