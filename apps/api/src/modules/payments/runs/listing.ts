// How payment runs appear in the reports and the change log.

import type { PaymentRunSummary } from '@kontor/contracts/payments';
import { formatDate } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { findRuns, paymentsOf } from './runs.ts';

const RUN = wording('Zahlungslauf', 'Payment run');
const DISCOUNT = wording('Skonto', 'Discount');

export const paymentRunReport = defineReport({
  key: 'payment-list',
  title: wording('Zahlungsliste', 'Payment list'),
  description: wording(
    'Die Belege eines Zahlungslaufs; für einen Lieferanten sein Avis',
    'The items of a payment run; for one supplier, its remittance advice',
  ),
  section: 'payments',
  right: 'payments:read',
  parameters: {
    run: { ...parameter.text(RUN), fallback: latestNumber },
    account: parameter.account(wording('Lieferant', 'Supplier')),
  },
  async rows(context, { run: number, account }) {
    const run = await findByNumber(context, number);
    const payments = run ? await paymentsOf(context, run) : [];
    return payments
      .filter((payment) => payment.account === (account ?? payment.account))
      .flatMap(({ name, iban, endToEndId, items }) =>
        items.map((item) => ({
          ...item,
          payee: `${name} · ${formatIban(iban)} · ${endToEndId}`,
          owed: Money.of(item.amount).plus(Money.of(item.discount)),
        })),
      );
  },
  group: ({ payee }) => payee,
  columns: {
    number: {
      label: wording('Beleg', 'Voucher'),
      type: 'text',
      link: ({ voucherId }) => ({ target: 'voucher', key: voucherId }),
    },
    date: { label: wording('Datum', 'Date'), type: 'date' },
    owed: { label: wording('Offen', 'Owed'), type: 'money', total: true },
    discount: { label: DISCOUNT, type: 'money', total: true },
    amount: { label: wording('Zahlbetrag', 'Paid'), type: 'money', total: true },
  },
  async notes(context, { run: number }) {
    const run = await findByNumber(context, number);
    if (!run) return [];
    if (run.cancelledAt) return [wording('Der Lauf ist storniert.', 'The run is cancelled.')];
    const date = run.executionDate;
    return [
      wording(
        `Überweisung am ${formatDate(date, 'de')}.`,
        `Transfer on ${formatDate(date, 'en')}.`,
      ),
    ];
  },
});

async function latestNumber(context: Context): Promise<string> {
  const [latest] = await findRuns(context, {}, 1);
  return String(latest?.number ?? 1);
}

async function findByNumber(context: Context, text = ''): Promise<PaymentRunSummary | undefined> {
  if (!/^\d{1,9}$/.test(text)) return undefined;
  return (await findRuns(context, { number: Number(text) }))[0];
}

export const paymentRunSubject: ChangeSubject = {
  key: 'payment-run',
  label: RUN,
  right: 'payments:read',
  title: ['number'],
  fields: {
    executionDate: wording('Ausführung', 'Execution date'),
    total: { label: wording('Summe', 'Total'), type: 'money' },
    discount: { label: DISCOUNT, type: 'money' },
    cancelledAt: { label: wording('Storniert', 'Cancelled'), type: 'moment' },
  },
};
