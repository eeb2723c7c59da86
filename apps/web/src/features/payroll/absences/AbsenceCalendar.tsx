import { ABSENCE_TYPES, type CalendarRow } from '@kontor/contracts/payroll';
import { lastDayOf, yearOf, type CalendarDate } from '@kontor/domain/calendar';
import { austrianHolidays } from '@kontor/domain/payroll';
import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { today } from '#ui/company';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';
import classes from './AbsenceCalendar.module.css';

export interface ChosenDay {
  readonly row: CalendarRow;
  readonly date: CalendarDate;
  readonly absence: CalendarRow['absences'][number] | undefined;
}

interface Props {
  rows: readonly CalendarRow[];
  /** The rows are one person's months rather than one month's people. */
  byMonth: boolean;
  onChoose: (day: ChosenDay) => void;
}

const DAYS = Array.from({ length: 31 }, (_, at) => String(at + 1).padStart(2, '0'));

export function AbsenceCalendar({ rows, byMonth, onChoose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { data: types = [] } = useList(ABSENCE_TYPES.api.list);
  const days = byMonth ? DAYS : DAYS.slice(0, Number(lastDayOf(rows[0]?.month ?? '').slice(-2)));
  const holidays = austrianHolidays(yearOf(rows[0]?.month ?? today()));

  function cell(row: CalendarRow, date: CalendarDate): ReactNode {
    if (date > lastDayOf(row.month)) return <td key={date} />;
    const absence = row.absences.find(
      ({ from, to, units }) => from <= date && date <= (to ?? (units === null ? date : from)),
    );
    const type = types.find(({ number }) => number === absence?.type);
    const isWorking = row.workingDays.includes(date);
    const usual = holidays.includes(date) ? 'holiday' : isWorking ? 'working' : 'off';
    const label = [row.name, format.date(date), type?.name].filter(Boolean).join(' ');
    return (
      <td key={date} data-day={absence && isWorking ? 'absent' : usual}>
        <UnstyledButton
          aria-label={label}
          title={label}
          tabIndex={absence?.from === date || date.endsWith('-01') ? 0 : -1}
          onClick={() => onChoose({ row, date, absence })}
        >
          {(isWorking || absence?.from === date) && (type?.symbol ?? type?.name.slice(0, 1))}
        </UnstyledButton>
      </td>
    );
  }
  return (
    <table className={classes.calendar}>
      <thead>
        <tr>
          <th className={classes.wide}>{byMonth ? t('month') : w('name')}</th>
          {days.map((day) => (
            <th key={day}>{Number(day)}</th>
          ))}
          <th className={classes.balance}>{t('leaveLeft')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.employmentId + row.month}>
            <th scope="row" className={classes.wide}>
              {byMonth ? format.month(row.month) : row.name}
            </th>
            {days.map((day) => cell(row, `${row.month}-${day}`))}
            <td>{row.leaveLeft === null ? '–' : format.number(row.leaveLeft)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
