// The invoices behind a claim for VAT paid in another EU state (Directive 2008/9/EC, Art. 8).

import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport } from '#platform/reports';
import { stagedNote } from '../returns/line-report.ts';

type Invoice = Record<'voucherId' | 'date' | 'number' | 'text' | 'taxCode', string> &
  Record<'rate' | 'base' | 'tax', string> &
  Record<'supplier' | 'vatId' | 'currency' | 'foreignTax', string | null> & { hasReceipt: boolean };

const DEADLINE = wording(
  'Der Antrag ist bis zum 30. September des Folgejahres bei FinanzOnline oder beim BZSt zu stellen.',
  'The claim is due by 30 September of the next year, through FinanzOnline or the BZSt.',
);
const MISSING = wording('fehlt', 'missing');

export const foreignVat = defineReport({
  key: 'foreign-vat',
  title: wording('Vorsteuererstattung', 'Foreign VAT refund'),
  description: wording(
    'Die Rechnungen mit ausländischer Vorsteuer, nach Land, für den Erstattungsantrag',
    'The invoices with foreign input VAT, by country, for the refund claim',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: MONTH_RANGE,
  async rows(context, range) {
    const { language } = context;
    return (await loadInvoices(context, range))
      .map(({ foreignTax, currency, hasReceipt, ...invoice }) => ({
        ...invoice,
        country: countryOf(invoice.taxCode, language),
        supplier: invoice.supplier ?? invoice.text,
        base: Money.of(invoice.base),
        tax: Money.of(invoice.tax),
        foreignTax: foreignTax && `${formatMoney(foreignTax, language)} ${currency}`,
        receipt: hasReceipt ? null : MISSING[language],
      }))
      .sort((a, b) => a.country.localeCompare(b.country));
  },
  group: ({ country }) => country,
  columns: {
    date: { label: wording('Datum', 'Date'), type: 'date' },
    number: {
      label: wording('Rechnung', 'Invoice'),
      type: 'text',
      width: 14,
      link: ({ voucherId }) => ({ target: 'voucher', key: voucherId }),
    },
    supplier: { label: wording('Lieferant', 'Supplier'), type: 'text', width: 28 },
    vatId: { label: wording('UID-Nummer', 'VAT ID'), type: 'text', width: 15 },
    receipt: { label: wording('Datei', 'File'), type: 'text', width: 7 },
    rate: { label: wording('Satz %', 'Rate %'), type: 'number', width: 7 },
    base: { label: wording('Netto', 'Net'), type: 'money', total: true },
    tax: { label: wording('Steuer', 'Tax'), type: 'money', total: true },
    foreignTax: { label: wording('In Währung', 'In currency'), type: 'text', width: 14 },
  },
  notes: async (context, range) => [DEADLINE, ...(await stagedNote(context, range))],
});

/** Such a code names its country after the V, as `VDE19` does. Any other stands for itself. */
function countryOf(taxCode: string, language: Language): string {
  const [, region] = /^V([A-Z]{2})/.exec(taxCode) ?? [];
  return (region && new Intl.DisplayNames(language, { type: 'region' }).of(region)) || taxCode;
}

/** One row for each voucher and rate. A discount is a row of its own, which lowers the claim. */
function loadInvoices(
  { db, companyId }: Context,
  { from, to }: { from: string; to: string },
): Promise<Invoice[]> {
  return db.$queryRaw<Invoice[]>`
    SELECT "voucherId", voucher.date::text, coalesce(reference, voucher.number) AS number,
      voucher.text, taxed."taxCode", trim_scale("taxRate")::text AS rate, base::text, tax::text,
      voucher.currency, round(tax * "exchangeRate", 2)::text AS "foreignTax",
      account.name AS supplier, partner."vatId",
      EXISTS (
        SELECT FROM "Receipt" WHERE "companyId" = ${companyId}::uuid AND "voucherId" = voucher.id
      ) AS "hasReceipt"
    FROM (
      SELECT "voucherId", "taxCode", "taxRate",
        sum(CASE side WHEN 'debit' THEN amount ELSE -amount END) AS base,
        sum(CASE side WHEN 'debit' THEN "taxAmount" ELSE -"taxAmount" END) AS tax
      FROM "Line"
      WHERE "companyId" = ${companyId}::uuid
        AND "postingDate" BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date
        AND "taxCode" IN (
          SELECT code FROM "TaxCode"
          WHERE "companyId" = ${companyId}::uuid AND "taxCase" = 'foreign-input-vat')
      GROUP BY 1, 2, 3
    ) taxed
    JOIN "Voucher" voucher ON voucher."companyId" = ${companyId}::uuid AND id = "voucherId"
    LEFT JOIN "Partner" partner
      ON partner."companyId" = voucher."companyId" AND partner.number = voucher.account
    LEFT JOIN "Account" account
      ON account."companyId" = partner."companyId" AND account.number = partner.number
    ORDER BY voucher.date, "voucherId", "taxRate"`;
}
