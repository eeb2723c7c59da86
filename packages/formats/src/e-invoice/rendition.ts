// An invoice that came as XML, laid out for people. The same invoice gives the same bytes.

import { formatDate } from '@kontor/domain/calendar';
import type { Invoice, InvoiceParty } from '@kontor/domain/exchange';
import { formatMoney, formatNumber, type Money } from '@kontor/domain/money';
import { renderPdf, type Content, type TableCell } from '../pdf/index.ts';

const MOST_LINES = 2000;

const money = (amount: Money | undefined): string => (amount ? formatMoney(amount, 'de') : '');
const right = (text: string, bold = false): TableCell => ({ text, bold, alignment: 'right' });
const number = (value: string | undefined, decimals = 0): TableCell =>
  right(value ? formatNumber(value, 'de', decimals) : '');

export function renderInvoice(invoice: Invoice): Promise<Uint8Array> {
  const title = `${invoice.kind === 'invoice' ? 'Rechnung' : 'Gutschrift'} ${invoice.number}`;
  const lines = [...invoice.lines, ...invoice.adjustments];
  const headings = ['Menge', 'Preis', 'USt %', 'Netto'].map((text) => right(text, true));
  const rows = lines
    .slice(0, MOST_LINES)
    .map(({ text, quantity, price, rate, net }) => [
      text.slice(0, 500),
      number(quantity),
      number(price, 2),
      number(rate),
      right(money(net)),
    ]);
  const cut = lines.length > MOST_LINES ? ` Gezeigt sind die ersten ${MOST_LINES} Positionen.` : '';

  return renderPdf({
    info: { title, creationDate: new Date(invoice.date) },
    content: [
      { text: title, fontSize: 16, bold: true },
      {
        text: `Lesbare Darstellung einer E-Rechnung. Das Original ist die XML-Datei.${cut}`,
        color: '#555555',
        marginBottom: 14,
      },
      { columns: [party('Von', invoice.seller), party('An', invoice.buyer), facts(invoice)] },
      {
        margin: [0, 16, 0, 8],
        layout: 'lightHorizontalLines',
        table: {
          headerRows: 1,
          widths: ['*', 50, 55, 35, 65],
          body: [[{ text: 'Position', bold: true }, ...headings], ...rows],
        },
      },
      { layout: 'noBorders', table: { widths: ['*', 75], body: totals(invoice) } },
      ...invoice.notes.slice(0, 20).map((text) => ({ text: text.slice(0, 2000), marginTop: 6 })),
    ],
  });
}

function party(label: string, { name, street, postcode, town, vatId }: InvoiceParty): Content {
  const place = [postcode, town].filter(Boolean).join(' ');
  const lines = [name, street, place, vatId].flatMap((line) => line || []);
  return { stack: [{ text: label, bold: true }, ...lines] };
}

function facts({ date, deliveryDate, dueDate, iban, discounts }: Invoice): Content {
  const dates = Object.entries({ Datum: date, Leistung: deliveryDate, Fällig: dueDate });
  return {
    stack: [
      ...dates.flatMap(([label, day]) => (day ? `${label}: ${formatDate(day, 'de')}` : [])),
      ...discounts.map(
        ({ days, percent }) => `Skonto: ${formatNumber(percent, 'de')} % in ${days} Tagen`,
      ),
      iban ? `IBAN: ${iban}` : '',
    ],
  };
}

function totals(invoice: Invoice): TableCell[][] {
  const row = (label: string, amount: Money | undefined, bold = false): TableCell[][] =>
    amount && (bold || !amount.isZero()) ? [[right(label, bold), right(money(amount), bold)]] : [];
  return [
    ...row('Netto', invoice.net),
    ...invoice.vat.flatMap(({ rate, base, tax }) =>
      row(`${formatNumber(rate, 'de')} % von ${money(base)}`, tax),
    ),
    ...row('Andere Abgaben', invoice.otherTax),
    ...row(`Brutto ${invoice.currency}`, invoice.gross, true),
    ...row('Schon bezahlt', invoice.prepaid),
    ...row('Rundung', invoice.rounding),
    ...row('Zu zahlen', invoice.payable?.equals(invoice.gross) ? undefined : invoice.payable),
  ];
}
