// Finalising posts nothing: later years show the result in equity by themselves.

import type { FiscalYear } from '@kontor/contracts/companies';
import { eachMonth, monthOf } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { formatMoney, Money } from '@kontor/domain/money';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn, lock } from '#platform/database';
import { accountSums } from '../../balances/account-sums.ts';
import { loadPostingCalendar, periodsLockName } from '../../periods/posting-calendar.ts';
import type { Range } from '../../reports/vocabulary.ts';
import { unassignedAccounts } from '../statements/notes.ts';
import { loadPositions } from '../statements/positions.ts';

const notReady = defineError(
  'year-not-ready',
  (p: { name: string }) => ({
    de: `Das Wirtschaftsjahr ${p.name} lässt sich noch nicht bilanzieren.`,
    en: `The fiscal year ${p.name} cannot be finalised yet.`,
  }),
  'conflict',
);

const earlierYearOpen = defineError('earlier-year-open', (p: { name: string }) => ({
  de: `Bilanzieren Sie zuerst das Wirtschaftsjahr ${p.name}.`,
  en: `Finalise the fiscal year ${p.name} first.`,
}));

const stillStaged = defineError('year-has-staged-vouchers', () => ({
  de: 'Das Jahr enthält offene Belege. Schreiben Sie ihre Stapel fest.',
  en: 'The year has staged vouchers. Close their batches.',
}));

const unassigned = defineError('accounts-without-position', (p: { accounts: string }) => ({
  de: `Ohne Posten in Bilanz oder GuV: ${p.accounts}. Ordnen Sie diese Konten zu oder buchen Sie ihre Salden um.`,
  en: `Without a position in the statements: ${p.accounts}. Assign these accounts or transfer their balances.`,
}));

const openingUnbalanced = defineError('opening-unbalanced', (p: { by: Money }) => ({
  de: `Auf den Saldovortragskonten bleiben ${formatMoney(p.by, 'de')} stehen. Ergänzen Sie die fehlenden Vorträge.`,
  en: `${formatMoney(p.by, 'en')} is left on the opening balance accounts. Add the balances that are missing.`,
}));

const laterYearFinalised = defineError(
  'later-year-finalised',
  () => ({
    de: 'Ein späteres Jahr ist bilanziert. Öffnen Sie zuerst dieses wieder.',
    en: 'A later year is finalised. Reopen that one first.',
  }),
  'conflict',
);

export function monthsOf({ start, end }: FiscalYear): Range {
  return { from: monthOf(start), to: monthOf(end) };
}

export async function isFinalised(context: Context, year: FiscalYear): Promise<boolean> {
  const { finalisedUntil = '' } = await loadPostingCalendar(context);
  return monthOf(year.end) <= finalisedUntil;
}

export async function finaliseYear(context: Context, year: FiscalYear): Promise<void> {
  const { db, companyId } = context;
  await lock(db, periodsLockName(companyId));
  if (await isFinalised(context, year)) return;
  const obstacles = await findObstacles(context, year);
  if (obstacles.length > 0) throw notReady(year).because(obstacles);

  const { from, to } = monthsOf(year);
  const data = eachMonth(from, to).map((month) => ({ companyId, month }));
  await db.periodLock.createMany({ data, skipDuplicates: true });
  await db.periodLock.updateMany({ where: { companyId, month: to }, data: { finalised: true } });
}

export async function reopenYear(context: Context, year: FiscalYear): Promise<void> {
  const { db, companyId } = context;
  await lock(db, periodsLockName(companyId));
  const { from, to } = monthsOf(year);
  const { finalisedUntil = '' } = await loadPostingCalendar(context);
  if (finalisedUntil > to) throw laterYearFinalised();
  const where = { companyId, month: { gte: from, lte: to } };
  await db.periodLock.updateMany({ where, data: { finalised: false } });
}

export function countStaged({ db, companyId }: Context, year: FiscalYear): Promise<number> {
  const postingDate = { lte: dateColumn(year.end) };
  return db.voucher.count({ where: { companyId, journalNumber: null, postingDate } });
}

export async function findObstacles(context: Context, year: FiscalYear): Promise<KontorError[]> {
  const previous = (await loadFiscalYears(context)).findLast(({ end }) => end < year.start);
  const accounts = (await unassignedAccounts(context, monthsOf(year))).join(', ');
  const by = await openingDifference(context, year);
  return [
    previous && !(await isFinalised(context, previous)) && earlierYearOpen(previous),
    !by.isZero() && openingUnbalanced({ by }),
    accounts !== '' && unassigned({ accounts }),
    (await countStaged(context, year)) > 0 && stillStaged(),
  ].flatMap((obstacle) => obstacle || []);
}

async function openingDifference(context: Context, year: FiscalYear): Promise<Money> {
  const positions = await loadPositions(context);
  const sums = await accountSums(context, monthsOf(year));
  const own = sums.filter(({ account }) => positions.get(account)?.position === 'openingBalances');
  return Money.sum(own.map(({ closing }) => closing));
}
