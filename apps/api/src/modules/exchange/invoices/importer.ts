import type { FileContents } from '@kontor/contracts/exchange';
import { formatDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Invoice, InvoiceLine } from '@kontor/domain/exchange';
import { formatMoney } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { mayBeInvoice, readInvoice } from '@kontor/formats/e-invoice';
import { CERTAIN, defineImporter, sampleOf } from '#platform/imports';
import { VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { checksumOf, findInvoices, storeInvoice } from './inbox.ts';
import { reviewInvoice, totalsWarning } from './review.ts';

const receivedBefore = defineError(
  'invoice-received-before',
  () =>
    wording(
      'Diese Datei wurde schon importiert. Sie finden sie unter „E-Rechnungen“.',
      'This file has been imported already. You will find it under “E-invoices”.',
    ),
  'conflict',
);

export const invoiceImporter = defineImporter({
  format: 'e-invoice',
  title: wording('E-Rechnung', 'E-invoice'),
  ...VOUCHER_RIGHTS,
  repeatable: true,
  async recognise({ bytes }) {
    if (!mayBeInvoice(bytes)) return 0;
    // A PDF without an invoice is refused now, not by the job.
    await readInvoice(bytes);
    return CERTAIN;
  },
  async read({ bytes }) {
    const { invoice } = await readInvoice(bytes);
    return { invoice, bytes, rows: [{ line: 1 }], errors: [], warnings: totalsWarning(invoice) };
  },
  inspect: ({ invoice }) => ({ invoice: inspect(invoice) }),

  async preview(context, { invoice, bytes }, options) {
    const { language } = context;
    const { number, date, seller, gross, currency } = invoice;
    const earlier = await findInvoices(context, { sha256: checksumOf(bytes) });
    const lines = [...invoice.lines, ...invoice.adjustments];
    return {
      faults: [],
      obstacles: earlier.length > 0 ? [receivedBefore()] : [],
      warnings: (await reviewInvoice(context, invoice)).warnings,
      facts: [
        { label: wording('Lieferant', 'Supplier'), value: seller.name },
        { label: wording('Nummer', 'Number'), value: number },
        { label: wording('Datum', 'Date'), value: formatDate(date, language) },
        { label: wording('Brutto', 'Gross'), value: `${formatMoney(gross, language)} ${currency}` },
      ],
      sample: sampleOf<InvoiceLine & { line: number }>(
        lines.map((item, index) => ({ ...item, line: index + 1 })),
        [
          { label: wording('Position', 'Item'), value: ({ text }) => text },
          { label: wording('Menge', 'Quantity'), type: 'number', value: (item) => item.quantity },
          { label: wording('USt %', 'VAT %'), type: 'number', value: ({ rate }) => rate },
          { label: wording('Netto', 'Net'), type: 'money', value: ({ net }) => net?.toString() },
        ],
      ),
      async run() {
        const file = { name: options.name || number.slice(0, 60).toWellFormed(), content: bytes };
        const link = { target: 'e-invoice', key: await storeInvoice(context, invoice, file) };
        return { links: [{ label: wording('Rechnung buchen', 'Book the invoice'), link }] };
      },
    };
  },
});

export function inspect(invoice: Invoice): NonNullable<FileContents['invoice']> {
  const { kind, number, date, currency, seller, gross } = invoice;
  const vat = invoice.vat.map(({ rate, base, tax }) => ({
    rate,
    base: base.toString(),
    tax: tax?.toString() ?? null,
  }));
  return { kind, number, date, currency, seller: seller.name, gross: gross.toString(), vat };
}
