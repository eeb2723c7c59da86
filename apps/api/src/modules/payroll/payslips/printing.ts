import {
  employmentIn,
  type EmploymentRecord,
  type PayslipSettings,
} from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { formatNumber, Money } from '@kontor/domain/money';
import { touches, wordAbsence } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { leaveOf, loadAbsences, type StoredAbsence } from '../absences/absences.ts';
import { employmentOf, findEmployees } from '../employees/records.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { loadSetup, type Setup } from '../settings/setup.ts';
import type { PrintedPayslip } from './payslip-pdf.ts';
import { payslipRows } from './payslip.ts';
import { loadManyWorkings, type StoredSettlement } from '../settlements/stored.ts';
import { loadPayslipSettings } from './settings.ts';

const WORKINGS_AT_ONCE = 200;

/** In the order of the staff numbers, and only of those whom the user may see. */
export async function loadPayslips(
  context: Context,
  month: Month,
  settlements: readonly StoredSettlement[],
): Promise<PrintedPayslip[]> {
  const settings = await loadPayslipSettings(context, month);
  const ofPerson = Map.groupBy(settlements, ({ employeeId }) => employeeId);
  const employees = await findEmployees(context, { id: { in: [...ofPerson.keys()] } });
  const setup = await loadSetup(context);
  const absences = Map.groupBy(
    await loadAbsences(context, [...ofPerson.keys()]),
    ({ employmentId }) => employmentId,
  );
  const revised = Map.groupBy(
    await loadRevised(context, {
      employeeId: { in: [...ofPerson.keys()] },
      recalculatedIn: month,
    }),
    ({ settlement }) => settlement.employeeId,
  );
  const wanted = employees.flatMap((employee) =>
    (ofPerson.get(employee.id) ?? []).map((settlement) => ({ employee, settlement })),
  );
  const payslips = [];
  for (let done = 0; done < wanted.length; done += WORKINGS_AT_ONCE) {
    const some = wanted.slice(done, done + WORKINGS_AT_ONCE);
    const workingsOf = await loadManyWorkings(
      context,
      some.map(({ settlement }) => settlement.id),
    );
    for (const { employee, settlement } of some) {
      const { id, employmentId } = settlement;
      payslips.push({
        employee,
        settlement,
        settings,
        standingRemark: setup.main.payslipRemark,
        fund: fundOf(setup, settlement),
        revised:
          (employmentIn(employee, month).id === employmentId && revised.get(employee.id)) || [],
        rows: payslipRows(settlement, workingsOf(id), 'de'),
        absences: absenceNotes(
          employmentOf(employee, employmentId),
          absences.get(employmentId) ?? [],
          setup,
          month,
          settings.absences,
        ),
      });
    }
  }
  return payslips;
}

function fundOf(
  { establishments, main }: Setup,
  { input, result }: StoredSettlement,
): string | null {
  const own = establishments.get(input.assignment.fund);
  const { fundName, fundNumber } = own?.fundName ? own : main;
  return Money.of(result.amounts.bv).isZero()
    ? null
    : [fundName, fundNumber].filter(Boolean).join(', ');
}

function absenceNotes(
  employment: EmploymentRecord,
  absences: readonly StoredAbsence[],
  setup: Setup,
  month: Month,
  printed: PayslipSettings['absences'],
): string[] {
  const previous = shiftMonth(month, -1);
  const first = firstDayOf(printed === 'current' ? month : previous);
  const last = lastDayOf(printed === 'previous' ? previous : month);
  const notes = absences.flatMap((absence) => {
    const type = setup.absenceTypes.get(absence.type);
    if (!type?.printed || !touches(absence, first, last)) return [];
    return [type.name, wordAbsence(absence, 'de'), absence.note].filter(Boolean).join(' ');
  });
  const { since, remainder } = leaveOf(employment, absences, setup, month);
  return since ? [...notes, `Resturlaub: ${formatNumber(remainder, 'de')} Tage`] : notes;
}
