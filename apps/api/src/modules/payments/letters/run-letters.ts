// One page for each payment: the pre-notification of a debit, or the advice of a transfer.

import type { Payment, PaymentRun } from '@kontor/contracts/payments';
import { formatDate } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { formatMoney, Money } from '@kontor/domain/money';
import { renderPdf } from '@kontor/formats/pdf';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { notFound } from '#platform/errors';
import { Download } from '#platform/http';
import { findAccounts } from '../accounts/accounts.ts';
import { getRun } from '../runs/runs.ts';
import { facts, LETTER, letterHead, type Content } from './letter.ts';

const TITLES = { transfer: 'Zahlungsavis', debit: 'Vorabinformation' };

export async function printLetters(
  context: Context,
  runId: string,
  paymentId: string | undefined,
): Promise<Download> {
  const run = await getRun(context, runId);
  const company = await getCompany(context);
  const payments = run.payments.filter(({ id }) => id === (paymentId ?? id));
  const accounts = await findAccounts(context, {
    number: { in: payments.map(({ account }) => account) },
  });
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const dateLine = [company.town, formatDate(context.today, 'de')].filter(Boolean).join(', ');

  const letters = payments.flatMap((payment) => {
    const recipient = byId.get(payment.bankAccountId ?? '');
    if (!recipient) return [];
    const stack: Content[] = [
      letterHead(company, recipient),
      { text: dateLine, alignment: 'right' },
      ...announcement(run, payment),
      itemTable(payment),
      { text: ['Mit freundlichen Grüßen\n', company.name], marginTop: 24 },
    ];
    return { stack };
  });
  if (letters.length === 0) throw notFound();

  const title = `${TITLES[run.direction]} ZL${run.number}`;
  const content = letters.map((letter, index): Content =>
    index > 0 ? { ...letter, pageBreak: 'before' } : letter,
  );
  return new Download(
    `${title}.pdf`,
    'application/pdf',
    await renderPdf({ ...LETTER, info: { title }, content }),
  );
}

function announcement(run: PaymentRun, { mandate, ...payment }: Payment): Content[] {
  const amount = `${euros(payment.amount)} EUR`;
  const date = formatDate(run.executionDate, 'de');
  const heading = mandate ? 'Vorabinformation zur SEPA-Lastschrift' : TITLES.transfer;
  const sentence = mandate
    ? `am ${date} ziehen wir ${amount} für die folgenden Belege von Ihrem Konto ein. Bitte sorgen Sie für Deckung.`
    : `am ${date} überweisen wir Ihnen ${amount} für die folgenden Belege.`;
  const ofMandate = mandate
    ? ([
        ['Gläubiger-ID', mandate.creditorId],
        ['Mandatsreferenz', mandate.mandateId],
      ] as const)
    : [];
  return [
    { text: heading, fontSize: 12, bold: true, margin: [0, 12] },
    { text: 'Sehr geehrte Damen und Herren,', marginBottom: 6 },
    sentence,
    facts([
      ...ofMandate,
      ['Ihr Konto', formatIban(payment.iban)],
      ['Unsere Referenz', payment.endToEndId],
    ]),
  ];
}

function itemTable({ items, amount }: Payment): Content {
  const row = (cells: string[], bold = false): Content[] =>
    cells.map((text, column) => ({ text, bold, alignment: column > 1 ? 'right' : 'left' }));
  const body = [
    row(['Beleg', 'Datum', 'Offen', 'Skonto', 'Zahlbetrag'], true),
    ...items.map((item) => {
      const owed = Money.of(item.amount).plus(Money.of(item.discount)).toString();
      return row([
        item.number,
        formatDate(item.date, 'de'),
        ...[owed, item.discount, item.amount].map(euros),
      ]);
    }),
    row(['Summe in EUR', '', '', '', euros(amount)], true),
  ];
  return {
    table: { headerRows: 1, widths: ['*', 60, 70, 60, 70], body },
    layout: 'lightHorizontalLines',
  };
}

function euros(amount: string): string {
  return formatMoney(Money.of(amount), 'de');
}
