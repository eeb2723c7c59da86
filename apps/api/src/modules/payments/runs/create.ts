import type { NewPaymentRun, PaymentRun } from '@kontor/contracts/payments';
import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { formatMoney, Money } from '@kontor/domain/money';
import { isTargetDay, nextTargetDay } from '@kontor/domain/payments';
import { v7 as uuid } from 'uuid';
import { getBank } from '#modules/companies';
import { loadPostingCalendar, lockItemsForClearing, reserveItems } from '#modules/ledger';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { getPaymentSettings } from '../settings/settings.ts';
import { recordMandates } from './mandates.ts';
import { storePayments, type PlannedPayment } from './payments.ts';
import { getRun, lockRuns, ownerOfRun, type RunHead } from './runs.ts';
import { planPayments } from './selection.ts';
import { sendRun } from './send.ts';

const banksClosed = defineError('not-a-target-day', (date: CalendarDate) => ({
  de: `Am ${formatDate(date, 'de')} führen Banken keine Zahlungen aus. Der nächste Bankarbeitstag ist der ${formatDate(nextTargetDay(date), 'de')}.`,
  en: `Banks make no payments on ${formatDate(date, 'en')}. The next banking day is ${formatDate(nextTargetDay(date), 'en')}.`,
}));

const totalChanged = defineError(
  'payment-total-changed',
  (total: Money) => ({
    de: `Die gewählten Posten ergeben inzwischen ${formatMoney(total, 'de')}. Laden Sie den Vorschlag neu und prüfen Sie ihn.`,
    en: `The chosen items now come to ${formatMoney(total, 'en')}. Load the proposal again and check it.`,
  }),
  'conflict',
);

const nothingChosen = defineError('no-items-chosen', () => ({
  de: 'Wählen Sie mindestens einen Posten aus.',
  en: 'Choose at least one item.',
}));

const debitNotUrgent = defineError('debit-has-no-speed', () => ({
  de: 'Eil- und Echtzeitzahlungen gibt es nur als Überweisung.',
  en: 'Only transfers can be urgent or instant.',
}));

/** Sends the run at once, unless it is held or needs approval; then it only reserves its items. */
export async function createPaymentRun(
  context: Context,
  order: NewPaymentRun,
): Promise<PaymentRun> {
  const { bankId, executionDate, direction = 'transfer', speed = 'normal' } = order;
  if (direction === 'debit' && speed !== 'normal') throw debitNotUrgent().at('speed');
  if (order.items.length === 0) throw nothingChosen().at('items');
  const run = await startRun(context, { bankId, executionDate, direction, speed, isTax: false });

  const ids = order.items.map(({ openItemId }) => openItemId);
  const items = await lockItemsForClearing(context, ids);
  const { payments, accounts } = await planPayments(context, run, order);
  const total = totalOf(payments);
  if (order.total && !total.equals(Money.of(order.total))) throw totalChanged(total).at('total');

  await storeRun(context, run, payments);
  if (order.hold || (await getPaymentSettings(context)).needsApproval) {
    await reserveItems(context, ids, ownerOfRun(run));
    if (direction === 'debit') await recordMandates(context, run, { payments, accounts });
  } else {
    await sendRun(context, run, { payments, accounts, items });
  }
  return getRun(context, run.id);
}

/** Checks bank and date, and gives the run its number. */
export async function startRun(
  context: Context,
  run: Omit<RunHead, 'id' | 'number'>,
): Promise<RunHead> {
  const { db, companyId } = context;
  const { executionDate: date, speed } = run;
  await getBank(context, run.bankId);
  if (speed !== 'instant' && !isTargetDay(date)) throw banksClosed(date).at('executionDate');
  const calendar = await loadPostingCalendar(context);
  const year = attempt(() => calendar.fiscalYearIdFor(date));
  if (year instanceof KontorError) throw year.unplaced().at('executionDate');

  await lockRuns(context);
  return { ...run, id: uuid(), number: (await db.paymentRun.count({ where: { companyId } })) + 1 };
}

export async function storeRun(
  context: Context,
  run: RunHead,
  payments: readonly PlannedPayment[],
): Promise<void> {
  const { db, companyId, user, now } = context;
  const discounts = payments.flatMap(({ items }) => items).map(({ discount }) => discount);
  await db.paymentRun.create({
    data: {
      ...run,
      companyId,
      executionDate: dateColumn(run.executionDate),
      paymentCount: payments.length,
      total: totalOf(payments).toString(),
      discount: Money.sum(discounts).toString(),
      createdAt: now,
      preparedByIds: [user.id],
    },
  });
  await storePayments(context, run.id, payments);
}

function totalOf(payments: readonly PlannedPayment[]): Money {
  return Money.sum(payments.map(({ amount }) => amount));
}
