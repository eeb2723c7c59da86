import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import { GERMAN_COMPANY } from '../datev/example-files.ts';

const office = await sharedOffice();
const YEAR = { from: '2026-01', to: '2026-12' };
const DATEV = { ...YEAR, consultant: 1001, client: 7, openingBalances: true };

const AUSTRIA = {
  company: { vatId: 'ATU00000006' },
  partners: { customer: '200001', supplier: '300001', vatId: 'DE000000028' },
  accounts: { bank: '2800', sales: '4000', reduced: '4001', goods: '5010', office: '7600' },
  more: { equity: '9000', opening: '9800', machine: '0400', loan: '3800', other: '4850' },
  codes: { out: 'U20', in: 'V20', low: 'V10', eu: 'IG20', service: 'EL20', own: 'UEV20' },
};
const GERMANY = {
  company: { ...GERMAN_COMPANY, vatId: 'DE000000028' },
  partners: { customer: '10001', supplier: '70001', vatId: 'ATU00000006' },
  accounts: { bank: '1200', sales: '8400', reduced: '8300', goods: '3400', office: '4930' },
  more: { equity: '0800', opening: '9000', machine: '0210', loan: '0630', other: '2709' },
  codes: { out: 'U19', in: 'V19', low: 'V7', eu: 'IG19', service: 'EL19', own: 'UEV19' },
};

/** A year with everything that is hard to say in pairs of accounts. */
async function keptBooks({ company: fields, partners, accounts, more, codes }: typeof AUSTRIA) {
  const company = await office.newCompany({ ...fields, fiscalYearStart: '2025-01-01' });
  await company.post('/fiscal-years', { start: '2026-01-01' });
  const { customer, supplier, vatId } = partners;
  const { bank, sales, reduced, goods, office: costs } = accounts;
  await company.post('/partners', { number: customer, kind: 'customer', name: 'Şahin; "Söhne"' });
  await company.post('/partners', { number: supplier, kind: 'supplier', name: 'Holz', vatId });
  for (const number of Object.values(more)) {
    await company.send('POST', '/accounts', { number, name: 'Sonstiges' });
  }
  const post = (head: string, fields: object = {}) => {
    const [type, number, date, account, contraAccount, amount, taxCode] = head.split(' ');
    const contra = contraAccount === '-' ? {} : { contraAccount };
    const entry = { type, number, date, account, ...contra, amount, taxCode, ...fields };
    return company.post('/vouchers', entry);
  };
  const gross = (at: string, de: string) => (codes.out === 'U20' ? at : de);

  await post(`SV EB 2025-01-01 ${bank} ${more.equity} 35000.00`);
  await post(`AR R0 2025-11-03 ${customer} ${sales} 500.00`);
  await post(`AR R1 2026-01-10 ${customer} - ${gross('230.00', '226.00')}`, {
    splits: [
      { account: sales, net: '100.00' },
      { account: reduced, net: '100.00' },
    ],
  });
  await post(`AR R2 2026-01-12 ${customer} ${sales} 1000.03`, { dueDate: '2026-02-11' });
  await post(`AG G1 2026-01-13 ${customer} ${sales} 50.00`);
  const { items } = await company.get(`/open-items?account=${customer}`);
  await post(`EZ B1 2026-01-20 ${customer} ${bank} ${gross('1155.43', '1151.43')}`, {
    clearing: [
      { openItemId: items[1].id, amount: gross('225.40', '221.40'), discount: '4.60' },
      { openItemId: items[2].id, amount: '980.03', discount: '20.00' },
      { openItemId: items[3].id, amount: '50.00' },
    ],
  });
  const stated = { taxAmount: gross('19.98', '19.13') };
  await post(`ER E1 2026-01-30 ${supplier} ${goods} 120.00 ${codes.in}`, stated);
  await post(`ER E2 2026-01-31 ${supplier} ${goods} 110.00 ${codes.low}`, {
    postingDate: '2026-02-02',
  });
  await post(`ER E3 2026-02-03 ${supplier} ${costs} 333.33 ${codes.eu}`);
  await post(`ER E4 2026-02-04 ${supplier} ${costs} 200.00 ${codes.service}`);
  await post(`ER E5 2026-02-04 ${supplier} ${costs} 250.00 ${codes.in}`, {
    currency: 'CHF',
    exchangeRate: '1.25',
  });
  await post(`KO K1 2026-02-05 ${costs} ${bank} 11.00 ${codes.low}`);
  await post(`BB U1 2026-02-06 ${more.machine} ${more.loan} 6000.00 ${codes.in}`);
  await post(`BB U2 2026-02-07 ${more.equity} ${more.other} 60.00 ${codes.own}`);
  await post(`BB U3 2026-02-08 ${sales} ${reduced} 10.00`, { taxCode: null });
  const wrong = await post(`AR R3 2026-03-02 ${customer} ${sales} 77.77`);
  await company.run(`/batches/${wrong.batchId}/close`);
  await company.post(`/vouchers/${wrong.id}/reverse`, {});
  return company;
}

async function figuresOf(company: Client) {
  const { rows } = await company.get('/reports/trial-balance?from=2026-01&to=2026-12');
  const returns = [];
  for (const month of ['2026-01', '2026-02', '2026-03']) {
    returns.push((await company.get(`/reports/vat-boxes?from=${month}&to=${month}`)).rows);
  }
  const used = rows.filter((row: Record<string, string>) => row.closing !== '0.00');
  return { returns, balances: used.map(({ name: _name, ...row }: { name: string }) => row) };
}

async function openNumbers(company: Client, account: string) {
  const { items } = await company.get(`/open-items?account=${account}`);
  return items.map((item: Record<string, string>) => `${item.number} ${item.openAmount}`);
}

const contentOf = (company: Client, { id }: { id: string }) =>
  company.download(`/files/${id}/content`);

describe('a German year through DATEV', async () => {
  const source = await keptBooks(GERMANY);
  const { items } = await source.get('/vouchers');
  await source.post(`/receipts?name=R3.pdf&voucherId=${items[1].id}`, Buffer.from('%PDF-1.7'));
  const { files, notes } = await source.run('/exports/datev', { ...DATEV, receipts: true });

  test('gives the same trial balance, VAT returns and open items', async () => {
    const target = await office.newCompany(GERMANY.company);
    for (const file of [files[2], files[1], files[0]]) {
      await target.run('/imports', await contentOf(source, file));
    }
    expect(await figuresOf(target)).toEqual(await figuresOf(source));
    expect(await openNumbers(target, '10001')).toEqual(['R0 500.00']);
    expect((await target.get('/partners')).items[0].name).toBe('Sahin; "Söhne"');
  });

  test('states amounts, keys and items as DATEV expects them', async () => {
    const lines = (await contentOf(source, files[0])).toString('latin1').split('\r\n');
    const rowsOf = (number: string) =>
      lines
        .map((line) => line.replaceAll('"', '').split(';'))
        .filter((fields) => fields[10] === number)
        .map((fields) => [1, 2, 7, 8, 9, 13, 43, 117, 118].map((at) => fields[at - 1]).join('|'));

    expect(lines[0]?.split(';')).toHaveLength(31);
    expect(lines[1]?.split(';')).toHaveLength(125);
    expect(rowsOf('R2')).toEqual([
      '1000,03|S|10001|8400||||11022026|',
      '980,03|H|10001|1200|||||',
      '20,00|H|10001|8736|||||',
    ]);
    expect(rowsOf('E1')).toEqual(['120,00|H|70001|3400|||||', '0,03|H|1576|3400|40||||']);
    expect(rowsOf('E4')).toEqual(['200,00|H|70001|4930|94||7||']);
    expect(rowsOf('R3')).toEqual(['77,77|S|10001|8400|||||', '77,77|H|10001|8400|||||1']);
    expect(notes.join()).toContain('UEV19');
  });

  test('takes the receipts along, in a file that is no bank statement', async () => {
    const archive = await contentOf(source, files[3]);
    const [, id] = /BEDI ""([\w-]+)/.exec((await contentOf(source, files[0])).toString()) ?? [];
    expect(archive.toString()).toContain(`guid="${id}"`);
    expect((await source.refusal('POST', '/imports/preview', archive)).code).toBe(
      'import-file-unknown',
    );
  });

  test('refuses two fiscal years at once, and the other country’s format', async () => {
    const twoYears = await source.refusal('POST', '/exports/datev', { ...DATEV, from: '2025-12' });
    expect(twoYears.code).toBe('export-period-invalid');
    expect((await source.refusal('POST', '/exports/bmd', YEAR)).code).toBe(
      'bmd-company-not-austrian',
    );
  });
});

describe('an Austrian year through BMD', async () => {
  const source = await keptBooks(AUSTRIA);

  test.each([
    ['ntcs', '0;200001;4000;2;12.01.2026;12.01.2026;AR;1;20;1;1000,03;-166,67;;;R2;30;;;;E;A'],
    ['5.5', '0;200001;4000;2;20260112;20260112;AR;1;20;3;1000,03;-166,67;;;R2;30;;;;E;A'],
  ])('%s gives the same trial balance, VAT returns and open items', async (dialect, invoice) => {
    const { files } = await source.run('/exports/bmd', { ...YEAR, dialect, openingBalances: true });
    const file = await contentOf(source, files[0]);
    const target = await office.newCompany(AUSTRIA.company);
    await target.run('/imports?createAccounts=true', file);

    expect(file.toString().split('\r\n')).toContain(invoice);
    expect(await figuresOf(target)).toEqual(await figuresOf(source));
    expect(await openNumbers(target, '200001')).toEqual(['R0 500.00']);
  });
});
