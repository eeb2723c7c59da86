// The joinery's holidays and sick days, and a report of its own on them.

import { employmentIn } from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { addAbsence, findAllEmployees, loadCatalogue } from '#modules/payroll';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';

const ABSENCES = [
  ['Haslinger', 'sick', '2026-02-09', '2026-02-20'],
  ['Aichinger', 'leave', '2026-08-03', '2026-08-21'],
  ['Jurić', 'leave', '2026-07-20', '2026-08-07'],
  ['Eder', 'care', '2026-11-10', '2026-11-11'],
  ['Moser', 'sick', '2026-11-16', '2026-11-20'],
  ['Stadler', 'leave', '2026-11-23', '2026-12-04'],
  ['Eder', 'leave', '2026-12-21', '2026-12-31'],
  ['Wimmer', 'leave', '2026-12-07', '2026-12-11'],
  ['Jurić', 'doctor', '2026-12-22', '2026-12-22', '08:00', '10:30'],
] as const;

const column = { key: null, heading: null, period: 'list', months: 3, original: false } as const;

export const LEAVE_REPORT = {
  number: '1',
  name: 'Resturlaub und Bezüge',
  columns: (['entryDate', 'monthlyPay', 'leave', 'gross', 'employerCost'] as const).map(
    (source) => ({ ...column, source }),
  ),
};

export async function addAbsences(context: Context): Promise<void> {
  const types = await loadCatalogue(context, 'absence-types');
  const employees = await findAllEmployees(context);
  for (const [name, kind, from, to, fromTime = null, toTime = null] of ABSENCES) {
    const employee = found(employees.find(({ familyName }) => familyName === name));
    const key = { employeeId: employee.id, employmentId: employmentIn(employee, monthOf(from)).id };
    const type = found(types.find((each) => each.kind === kind)).number;
    await addAbsence(context, key, {
      type,
      from,
      to,
      units: null,
      fromTime,
      toTime,
      note: null,
    });
  }
}
