import { HEAVY_WORK_KINDS } from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { dateColumn, PERSON_COLUMN, textColumn } from '../columns.ts';
import {
  januaryOf,
  PAYROLL_LIST,
  personOf,
  selectStaff,
  STAFF,
  YEAR_THROUGH,
} from '../selection.ts';

export const heavyWorkJournal = defineReport({
  key: 'heavy-work-journal',
  title: wording('Schwerarbeitsjournal', 'Heavy-work journal'),
  description: wording('Die Schwerarbeitszeiten eines Jahres', 'A year’s periods of heavy work'),
  ...PAYROLL_LIST,
  parameters: { ...YEAR_THROUGH, ...STAFF },
  async rows(context, { to, employee: wanted }) {
    const [first, last] = [firstDayOf(januaryOf(to)), lastDayOf(to)];
    return (await selectStaff(context, wanted))
      .flatMap((employee) =>
        employee.employments.flatMap(({ heavyWork, exitDate }) =>
          heavyWork.map((period) => ({
            ...personOf(employee),
            svNumber: employee.svNumber,
            kind: `${period.kind} ${HEAVY_WORK_KINDS[period.kind][context.language]}`,
            from: period.from > first ? period.from : first,
            to: [period.to ?? last, exitDate ?? last, last].sort()[0] ?? last,
          })),
        ),
      )
      .filter((row) => row.from <= row.to);
  },
  columns: {
    person: PERSON_COLUMN,
    svNumber: textColumn('SV-Nummer', 'SV number', 11),
    kind: textColumn('Tätigkeit', 'Kind of work', 40),
    from: dateColumn('Von', 'From'),
    to: dateColumn('Bis', 'To'),
  },
});
