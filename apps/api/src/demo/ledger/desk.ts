// What the joinery's bookkeeper keeps at hand: cost centres, templates, rates and receipts.

import { firstDayOf, formatDate, lastDayOf, shiftMonth } from '@kontor/domain/calendar';
import { renderPdf } from '@kontor/formats/pdf';
import { createDimensions, createPartners } from '#modules/companies';
import {
  addExchangeRates,
  createStandardText,
  createTemplate,
  enterVoucher,
  storeReceipt,
} from '#modules/ledger';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, LAST_MONTH, type Chapter } from '../chapter.ts';
import { FITTING, OFFICE, WORKSHOP } from '../cost-centres.ts';
import { pick } from '../invented.ts';

/** The cost objects of the two largest customers. */
export const ORDERS: Record<string, string> = { 200001: 'A-ALM', 200002: 'A-TRAUN' };

const SWISS_CUSTOMER = '200007';
/** Each is paid in the month after. */
const SWISS_INVOICE_MONTHS = ['2025-12', '2026-04', LAST_MONTH];

/** Its hotel bill carries German VAT, which is claimed back there. */
const TRADE_FAIR_MONTH = '2026-03';

export const deskChapter: Chapter = {
  async begin(context) {
    await createDimensions(context, 'branch', [{ code: '01', name: 'Wels' }]);
    await createDimensions(context, 'costCentre', [
      { code: WORKSHOP, name: 'Werkstatt', functionalArea: 'production' },
      { code: FITTING, name: 'Montage', functionalArea: 'production' },
      { code: OFFICE, name: 'Verwaltung', functionalArea: 'administration' },
    ]);
    await createDimensions(context, 'costObject', [
      { code: 'A-ALM', name: 'Umbau Hotel Almblick' },
      { code: 'A-TRAUN', name: 'Wohnanlage Traunfeld' },
    ]);
    await createStandardText(context, { code: '1', text: 'Teilrechnung laut Auftrag' });
    await createStandardText(context, { code: '2', text: 'Kleinmaterial Werkstatt' });
    await createTemplates(context);
    const swiss = {
      name: 'Chalet Interieur Zuoz AG',
      street: 'Via Maistra 9',
      postcode: '7524',
      town: 'Zuoz',
      country: 'CH',
      currency: 'CHF',
    };
    await createPartners(context, [
      { ...swiss, number: SWISS_CUSTOMER, kind: 'customer', netDays: 30 },
    ]);
  },

  async month(context, month) {
    const rate = `0.9${pick(month, 200, 600)}`;
    await addExchangeRates(context, [{ currency: 'CHF', date: firstDayOf(month), rate }]);

    const inFrancs = { account: SWISS_CUSTOMER, amount: '8400.00', date: `${month}-12` };
    if (SWISS_INVOICE_MONTHS.includes(month)) {
      const text = 'Arvenstube, Lieferung in die Schweiz';
      await enterVoucher(context, {
        ...inFrancs,
        type: 'AR',
        number: `CH-${month.slice(5)}`,
        contraAccount: '4200',
        text,
      });
    }
    const invoiced = shiftMonth(month, -1);
    if (SWISS_INVOICE_MONTHS.includes(invoiced)) {
      await enterVoucher(context, {
        ...inFrancs,
        type: 'EZ',
        number: `BK-${month.slice(5)}`,
        contraAccount: BANK_ACCOUNT,
        text: `Zahlung CH-${invoiced.slice(5)}`,
      });
    }
    if (month === TRADE_FAIR_MONTH) {
      await enterVoucher(context, {
        type: 'KO',
        number: 'KK-1',
        date: `${month}-09`,
        account: '7340',
        contraAccount: '3180',
        amount: '856.00',
        taxCode: 'VDE7',
        costCentre: OFFICE,
        text: 'Hotel zur Handwerksmesse München',
      });
    }
    if (month === LAST_MONTH) await dropReceipt(context);
  },
};

async function createTemplates(context: Context): Promise<void> {
  const paid = { type: 'KO', contraAccount: BANK_ACCOUNT, taxCode: 'V20' };
  await createTemplate(context, {
    keyword: 'Tanken',
    name: 'Treibstoff Montagebus',
    entry: { ...paid, account: '7330', text: 'Treibstoff', costCentre: FITTING },
  });
  await createTemplate(context, {
    keyword: 'Miete',
    name: 'Miete Werkstatt',
    entry: {
      ...paid,
      account: '7400',
      amount: '3480.00',
      text: 'Miete Werkstatt {Monat}',
      costCentre: WORKSHOP,
    },
    nextDate: firstDayOf(shiftMonth(LAST_MONTH, 1)),
  });
}

/** An invoice that waits in the inbox to be entered. */
async function dropReceipt(context: Context): Promise<void> {
  const amounts = [
    ['Topfscharniere, 200 Stück', '540,00'],
    ['Umsatzsteuer 20 %', '108,00'],
    ['Rechnungsbetrag in Euro', '648,00'],
  ];
  const pdf = await renderPdf({
    pageSize: 'A5',
    defaultStyle: { fontSize: 12 },
    content: [
      { text: 'Beschläge Rathmoser e. U.', fontSize: 18, bold: true },
      { text: `Rechnung R9120 vom ${formatDate(lastDayOf(LAST_MONTH), 'de')}`, margin: [0, 24] },
      { table: { widths: ['*', 'auto'], body: amounts }, layout: 'lightHorizontalLines' },
    ],
  });
  await storeReceipt(context, { name: 'Rathmoser R9120.pdf', content: Buffer.from(pdf) });
}
