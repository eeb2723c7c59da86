import { eachMonth, shiftMonth } from '@kontor/domain/calendar';
import { hasStartUpRelief, payrollLawFor, START_UP_RELIEF } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, type Cells } from '#platform/reports';
import { coversMonth } from '../../employees/records.ts';
import { establishmentOf, loadSetup } from '../../settings/setup.ts';
import { PAYROLL_LIST } from '../selection.ts';
import {
  FACT_FIELDS,
  listStaff,
  PERSON_COLUMNS,
  personCellsOf,
  STAFF_IN_MONTH,
} from './listed-staff.ts';

export const startUpRelief = defineReport({
  key: 'start-up-relief',
  title: wording('Neugründungsförderung', 'Relief for a new business'),
  description: wording(
    'Wer in welchen Monaten nach dem NeuFöG befreit ist',
    'Who is relieved under the NeuFöG, and in which months',
  ),
  ...PAYROLL_LIST,
  parameters: { month: STAFF_IN_MONTH.month },
  async rows(context, selection) {
    const setup = await loadSetup(context);
    const law = payrollLawFor(selection.month, setup.overrides);
    const firstHire = setup.hires[0]?.month;
    return (await listStaff(context, selection)).flatMap((each): Cells[] => {
      const { foundedIn: founded } = establishmentOf(setup, each);
      if (!founded || !firstHire) return [];
      const rank = setup.hires.findIndex(({ employeeId }) => employeeId === each.id);
      const last = shiftMonth(founded, law.get(START_UP_RELIEF).value.withinMonths);
      const months = eachMonth(founded, last).filter(
        (month) =>
          each.employments.some((employment) => coversMonth(employment, month)) &&
          hasStartUpRelief({ founded, firstHire, rank }, month, law),
      );
      if (months.length === 0) return [];
      const span = { from: months[0], to: months.at(-1), months: months.length };
      return [{ ...personCellsOf(each), entryDate: each.entryDate, ...span }];
    });
  },
  columns: {
    ...PERSON_COLUMNS,
    entryDate: { label: FACT_FIELDS.entryDate.label, type: 'date' },
    from: { label: wording('Befreit von', 'Relieved from'), type: 'month' },
    to: { label: wording('Befreit bis', 'Relieved to'), type: 'month' },
    months: { label: wording('Monate', 'Months'), type: 'integer' },
  },
});
