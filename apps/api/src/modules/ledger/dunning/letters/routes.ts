import { customerLetterApi, type PaymentDifference } from '@kontor/contracts/ledger/dunning';
import { defineError } from '@kontor/domain/errors';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { dateColumn, readDate, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { loadCustomers } from '../customers.ts';
import { findDifferences } from './differences.ts';
import { loadSender } from './letter.ts';
import { wordPaymentLetter } from './payment.ts';
import { downloadLetters } from './pdf.ts';

const noDifference = defineError(
  'no-payment-difference',
  () => ({
    de: 'Das ist keine Kundenzahlung, von der noch ein Rest offen ist. Laden Sie die Liste neu.',
    en: "This is not a customer's payment with a rest still open. Load the list again.",
  }),
  'conflict',
);

export const letterRoutes = [
  route(customerLetterApi.differences, async (context, { query }) =>
    pageAmong(await listDifferences(context), query),
  ),

  route(
    customerLetterApi.write,
    async (context, { body: { openItemId, date = context.today } }) => {
      const { db, companyId } = context;
      const difference = (await findDifferences(context)).find(
        ({ payment }) => payment.id === openItemId.toLowerCase(),
      );
      if (!difference) throw noDifference().at('openItemId');
      const { account } = difference.payment;
      const customer = found((await loadCustomers(context, [account])).get(account));
      const content = wordPaymentLetter(await loadSender(context), customer, difference, date);
      const letter = { id: uuid(), account, date: dateColumn(date), paymentItemId: openItemId };
      return db.customerLetter.create({ data: { companyId, ...letter, content } });
    },
  ),

  route(customerLetterApi.content, (context, { params }) =>
    downloadLetters(context, { id: params.letterId }),
  ),
];

async function listDifferences(context: Context): Promise<PaymentDifference[]> {
  const { db, companyId } = context;
  const differences = await findDifferences(context);
  const payments = differences.map(({ payment }) => payment);
  const customers = await loadCustomers(context, new Set(payments.map(({ account }) => account)));
  const written = await db.customerLetter.findMany({
    where: { companyId, paymentItemId: { in: payments.map(({ id }) => id) } },
    omit: { content: true },
    orderBy: { id: 'asc' },
  });
  const letters = new Map(
    written.map(({ paymentItemId, id, date }) => [paymentItemId, { id, date: readDate(date) }]),
  );
  return differences.map(({ payment, kind, currency, paid, rest }) => ({
    ...payment,
    openItemId: payment.id,
    name: customers.get(payment.account)?.name ?? '',
    kind,
    currency,
    paid: paid.toString(),
    rest: rest.toString(),
    letter: letters.get(payment.id) ?? null,
  }));
}
