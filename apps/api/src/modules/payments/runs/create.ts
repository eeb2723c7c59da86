import type { NewPaymentRun, PaymentRun } from '@kontor/contracts/payments';
import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { buildVoucher, defaultAccountIn } from '@kontor/domain/ledger';
import { formatMoney, Money } from '@kontor/domain/money';
import { amountToPay, isTargetDay, nextTargetDay } from '@kontor/domain/payments';
import { v7 as uuid } from 'uuid';
import { loadBooks } from '#modules/companies';
import { loadPostingCalendar, openBatch, postVouchers } from '#modules/ledger';
import type { Context } from '#platform/context';
import { dateColumn, insertRows, lock } from '#platform/database';
import { storeTransferFile } from '../files/transfer-file.ts';
import { getRun, ownerOfRun, titleOfRun } from './runs.ts';
import { planPayments, type PlannedPayment } from './selection.ts';

interface RunHead {
  readonly id: string;
  readonly number: number;
  readonly executionDate: CalendarDate;
}

const banksClosed = defineError('not-a-target-day', (date: CalendarDate) => ({
  de: `Am ${formatDate(date, 'de')} führen Banken keine Überweisungen aus. Der nächste Bankarbeitstag ist der ${formatDate(nextTargetDay(date), 'de')}.`,
  en: `Banks make no transfers on ${formatDate(date, 'en')}. The next banking day is ${formatDate(nextTargetDay(date), 'en')}.`,
}));

const totalChanged = defineError(
  'payment-total-changed',
  (total: Money) => ({
    de: `Die gewählten Posten ergeben inzwischen ${formatMoney(total, 'de')}. Laden Sie den Vorschlag neu und prüfen Sie ihn.`,
    en: `The chosen items now come to ${formatMoney(total, 'en')}. Load the proposal again and check it.`,
  }),
  'conflict',
);

/** Stores the file, posts the payments and clears their items. */
export async function createPaymentRun(
  context: Context,
  order: NewPaymentRun,
): Promise<PaymentRun> {
  const { db, companyId } = context;
  const { bankId, executionDate } = order;
  await checkExecutionDate(context, executionDate);
  const run = { id: uuid(), number: await nextRunNumber(context), executionDate };
  const payments = await planPayments(context, order, run.number);
  const total = Money.sum(payments.map(({ amount }) => amount));
  if (order.total && !total.equals(Money.of(order.total))) throw totalChanged(total).at('total');

  const file = await storeTransferFile(context, {
    bankId,
    executionDate,
    transfers: payments,
    salaries: false,
    right: 'payments:read',
    description: titleOfRun(run),
  });
  const discounts = payments.flatMap(({ items }) => items).map(({ discount }) => discount);
  await db.paymentRun.create({
    data: {
      ...run,
      companyId,
      bankId,
      executionDate: dateColumn(executionDate),
      paymentCount: payments.length,
      total: total.toString(),
      discount: Money.sum(discounts).toString(),
      fileId: file.id,
    },
  });
  await storePayments(context, run, payments, await postPayments(context, run, payments));
  return getRun(context, run.id);
}

async function checkExecutionDate(context: Context, date: CalendarDate): Promise<void> {
  if (!isTargetDay(date)) throw banksClosed(date).at('executionDate');
  const calendar = await loadPostingCalendar(context);
  const year = attempt(() => calendar.fiscalYearIdFor(date));
  if (year instanceof KontorError) throw year.unplaced().at('executionDate');
}

async function nextRunNumber({ db, companyId }: Context): Promise<number> {
  await lock(db, `payment-runs:${companyId}`);
  return (await db.paymentRun.count({ where: { companyId } })) + 1;
}

/** The money is in transit until the bank statement shows that it has left. */
async function postPayments(
  context: Context,
  run: RunHead,
  payments: readonly PlannedPayment[],
): Promise<string[]> {
  const books = await loadBooks(context);
  const head = {
    type: 'AZ',
    number: `ZL${run.number}`,
    date: run.executionDate,
    postingDate: run.executionDate,
    contraAccount: defaultAccountIn(books, 'paymentsInTransit'),
    taxCode: null,
  };
  const drafts = payments.map(({ account, name, amount, items }) => {
    const clearing = items.map((item) => ({
      item,
      amount: amountToPay(item).abs(),
      discount: item.discount.abs(),
    }));
    return buildVoucher({ ...head, account, amount, text: name, clearing }, books);
  });
  const owner = ownerOfRun(run);
  const batchId = await openBatch(context, titleOfRun(run)[context.language], owner);
  return postVouchers(context, drafts, { batchId, owner });
}

async function storePayments(
  { db, companyId }: Context,
  run: RunHead,
  payments: readonly PlannedPayment[],
  voucherIds: readonly string[],
): Promise<void> {
  const stored = payments.map((payment) => ({ ...payment, id: uuid() }));
  const paymentRows = stored.map(({ items: _items, bic: _bic, ...payment }, index) => ({
    ...payment,
    companyId,
    runId: run.id,
    voucherId: voucherIds[index],
  }));
  const itemRows = stored.flatMap(({ id: paymentId, items }) =>
    items.map((item) => ({
      companyId,
      id: uuid(),
      paymentId,
      openItemId: item.id,
      amount: amountToPay(item),
      discount: item.discount,
    })),
  );
  await insertRows(db, 'Payment', paymentRows);
  await insertRows(db, 'PaymentItem', itemRows);
}
