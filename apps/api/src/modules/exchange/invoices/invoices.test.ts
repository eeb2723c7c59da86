import { hasReference, readReference } from '@kontor/domain/testing';
import { ublInvoice } from '@kontor/formats/e-invoice/testing';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import { GERMAN_COMPANY } from '../datev/example-files.ts';

const office = await sharedOffice();

async function receive(company: Client, file: Buffer) {
  const { links } = await company.run('/imports?name=Rechnung.xml', file);
  return company.get(`/e-invoices/${links[0].link.key}`);
}

function book(
  company: Client,
  { id, proposal }: Awaited<ReturnType<typeof receive>>,
  ...accounts: string[]
) {
  const splits = proposal.splits.map((split: object, at: number) => ({
    ...split,
    account: accounts[at] ?? accounts[0],
  }));
  return company.post(`/e-invoices/${id}/book`, { splits });
}

const codesOf = ({ warnings }: { warnings: { code: string }[] }) =>
  warnings.map(({ code }) => code);

test('an inspection shows the invoice as stated', async () => {
  expect(await office.admin.post('/file-inspections', ublInvoice())).toEqual({
    format: 'e-invoice',
    warnings: [],
    invoice: {
      kind: 'invoice',
      number: 'RE-4711',
      date: '2026-03-02',
      currency: 'EUR',
      seller: 'Büro Höller GmbH',
      gross: '174.99',
      vat: [
        { rate: '20', base: '100.00', tax: '19.99' },
        { rate: '10', base: '50.00', tax: '5.00' },
      ],
    },
  });
});

test('the first invoice creates its supplier, and the next finds it and its accounts', async () => {
  const company = await office.newCompany();
  const first = await receive(company, ublInvoice());
  expect(first).toMatchObject({ warnings: [], proposal: { supplier: null } });
  const voucher = await book(company, first, '7600', '5010');

  expect(await company.balances()).toEqual({
    2500: '19.99',
    2501: '5.00',
    3300: '-174.99',
    5010: '50.00',
    7600: '100.00',
  });
  expect((await company.get('/partners')).items).toMatchObject([
    { name: 'Büro Höller GmbH', town: 'Wels', vatId: 'ATU00000006', iban: 'AT611904300234573201' },
  ]);
  expect((await company.get(`/open-items?account=${voucher.account}`)).items).toMatchObject([
    { number: 'RE-4711', dueDate: '2026-04-01', discountUntil: '2026-03-12', discountPercent: '2' },
  ]);
  const { receipts } = await company.get(`/vouchers/${voucher.id}`);
  expect(receipts).toMatchObject([{ name: 'Rechnung.pdf' }, { name: 'Rechnung.xml' }]);
  expect(await company.download(`/receipts/${receipts[1].id}/content`)).toEqual(ublInvoice());
  expect((await company.refusal('DELETE', `/e-invoices/${first.id}`)).code).toBe('invoice-booked');
  expect((await company.job('/imports', ublInvoice())).problem?.code).toBe(
    'invoice-received-before',
  );

  const again = await receive(
    company,
    ublInvoice({ iban: 'DE89370400440532013000', gross: '175.99' }),
  );
  expect(codesOf(again)).toEqual([
    'invoice-totals-differ',
    'invoice-duplicate',
    'invoice-iban-differs',
  ]);
  expect(again.proposal).toMatchObject({
    supplier: voucher.account,
    splits: [{ account: '7600' }, { account: '5010' }, { net: '1.00', taxCode: null }],
  });
});

test('an invoice whose voucher is discarded waits again', async () => {
  const company = await office.newCompany();
  const invoice = await receive(company, ublInvoice());
  await company.delete(`/vouchers/${(await book(company, invoice, '7600')).id}`);
  expect((await company.get('/e-invoices')).items).toMatchObject([{ voucherId: null }]);

  const { id } = await book(company, invoice, '5010');
  expect((await company.get('/e-invoices')).items).toMatchObject([{ voucherId: id }]);
  expect((await company.get('/receipts')).items).toEqual([]);
});

test.each([
  ['a credit note', { root: 'CreditNote' }, 'EG', ['V20', 'V10']],
  ['a correction', { gross: '-12', vat: [['S', '20', '-10', '-2']] }, 'EG', ['V20']],
  ['EU goods', { vatId: 'DE000000028', gross: '10', vat: [['K', '0', '10', '0']] }, 'ER', ['IG20']],
  [
    'an EU service',
    { vatId: 'DE000000028', gross: '10', vat: [['AE', '0', '10', '0']] },
    'ER',
    ['EL20'],
  ],
  [
    'German VAT',
    { vatId: 'DE000000028', gross: '119', vat: [['S', '19', '100', '19']] },
    'ER',
    ['VDE19'],
  ],
  [
    'French VAT',
    { vatId: 'FR11999999998', gross: '12', vat: [['S', '20', '10', '2']] },
    'ER',
    [null],
  ],
])('%s gets its type and tax code', async (_name, changes, type, taxCodes) => {
  const company = await office.newCompany({ vatId: 'ATU00000006' });
  const invoice = await receive(company, ublInvoice(changes));
  expect(invoice.proposal.splits).toMatchObject(taxCodes.map((taxCode) => ({ taxCode })));
  expect(await book(company, invoice, '7600')).toMatchObject({ type });
});

test.skipIf(!hasReference).each([
  [
    'zugferd/en16931-allowances.pdf',
    2018,
    { 1571: '9.06', 1576: '12.24', 1600: '-215.07', 4930: '193.77' },
  ],
  [
    'zugferd/en16931-correction.pdf',
    2018,
    { 1571: '-0.20', 1576: '-0.92', 1600: '8.79', 4930: '-7.67' },
  ],
  ['xrechnung-ubl/01.17a.xml', 2016, { 1571: '22.04', 1600: '-336.91', 4930: '314.87' }],
])('%s is booked as stated', async (name, year, balances) => {
  const company = await office.newCompany({ ...GERMAN_COMPANY, fiscalYearStart: `${year}-01-01` });
  await book(company, await receive(company, readReference(`formats/${name}`)), '4930');
  expect(await company.balances(`from=${year}-01&to=${year}-12`)).toEqual(balances);
});
