// What deserves a second look about a run's date. Banks differ, so none of it is a refusal.

import type { PaymentSettings } from '@kontor/contracts/payments';
import { addDays, formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { addTargetDays, nextTargetDay, type Direction } from '@kontor/domain/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import { creditorIdMissing, leadDaysOf } from '../settings/settings.ts';

/** EPC016-06: a debit reaches the debtor's bank at most so many calendar days before it is due. */
const MOST_DAYS_AHEAD = 14;

interface Run {
  readonly direction: Direction;
  readonly bankId?: string | undefined;
}

export function earliestDate(
  run: Run,
  settings: PaymentSettings,
  today: CalendarDate,
): CalendarDate {
  const leadDays = run.direction === 'debit' ? leadDaysOf(settings, run.bankId) : 0;
  return addTargetDays(nextTargetDay(today), leadDays);
}

export function noticesFor(
  run: Run & { readonly executionDate: CalendarDate },
  settings: PaymentSettings,
  today: CalendarDate,
): Wording[] {
  const { direction, executionDate } = run;
  if (direction === 'transfer') return executionDate < today ? [PASSED] : [];
  const earliest = earliestDate(run, settings, today);
  const handIn = addDays(executionDate, -MOST_DAYS_AHEAD);
  const isUnannounced =
    !settings.customersInformed && executionDate < addDays(today, settings.noticeDays);
  return [
    !settings.creditorId && creditorIdMissing().wording,
    executionDate < earliest && tooEarly(earliest),
    handIn > today && tooFarAhead(handIn),
    isUnannounced && shortNotice(settings.noticeDays),
  ].filter((notice) => notice !== false);
}

const PASSED = wording(
  'Dieser Tag ist vorbei. Die Bank überweist später, vielleicht nach der Skontofrist.',
  'This day has passed. The bank will pay later, perhaps after a discount has ended.',
);

function tooEarly(earliest: CalendarDate): Wording {
  return wording(
    `Die Vorlauffrist reicht nicht: Die Bank zieht frühestens am ${formatDate(earliest, 'de')} ein.`,
    `The lead time is too short: the bank collects on ${formatDate(earliest, 'en')} at the earliest.`,
  );
}

function tooFarAhead(handIn: CalendarDate): Wording {
  return wording(
    `Reichen Sie die Datei frühestens am ${formatDate(handIn, 'de')} ein.`,
    `Hand the file in on ${formatDate(handIn, 'en')} at the earliest.`,
  );
}

function shortNotice(days: number): Wording {
  return wording(
    `Kunden müssen ${days} Tage vor dem Einzug davon erfahren, etwa auf der Rechnung.`,
    `Customers must learn of a debit ${days} days before it, for instance on the invoice.`,
  );
}
