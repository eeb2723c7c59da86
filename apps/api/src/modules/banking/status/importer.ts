// A bank's status report: what it has rejected is taken back, and doubts about a payee are shown.

import { defineError, type KontorError } from '@kontor/domain/errors';
import { RETURN_REASONS } from '@kontor/domain/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import {
  isPaymentStatus,
  readPaymentStatus,
  REJECTED,
  type PaymentStatus,
  type TransactionStatus,
} from '@kontor/formats/statements';
import { excerpt } from '@kontor/formats/text';
import { findSentPayments, returnPayment, type SentPayment } from '#modules/payments';
import type { Context } from '#platform/context';
import { CERTAIN, defineImporter, sampleOf, type Plan } from '#platform/imports';

const PAYEE_DOUBTS: Readonly<Record<string, Wording>> = {
  RVNM: wording('Der Name passt nicht zur IBAN', 'The name does not match the IBAN'),
  RVMC: wording('Der Name passt nur fast zur IBAN', 'The name only nearly matches the IBAN'),
  RVNA: wording('Der Name ließ sich nicht prüfen', 'The name could not be checked'),
};

const fileUnknown = defineError('status-of-unknown-file', (p: { id: string }) => ({
  de: `Die Rückmeldung gilt der Datei ${excerpt(p.id)}, die aus keinem Zahlungslauf dieser Firma stammt.`,
  en: `The report is about the file ${excerpt(p.id)}, which comes from no payment run of this company.`,
}));

const rejectedWhole = defineError('status-rejects-file', (p: { number: number }) => ({
  de: `Die Bank hat die Datei oder einen ganzen Sammler des Laufs ${p.number} abgelehnt. Stornieren Sie den Lauf und erstellen Sie ihn neu.`,
  en: `The bank has rejected the file or a whole batch of run ${p.number}. Cancel the run and make it anew.`,
}));

const nothingRejected = defineError('status-rejects-nothing', () =>
  wording(
    'Die Bank hat keine Zahlung abgelehnt; es gibt nichts zu buchen.',
    'The bank has rejected no payment; there is nothing to book.',
  ),
);

const paymentUnknown = defineError('status-of-unknown-payment', (p: { id: string }) => ({
  de: `Die Zahlung ${excerpt(p.id)} steht nicht in diesem Lauf.`,
  en: `The payment ${excerpt(p.id)} is not in this run.`,
}));

const payeeDoubted = defineError(
  'status-payee-doubted',
  (p: TransactionStatus & { doubt: Wording }) => ({
    de: `${p.endToEndId}: ${p.doubt.de}. ${p.note ?? ''}`.trim(),
    en: `${p.endToEndId}: ${p.doubt.en}. ${p.note ?? ''}`.trim(),
  }),
);

export const paymentStatusFile = defineImporter({
  format: 'payment-status',
  title: wording('Rückmeldung der Bank (pain.002)', 'Payment status (pain.002)'),
  right: 'payments:write',
  readRight: 'payments:read',
  repeatable: true,
  recognise: ({ bytes }) => (isPaymentStatus(bytes) ? CERTAIN : 0),
  read({ bytes }) {
    const report = readPaymentStatus(bytes);
    const rows = report.transactions.map((each, index) => ({ ...each, line: index + 1 }));
    return { report, rows, errors: [], warnings: rows.flatMap(doubtsAbout) };
  },
  inspect: ({ report, rows }) => ({
    paymentStatus: {
      ...report,
      transactions: rows.map((row) => ({ ...row, amount: row.amount?.toString() ?? null })),
    },
  }),
  preview: (context, { report, rows }) => planReturns(context, report, rows),
});

function doubtsAbout(row: TransactionStatus): KontorError[] {
  const doubt = Object.entries(PAYEE_DOUBTS).find(([status]) => status === row.status)?.[1];
  return doubt ? [payeeDoubted({ ...row, doubt }).at(row.line)] : [];
}

async function planReturns(
  context: Context,
  report: PaymentStatus,
  rows: readonly TransactionStatus[],
): Promise<Plan> {
  const { db, companyId } = context;
  const block = await db.paymentBlock.findFirst({
    where: { companyId, messageId: report.originalMessageId },
    include: { run: true },
  });
  const rejected = rows.filter(({ status }) => status === REJECTED);
  const sent = await findSentPayments(context, {
    endToEndIds: rejected.flatMap((row) => row.endToEndId ?? []),
  });
  const ofRun = new Map(
    sent.filter(({ runId }) => runId === block?.runId).map((each) => [each.endToEndId, each]),
  );

  const returns: (TransactionStatus & { payment: SentPayment })[] = [];
  const faults: KontorError[] = [];
  for (const row of rejected) {
    const payment = ofRun.get(row.endToEndId ?? '');
    if (!payment) faults.push(paymentUnknown({ id: row.endToEndId ?? '' }).at(row.line));
    else if (!payment.returned) returns.push({ ...row, payment });
  }

  const isWhole =
    report.rejectedBlocks.length > 0 || (report.groupStatus === REJECTED && rows.length === 0);
  const whole = block && isWhole ? [rejectedWhole(block.run)] : [];
  const idle = whole.length > 0 ? whole : [nothingRejected()];
  return {
    faults,
    obstacles: block
      ? rejected.length > 0
        ? []
        : idle
      : [fileUnknown({ id: report.originalMessageId })],
    warnings: whole,
    unchanged: rows.length - returns.length - faults.length,
    sample: sampleOf(returns, [
      { label: wording('Konto', 'Account'), width: 10, value: ({ payment }) => payment.account },
      { label: wording('Referenz', 'End-to-end ID'), value: ({ endToEndId }) => endToEndId },
      {
        label: wording('Grund', 'Reason'),
        value: ({ reason }, language) => reason && (RETURN_REASONS[reason]?.[language] ?? reason),
      },
      {
        label: wording('Betrag', 'Amount'),
        type: 'money',
        value: ({ payment }) => payment.amount.toString(),
      },
    ]),
    async run() {
      for (const { payment, reason } of returns) {
        await returnPayment(context, payment.id, { date: report.date, reasonCode: reason });
      }
      const link = { target: 'payment-run', key: block?.runId ?? '' };
      return { links: [{ label: wording('Zahlungslauf', 'Payment run'), link }] };
    },
  };
}
