import {
  DIRECTION_LABELS,
  SCHEME_LABELS,
  SEQUENCE_LABELS,
  SPEED_LABELS,
  type Payment,
  type PaymentRunSummary,
} from '@kontor/contracts/payments';
import { formatDate } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { paymentsOf } from './payments.ts';
import { findRuns } from './runs.ts';

const RUN = wording('Zahlungslauf', 'Payment run');
const REMITTANCE = wording('Verwendungszweck', 'Remittance text');
const DISCOUNT = wording('Skonto', 'Discount');

export const paymentRunReport = defineReport({
  key: 'payment-list',
  title: wording('Zahlungsliste', 'Payment list'),
  description: wording('Die Belege, die ein Lauf ausgleicht', 'The items that a run clears'),
  section: 'payments',
  right: 'payments:read',
  parameters: {
    run: { ...parameter.text(RUN), fallback: latestNumber },
    account: parameter.account(wording('Partner', 'Partner')),
  },
  async rows(context, { run: number, account }) {
    const run = await findByNumber(context, number);
    const payments = run ? await paymentsOf(context, run.id) : [];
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
  notes: describeRun,
});

export const paymentJournal = defineReport({
  key: 'payment-journal',
  title: wording('Zahlungsjournal', 'Payment journal'),
  description: wording(
    'Die Zahlungen eines Laufs, wie sie in seinen Dateien stehen',
    'The payments of a run as they stand in its files',
  ),
  section: 'payments',
  right: 'payments:read',
  parameters: { run: { ...parameter.text(RUN), fallback: latestNumber } },
  async rows(context, { run: number }) {
    const run = await findByNumber(context, number);
    const payments = run ? await paymentsOf(context, run.id) : [];
    return payments
      .map((payment) => ({
        ...payment,
        block: blockOf(payment, context.language),
        iban: formatIban(payment.iban),
        remittanceText: payment.reference ?? payment.remittanceText,
        mandateId: payment.mandate?.mandateId,
        signedOn: payment.mandate?.signedOn,
      }))
      .sort((a, b) => a.block.localeCompare(b.block));
  },
  group: ({ block }) => block,
  columns: {
    endToEndId: { label: wording('Referenz', 'Reference'), type: 'text', width: 14 },
    name: { label: wording('Kontoinhaber', 'Account holder'), type: 'text', width: 26 },
    iban: { label: wording('IBAN', 'IBAN'), type: 'text', width: 33 },
    mandateId: { label: wording('Mandat', 'Mandate'), type: 'text', width: 12 },
    signedOn: { label: wording('Unterschrift', 'Signed'), type: 'date' },
    remittanceText: { label: REMITTANCE, type: 'text', width: 37 },
    amount: { label: wording('Betrag', 'Amount'), type: 'money', total: true },
  },
  async headings(context, { run: number }): Promise<Record<string, null>> {
    const run = await findByNumber(context, number);
    return run?.direction === 'debit' ? {} : { mandateId: null, signedOn: null };
  },
  notes: describeRun,
});

function blockOf({ mandate }: Payment, language: Language): string {
  if (!mandate) return '';
  return `${SCHEME_LABELS[mandate.scheme][language]} · ${SEQUENCE_LABELS[mandate.sequence][language]}`;
}

async function describeRun(
  context: Context,
  values: { run: string | undefined },
): Promise<Wording[]> {
  const run = await findByNumber(context, values.run);
  if (!run) return [];
  const { db, companyId } = context;
  const kind = run.direction === 'debit' ? DIRECTION_LABELS.debit : SPEED_LABELS[run.speed];
  const blocks = await db.paymentBlock.findMany({
    where: { companyId, runId: run.id },
    distinct: 'messageId',
  });
  const ids = blocks.map(({ messageId }) => messageId).join(', ');
  const states = {
    waiting: wording('Der Lauf wartet auf die Freigabe.', 'The run is waiting for release.'),
    released: wording(`Nachrichten-ID: ${ids}.`, `Message ID: ${ids}.`),
    cancelled: wording('Der Lauf ist storniert.', 'The run is cancelled.'),
  };
  const { executionDate: date, bankName, paymentCount } = run;
  return [
    wording(
      `${kind.de} am ${formatDate(date, 'de')} über ${bankName}. Zahlungen: ${paymentCount}.`,
      `${kind.en} on ${formatDate(date, 'en')} through ${bankName}. Payments: ${paymentCount}.`,
    ),
    states[run.state],
  ];
}

async function latestNumber(context: Context): Promise<string> {
  const [latest] = await findRuns(context, {}, 1);
  return String(latest?.number ?? 1);
}

async function findByNumber(context: Context, text = ''): Promise<PaymentRunSummary | undefined> {
  if (!/^\d{1,9}$/.test(text)) return undefined;
  return (await findRuns(context, { number: Number(text) }))[0];
}
