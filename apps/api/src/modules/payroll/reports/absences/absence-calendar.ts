import type { CalendarRow } from '@kontor/contracts/payroll';
import { dayOf, eachMonth, formatMonth, lastDayOf } from '@kontor/domain/calendar';
import { touches } from '@kontor/domain/payroll';
import { inEachLanguage, wording } from '@kontor/domain/wording';
import { defineReport, parameter, type Cells } from '#platform/reports';
import { loadCalendar } from '../../absences/calendar.ts';
import { loadCatalogue, numbered, type Stored } from '../../catalogues/store.ts';
import { monthInHand } from '../../closing/open-month.ts';
import { numberColumn, textColumn } from '../columns.ts';
import { grouped, PAYROLL_LIST, selectStaff, STAFF } from '../selection.ts';

const DAYS = Array.from({ length: 31 }, (_, at) => at + 1);
const MOST_MONTHS = 24;
const DAY_OFF = '–';

export const absenceCalendar = defineReport({
  key: 'absence-calendar',
  title: wording('Fehlzeitenkalender', 'Absence calendar'),
  description: wording(
    'Tag für Tag: alle in einem Monat oder je Person mehrere Monate',
    'Day by day: everyone in a month, or several months by person',
  ),
  ...PAYROLL_LIST,
  parameters: {
    from: parameter.month(wording('Von', 'From'), (context, { to }) => to ?? monthInHand(context)),
    to: parameter.month(wording('Bis', 'To'), (_, { from = '' }) => from),
    ...STAFF,
  },
  async notes(context) {
    const types = (await loadCatalogue(context, 'absence-types')).filter(({ hidden }) => !hidden);
    const legend = grouped(types, symbolOf)
      .map(([symbol, alike]) => `${symbol} ${alike.map(({ name }) => name).join(', ')}`)
      .join(' · ');
    return [wording(`${legend} · ${DAY_OFF} frei`, `${legend} · ${DAY_OFF} day off`)];
  },
  async rows(context, { from, to, employee }): Promise<(Cells & { person: string })[]> {
    const types = numbered(await loadCatalogue(context, 'absence-types'));
    const months = eachMonth(from, to).slice(0, MOST_MONTHS);
    const rows = await loadCalendar(context, await selectStaff(context, employee), months);
    return rows.map((row) => ({
      person: from === to ? '' : row.name,
      name: from === to ? row.name : formatMonth(row.month, context.language),
      ...Object.fromEntries(DAYS.map((day) => [`day${day}`, markOf(row, day, types)])),
      leaveLeft: row.leave?.remainder,
    }));
  },
  headings: async (_, { from, to }) => ({
    name: from === to ? wording('Name', 'Name') : wording('Monat', 'Month'),
  }),
  group: ({ person }) => person,
  columns: {
    name: textColumn('Name', 'Name', 18),
    ...Object.fromEntries(
      DAYS.map((day) => [
        `day${day}`,
        { label: inEachLanguage(() => String(day)), type: 'text', width: 2 },
      ]),
    ),
    leaveLeft: { ...numberColumn('Rest', 'Left'), width: 5 },
  },
});

function markOf(
  { month, absences, workingDays }: CalendarRow,
  day: number,
  types: ReadonlyMap<string, Stored<'absence-types'>>,
): string | null {
  if (day > dayOf(lastDayOf(month))) return null;
  const date = `${month}-${String(day).padStart(2, '0')}`;
  const isWorking = workingDays.includes(date);
  const absence = absences.find((each) => (isWorking ? touches(each, date) : each.from === date));
  const type = types.get(absence?.type ?? '');
  if (type) return symbolOf(type);
  return isWorking ? null : DAY_OFF;
}

function symbolOf({ symbol, name }: Stored<'absence-types'>): string {
  return symbol ?? name.slice(0, 1);
}
