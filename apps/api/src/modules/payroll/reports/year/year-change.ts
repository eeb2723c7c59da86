import { labels } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { latestSettledMonth } from '../../closing/open-month.ts';
import { findLoggedChanges, findYearChanges } from '../../closing/year-change.ts';
import { textColumn } from '../columns.ts';
import { PAYROLL_LIST, personOf, selectStaff } from '../selection.ts';

const HEADINGS = labels({
  people: ['Dienstnehmer', 'Employees'],
  law: ['Gesetzliche Werte', 'Legal values'],
});
const NOTES = labels({
  logged: ['So protokolliert beim Abschluss des Jahres.', 'As logged when the year was closed.'],
  current: ['Nach den heutigen Daten.', 'By today’s data.'],
});

export const yearChange = defineReport({
  key: 'payroll-year-change',
  title: wording('Jahreswechsel der Personalverrechnung', 'Payroll year change'),
  description: wording(
    'Was sich mit dem nächsten Jahr für Personen und Werte ändert',
    'What the next year changes for people and legal values',
  ),
  ...PAYROLL_LIST,
  parameters: {
    month: parameter.month(wording('Altes Jahr', 'Old year'), latestSettledMonth),
    current: parameter.flag(
      wording('Heutiger Stand statt Protokoll', 'Today’s state, not the log'),
    ),
  },
  notes: async (context, { month, current }) => [
    !current && (await findLoggedChanges(context, yearOf(month))) ? NOTES.logged : NOTES.current,
  ],
  async rows(context, { month, current }) {
    const { language } = context;
    const staff = new Map((await selectStaff(context, undefined)).map((each) => [each.id, each]));
    const logged = current ? null : await findLoggedChanges(context, yearOf(month));
    const changes = logged ?? (await findYearChanges(context, yearOf(month)));
    return changes.flatMap(({ employeeId, name, before, after, remark }) => {
      const employee = staff.get(employeeId ?? '');
      if (employeeId && !employee) return [];
      return {
        employeeId,
        heading: HEADINGS[employee ? 'people' : 'law'][language],
        name: employee ? personOf(employee).person : name[language],
        before: before[language],
        after: after[language],
        remark: remark[language],
      };
    });
  },
  group: ({ heading }) => heading,
  columns: {
    name: {
      ...textColumn('Was', 'What', 60),
      link: ({ employeeId }) => (employeeId ? { target: 'employee', key: employeeId } : undefined),
    },
    before: textColumn('Bisher', 'Before', 10),
    after: textColumn('Neu', 'After', 10),
    remark: textColumn('Hinweis', 'Remark', 36),
  },
});
