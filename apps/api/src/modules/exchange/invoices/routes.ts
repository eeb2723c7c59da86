import { invoiceApi, ROWS_LISTED, type InvoiceDetail } from '@kontor/contracts/exchange';
import type { Context } from '#platform/context';
import { idCursor, toPage } from '#platform/database';
import { toFieldProblem } from '#platform/errors';
import { Download, route } from '#platform/http';
import { bookInvoice, holdWaitingInvoice, proposedHead, XML_FILE } from './booking.ts';
import { inspect } from './importer.ts';
import { findInvoices, getInvoice } from './inbox.ts';
import { reviewInvoice, totalsWarning } from './review.ts';

export const invoiceRoutes = [
  route(invoiceApi.list, async (context, { query }) => {
    const invoices = await findInvoices(context, { id: { lt: idCursor(query) } }, query.limit + 1);
    return toPage(invoices, query, ({ id }) => id);
  }),

  route(invoiceApi.get, (context, { params }) => describeInvoice(context, params.invoiceId)),

  route(invoiceApi.content, async (context, { params }) => {
    const { name, attachment, content } = await getInvoice(context, params.invoiceId);
    const stem = name.replace(/\.(xml|pdf)$/i, '');
    return attachment
      ? new Download(`${stem}.pdf`, 'application/pdf', content)
      : new Download(`${stem}.xml`, XML_FILE.mediaType, content);
  }),

  route(invoiceApi.book, (context, { params, body }) =>
    bookInvoice(context, params.invoiceId, body),
  ),

  route(invoiceApi.remove, async (context, { params }) => {
    const { db, companyId } = context;
    const { listed } = await holdWaitingInvoice(context, params.invoiceId);
    await db.incomingInvoice.deleteMany({ where: { companyId, id: listed.id } });
  }),
];

async function describeInvoice(context: Context, id: string): Promise<InvoiceDetail> {
  const { invoice, listed } = await getInvoice(context, id);
  const { supplier, splits, warnings } = await reviewInvoice(context, invoice, id);
  const { seller, buyer, deliveryDate, dueDate, iban } = invoice;
  const lines = [...invoice.lines.slice(0, ROWS_LISTED), ...invoice.adjustments];
  // Once it is booked, the duplicate on the supplier's account is its own voucher.
  const pending = warnings.filter(({ code }) => !listed.voucherId || code !== 'invoice-duplicate');
  return {
    ...listed,
    from: seller,
    to: buyer,
    deliveryDate,
    dueDate,
    iban,
    lines: lines.map((line) => ({ ...line, net: line.net?.toString() })),
    vat: inspect(invoice).vat,
    prepaid: invoice.prepaid?.toString(),
    rounding: invoice.rounding?.toString(),
    payable: invoice.payable?.toString(),
    discounts: [...invoice.discounts],
    notes: [...invoice.notes],
    warnings: [...totalsWarning(invoice), ...pending].map((warning) =>
      toFieldProblem(warning, context.language),
    ),
    proposal: {
      ...proposedHead(invoice),
      supplier: supplier?.number ?? null,
      splits: splits.map(({ account, net, taxCode, taxAmount }) => ({
        account,
        net: net.toString(),
        taxCode,
        taxAmount: taxAmount?.toString() ?? null,
      })),
    },
  };
}
