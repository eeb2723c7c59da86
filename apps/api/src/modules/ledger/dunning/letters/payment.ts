import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { ownAmounts } from '@kontor/domain/ledger';
import { formatMoney } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { Customer } from '../customers.ts';
import type { Difference } from './differences.ts';
import { frameLetter, languageOf, toAccountOf, type Letter, type Sender } from './letter.ts';

const HEADINGS = {
  de: ['Beleg', 'Datum', 'Betrag', 'Zu zahlen war'],
  en: ['Document', 'Date', 'Amount', 'Was owed'],
};

const FINDINGS: Record<Difference['kind'], Wording> = {
  short: wording(
    'Sie deckt die folgenden Rechnungen nicht ganz.',
    'It does not quite cover the invoices below.',
  ),
  overpaid: wording('Sie übersteigt die folgenden Rechnungen.', 'It exceeds the invoices below.'),
  unallocated: wording(
    'Wir konnten sie keiner Rechnung zuordnen und haben sie Ihrem Konto gutgeschrieben.',
    'We could not match it to an invoice and have credited it to your account.',
  ),
};

export function wordPaymentLetter(
  sender: Sender,
  customer: Customer,
  difference: Difference,
  date: CalendarDate,
): Letter {
  const { payment, kind, currency, paid, rest } = difference;
  const language = languageOf(customer);
  const paidOn = formatDate(payment.date, language);
  const amount = `${formatMoney(paid, language)} ${currency}`;
  const thanks = wording(
    `vielen Dank für Ihre Zahlung über ${amount}.`,
    `Thank you for your payment of ${amount}.`,
  );
  const restLabel =
    kind === 'short'
      ? wording(`Noch offen in ${currency}`, `Still open in ${currency}`)
      : wording(`Ihr Guthaben in ${currency}`, `Your credit in ${currency}`);
  const sums = [
    [wording('Ihre Zahlung', 'Your payment')[language], formatMoney(paid.negated(), language)],
    [restLabel[language], formatMoney(rest, language)],
  ];
  return frameLetter(sender, customer, date, {
    title: wording(`Ihre Zahlung vom ${paidOn}`, `Your payment of ${paidOn}`)[language],
    opening: [`${thanks[language]} ${FINDINGS[kind][language]}`],
    table: tableOf(difference, language),
    sums: kind === 'unallocated' ? [] : sums,
    closing: [requestOf(kind, toAccountOf(sender, language))[language]],
  });
}

function tableOf({ allocations }: Difference, language: Language): string[][] {
  const rows = allocations.map(({ invoice, paid }) => [
    invoice.number,
    formatDate(invoice.date, language),
    formatMoney(ownAmounts(invoice).amount, language),
    formatMoney(paid.plus(ownAmounts(invoice).openAmount), language),
  ]);
  return rows.length > 0 ? [HEADINGS[language], ...rows] : [];
}

function requestOf(kind: Difference['kind'], toAccount: string): Wording {
  switch (kind) {
    case 'short':
      return wording(
        `Bitte überweisen Sie den Rest${toAccount} oder nennen Sie uns den Grund des Abzugs.`,
        `Please transfer the rest${toAccount}, or tell us the reason for the deduction.`,
      );
    case 'overpaid':
      return wording(
        'Bitte teilen Sie uns mit, ob wir das Guthaben verrechnen oder zurückzahlen sollen.',
        'Please tell us whether to set the credit against a later invoice or to refund it.',
      );
    case 'unallocated':
      return wording(
        'Bitte teilen Sie uns mit, für welche Rechnungen sie bestimmt ist.',
        'Please tell us which invoices it is meant for.',
      );
  }
}
