import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, type Cells, type Column } from '#platform/reports';
import { leaveOf, loadAbsences } from '../../absences/absences.ts';
import { coversMonth } from '../../employees/records.ts';
import { loadSetup } from '../../settings/setup.ts';
import { PAYROLL_LIST } from '../selection.ts';
import { listStaff, PERSON_COLUMNS, personCellsOf, STAFF_IN_MONTH } from './listed-staff.ts';

const days = (de: string, en: string): Column<Cells> => ({
  label: wording(de, en),
  type: 'number',
  width: 12,
});

export const leaveList = defineReport({
  key: 'leave-list',
  title: wording('Urlaubsliste', 'Leave list'),
  description: wording(
    'Anspruch, Verbrauch und Rest seit dem Stichtag',
    'Entitlement, use and remainder since the anniversary',
  ),
  ...PAYROLL_LIST,
  parameters: STAFF_IN_MONTH,
  async rows(context, selection) {
    const { month } = selection;
    const setup = await loadSetup(context);
    const staff = (await listStaff(context, selection)).filter((each) => coversMonth(each, month));
    const absences = Map.groupBy(
      await loadAbsences(
        context,
        staff.map(({ id }) => id),
      ),
      ({ employeeId }) => employeeId,
    );
    return staff.map((each): Cells => {
      const own = absences.get(each.id) ?? [];
      const { since = null, ...leave } = leaveOf(each.employment, own, setup, month);
      const total = leave.entitlement.plus(leave.carriedForward);
      return {
        ...personCellsOf(each),
        since,
        ...mapValues({ ...leave, total }, (value) => value.toFixed()),
      };
    });
  },
  columns: {
    ...PERSON_COLUMNS,
    since: { label: wording('Stichtag', 'Since'), type: 'date' },
    entitlement: days('Anspruch', 'Entitlement'),
    carriedForward: days('Vortrag', 'Carried'),
    total: days('Gesamt', 'In all'),
    taken: days('Verbraucht', 'Taken'),
    remainder: days('Rest', 'Remainder'),
  },
});
