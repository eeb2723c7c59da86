// The mandate for signing, with the statements that the rulebooks require (EPC016-06, EPC222-07).

import { formatIban } from '@kontor/domain/identifiers';
import type { Scheme } from '@kontor/domain/payments';
import { renderPdf } from '@kontor/formats/pdf';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { Download } from '#platform/http';
import { getAccount, type KnownAccount } from '../accounts/accounts.ts';
import { getPaymentSettings, requireCreditorId } from '../settings/settings.ts';
import { addressLines, facts, LETTER, type Content } from './letter.ts';

const TITLES: Record<Scheme, string> = {
  CORE: 'SEPA-Lastschriftmandat',
  B2B: 'SEPA-Firmenlastschrift-Mandat',
};

const RIGHTS_OF_DEBTOR: Record<Scheme, string> = {
  CORE: 'Ab dem Tag der Belastung kann ich acht Wochen lang verlangen, dass mir der Betrag erstattet wird. Dafür gelten die Bedingungen, die ich mit meinem Kreditinstitut vereinbart habe.',
  B2B: 'Dieses Mandat gilt nur für Lastschriften auf Konten von Unternehmen. Nach der Einlösung kann ich keine Erstattung verlangen. Bis zum Tag der Fälligkeit kann ich mein Kreditinstitut anweisen, eine Lastschrift nicht einzulösen. Ich gebe ihm dieses Mandat vor dem ersten Einzug bekannt.',
};

export async function printMandate(context: Context, bankAccountId: string): Promise<Download> {
  const account = await getAccount(context, bankAccountId);
  const company = await getCompany(context);
  const creditorId = await requireCreditorId(context);
  const { noticeDays } = await getPaymentSettings(context);
  const isOnce = account.kind === 'once';
  const title = TITLES[account.scheme];

  const content: Content = [
    { text: title, fontSize: 16, bold: true, marginBottom: 10 },
    facts([
      ['Zahlungsempfänger', addressLines(company.name, company).join('\n')],
      ['Gläubiger-ID', creditorId],
      ['Mandatsreferenz', account.mandateId ?? 'wird gesondert mitgeteilt'],
      ['Zahlungsart', isOnce ? 'Einmalige Zahlung' : 'Wiederkehrende Zahlung'],
    ]),
    ...[
      `Ich ermächtige ${company.name}, ${isOnce ? 'eine Zahlung' : 'Zahlungen'} per Lastschrift von meinem Konto einzuziehen, und weise mein Kreditinstitut an, die Lastschriften einzulösen, die ${company.name} auf dieses Konto zieht.`,
      RIGHTS_OF_DEBTOR[account.scheme],
      `Betrag und Fälligkeit werden mir spätestens ${noticeDays === 1 ? 'einen Tag' : `${noticeDays} Tage`} vor dem Einzug mitgeteilt.`,
    ].map((text) => ({ text, marginTop: 8 })),
    { text: 'Zahlungspflichtiger', bold: true, marginTop: 24 },
    ...debtorFields(account).map(([label, value]) => field(label, value, 12)),
    { columns: [field('Ort und Datum', '', 40), field('Unterschrift', '', 40)], columnGap: 24 },
  ];
  const pdf = await renderPdf({ ...LETTER, info: { title }, content });
  return new Download(`Mandat ${account.partner}.pdf`, 'application/pdf', pdf);
}

function debtorFields(account: KnownAccount): (readonly [label: string, value: string])[] {
  const { accountHolder, partnerName, address, iban, bic } = account;
  return [
    ['Kontoinhaber', accountHolder ?? partnerName],
    ['Anschrift', accountHolder ? '' : addressLines('', address).join(', ')],
    ['IBAN', formatIban(iban ?? '')],
    ['BIC (nur außerhalb des EWR)', bic ?? ''],
    ...(accountHolder ? [['Das Mandat gilt für Zahlungen von', partnerName] as const] : []),
  ];
}

/** A line to write on, with what is known already. */
function field(label: string, value: string, marginTop: number): Content {
  const cells = [{ text: value || ' ' }, { text: label, fontSize: 8, color: '#555555' }];
  return {
    table: { widths: ['*'], body: cells.map((cell) => [cell]) },
    layout: {
      hLineWidth: (line) => (line === 1 ? 0.5 : 0),
      vLineWidth: () => 0,
      paddingLeft: () => 0,
    },
    marginTop,
  };
}
