import { ABSENCE_TYPES, type CalendarRow } from '@kontor/contracts/payroll';
import { dayOf, monthOf, yearOf, type CalendarDate } from '@kontor/domain/calendar';
import { austrianHolidays, takesWholeDays, touches } from '@kontor/domain/payroll';
import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useFormat, useLanguage, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';
import type { CalendarLine, View } from './views.ts';
import classes from './AbsenceCalendar.module.css';

type Absence = CalendarRow['absences'][number];

export interface ChosenDay {
  readonly row: CalendarRow;
  readonly date: CalendarDate;
  readonly absence: Absence | undefined;
}

interface Props {
  view: View;
  lines: readonly CalendarLine[];
  onChoose: (day: ChosenDay) => void;
}

const LONGEST_MONTH = Array.from({ length: 31 }, (_, at) => at + 1);
const LEAVE = ['carriedForward', 'entitlement', 'remainder'] as const;

export function AbsenceCalendar({ view, lines, onChoose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const weekdays = new Intl.DateTimeFormat(useLanguage(), { weekday: 'long', timeZone: 'UTC' });
  const { data: types = [] } = useList(ABSENCE_TYPES.api.list);
  const hasRoom = view === 'day' || view === 'week';
  const headings =
    view === 'year'
      ? LONGEST_MONTH
      : (lines[0]?.dates ?? []).map((date) =>
          hasRoom ? `${weekdays.format(new Date(date))} ${dayOf(date)}` : dayOf(date),
        );
  const years = new Set(lines[0]?.dates.map(yearOf));
  const holidays = new Set([...years].flatMap(austrianHolidays));

  function button(day: ChosenDay, isMarked: boolean): ReactNode {
    const { row, date, absence } = day;
    const type = types.find(({ number }) => number === absence?.type);
    const times = absence?.fromTime && `${absence.fromTime}–${absence.toTime}`;
    const words = [type?.name, times, absence?.note].filter(Boolean).join(' ');
    const label = `${row.name} ${format.date(date)} ${words}`.trim();
    return (
      <UnstyledButton
        key={absence?.id ?? ''}
        aria-label={label}
        title={label}
        data-absent={
          absence && isMarked ? (takesWholeDays(absence) ? 'wholly' : 'partly') : undefined
        }
        tabIndex={hasRoom || absence?.from === date || dayOf(date) === 1 ? 0 : -1}
        onClick={() => onChoose(day)}
      >
        {isMarked && (hasRoom ? words : (type?.symbol ?? type?.name.slice(0, 1)))}
      </UnstyledButton>
    );
  }

  function cell({ rows }: CalendarLine, date: CalendarDate): ReactNode {
    const row = rows.find(({ month }) => month === monthOf(date));
    if (!row) return <td key={date} data-day="off" />;
    const absences = row.absences.filter((absence) => touches(absence, date));
    const isWorking = row.workingDays.includes(date);
    // Where there is room, a day that is only partly taken offers a blank for another absence.
    const offered = absences.some(takesWholeDays) ? absences : [...absences, undefined];
    return (
      <td key={date} data-day={holidays.has(date) ? 'holiday' : isWorking ? 'working' : 'off'}>
        {(hasRoom ? offered : offered.slice(0, 1)).map((absence) =>
          button({ row, date, absence }, isWorking || absence?.from === date),
        )}
      </td>
    );
  }

  const figures = view === 'month' ? LEAVE.slice(-1) : LEAVE;
  return (
    <table className={classes.calendar}>
      <thead>
        <tr>
          <th className={classes.wide}>{view === 'year' ? t('month') : w('name')}</th>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          {figures.map((figure) => (
            <th key={figure} className={classes.balance}>
              {t(figure)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => {
          const { employmentId, month, name, leave } = line.last;
          return (
            <tr key={employmentId + month}>
              <th scope="row" className={classes.wide}>
                {view === 'year' ? format.month(month) : name}
              </th>
              {headings.map((heading, at) => {
                const date = line.dates[at];
                return date ? cell(line, date) : <td key={heading} data-day="off" />;
              })}
              {figures.map((figure) => (
                <td key={figure}>{leave ? format.number(leave[figure]) : '–'}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
