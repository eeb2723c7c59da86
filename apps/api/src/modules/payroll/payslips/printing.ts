import { employmentIn, type EmploymentRecord } from '@kontor/contracts/payroll';
import { firstDayOf, formatDate, lastDayOf, type Month } from '@kontor/domain/calendar';
import { formatNumber, Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { leaveOf, loadAbsences, touches, type StoredAbsence } from '../absences/absences.ts';
import { employmentOf, findEmployees } from '../employees/records.ts';
import { loadRevised } from '../recalculation/carries.ts';
import { loadSetup, type Setup } from '../settings/setup.ts';
import type { PrintedPayslip } from './payslip-pdf.ts';
import { payslipRows } from './payslip.ts';
import { loadManyWorkings, type StoredSettlement } from '../settlements/stored.ts';

const WORKINGS_AT_ONCE = 200;

/** In the order of the staff numbers, and only of those whom the user may see. */
export async function loadPayslips(
  context: Context,
  settlements: readonly StoredSettlement[],
): Promise<PrintedPayslip[]> {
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
      recalculatedIn: { in: [...new Set(settlements.map(({ month }) => month))] },
    }),
    ({ settlement }) => `${settlement.employeeId} ${settlement.recalculatedIn}`,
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
      const { id, employmentId, month } = settlement;
      payslips.push({
        employee,
        settlement,
        fund: fundOf(setup, settlement),
        revised:
          (employmentIn(employee, month).id === employmentId &&
            revised.get(`${employee.id} ${month}`)) ||
          [],
        rows: payslipRows(settlement, workingsOf(id), 'de'),
        absences: absenceNotes(
          employmentOf(employee, employmentId),
          absences.get(employmentId) ?? [],
          setup,
          month,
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
): string[] {
  const notes = absences.flatMap((absence) => {
    const type = setup.absenceTypes.get(absence.type);
    if (!type?.printed || !touches(absence, firstDayOf(month), lastDayOf(month))) return [];
    const dates = [absence.from, absence.to].flatMap((date) =>
      date ? formatDate(date, 'de') : [],
    );
    return `${type.name} ${absence.to ? '' : 'ab '}${dates.join(' bis ')} ${absence.note ?? ''}`.trim();
  });
  const { since, remainder } = leaveOf(employment, absences, setup, month);
  return since ? [...notes, `Resturlaub: ${formatNumber(remainder, 'de')} Tage`] : notes;
}
