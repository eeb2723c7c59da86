import {
  addDays,
  daysBetween,
  firstDayOf,
  lastDayOf,
  shiftMonth,
  yearOf,
  type CalendarDate,
  type Month,
} from '../../calendar/index.ts';
import type { Country } from '../../identifiers/index.ts';
import { lawOn } from '../../law/index.ts';
import * as law from '../../law/deadlines/index.ts';
import { easterSunday, nextTargetDay } from '../../payments/index.ts';

/** Beyond the days on which banks are closed, which are public holidays in both countries. */
const FIXED_HOLIDAYS = { AT: ['01-06', '08-15', '10-26', '11-01', '12-08'], DE: ['10-03'] };
/** Ascension, Whit Monday and Corpus Christi, which only some German states keep. */
const DAYS_AFTER_EASTER = { AT: [39, 50, 60], DE: [39, 50] };

export function returnDueDate(country: Country, month: Month, extended: boolean): CalendarDate {
  const german = extended ? law.DE_EXTENDED_RETURN_DEADLINE : law.DE_RETURN_DEADLINE;
  const deadline = lawOn(country === 'AT' ? law.AT_RETURN_DEADLINE : german, lastDayOf(month));
  return dueDateAfter(country, month, deadline.value);
}

export function salesListDueDate(country: Country, month: Month): CalendarDate {
  const parameter = country === 'AT' ? law.AT_SALES_LIST_DEADLINE : law.DE_SALES_LIST_DEADLINE;
  return dueDateAfter(country, month, lawOn(parameter, lastDayOf(month)).value);
}

export function dueDateAfter(country: Country, month: Month, deadline: law.Deadline): CalendarDate {
  const { monthsAfter, day } = deadline;
  const dueMonth = shiftMonth(month, monthsAfter);
  const date = day === 'last' ? lastDayOf(dueMonth) : addDays(firstDayOf(dueMonth), day - 1);
  return workingDayFrom(country, date);
}

/** § 108 Abs. 3 BAO, § 108 Abs. 3 AO */
function workingDayFrom(country: Country, date: CalendarDate): CalendarDate {
  const day = nextTargetDay(date);
  const isHoliday =
    FIXED_HOLIDAYS[country].includes(day.slice(5)) ||
    DAYS_AFTER_EASTER[country].includes(daysBetween(easterSunday(yearOf(day)), day));
  return isHoliday ? workingDayFrom(country, addDays(day, 1)) : day;
}
