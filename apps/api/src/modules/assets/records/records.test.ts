import type { Plan } from '@kontor/contracts/assets';
import { describe, expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const books = await office.newCompany();

const car = {
  name: 'Pkw',
  assetClass: 'car',
  account: '0630',
  cost: '24000.00',
  acquired: '2026-02-02',
  tax: { method: 'linear', lifeYears: 6 },
};

const amountsOf = ({ years }: Plan) => years.map(({ depreciation }) => depreciation);

describe('the asset record', () => {
  test('takes the next free number, after those typed by hand', async () => {
    const own = await office.newCompany();
    const numbers = [];
    for (const number of ['0007', undefined, 'Halle-2', undefined]) {
      numbers.push((await own.post('/assets', { ...car, number })).number);
    }
    expect(numbers).toEqual(['0007', '0008', 'Halle-2', '0009']);
    const { errors } = await own.refusal('POST', '/assets', { ...car, number: '0008' });
    expect(errors).toMatchObject([{ path: 'number', code: 'already-taken' }]);
  });

  test("gives the commercial book the tax book's entries, but not its legal life", async () => {
    const { id } = await books.post('/assets', car);
    const firstYear = async (book: string) =>
      amountsOf(await books.get(`/assets/${id}/plan?book=${book}`))[0];
    expect([await firstYear('tax'), await firstYear('commercial')]).toEqual(['3000.00', '4000.00']);
  });

  test('logs a change and refuses a stale one', async () => {
    const { id, version } = await books.post('/assets', car);
    const change = { version, tax: { method: 'linear', lifeYears: '10' } };
    await books.patch(`/assets/${id}`, change);
    expect((await books.refusal('PATCH', `/assets/${id}`, change)).code).toBe('version-stale');
    const [latest] = (await books.get(`/changes?subject=asset&key=${id}`)).items;
    expect(latest.fields).toMatchObject([{ field: 'lifeYears', before: '6', after: '10' }]);
  });

  test('is corrected field by field, each time with a new plan', async () => {
    const machine = { ...car, assetClass: 'movable', tax: { method: 'linear', lifeYears: 3 } };
    const { id } = await books.post('/assets', machine);
    const valued = (fields: object) => ({ tax: { ...machine.tax, ...fields } });
    const corrections = [
      [{ cost: '30000.00' }, [10000, 10000, 10000]],
      [{ acquired: '2026-07-01', inService: '2026-08-03' }, [5000, 10000, 10000, 5000]],
      [valued({ firstYearRule: 'full-year', scrapValue: '3000.00' }), [9000, 9000, 9000]],
      [valued({ firstYearRule: 'full-year', stopValue: '3000.00' }), [10000, 10000, 7000]],
      [valued({ firstYearRule: 'full-year', annualAmount: '12000.00' }), [12000, 12000, 6000]],
      [{ tax: { method: 'stepped', steps: '60; 40', firstYearRule: 'full-year' } }, [18000, 12000]],
    ] as const;
    for (const [index, [change, amounts]] of corrections.entries()) {
      await books.patch(`/assets/${id}`, { ...change, version: index + 1 });
      expect(amountsOf(await books.get(`/assets/${id}/plan`)).map(Number)).toEqual(amounts);
    }
  });

  test('keeps the rules that it started under when the settings change', async () => {
    const late = { ...car, assetClass: 'movable', acquired: '2026-10-01' };
    const before = await books.post('/assets', late);
    await books.patch('/asset-settings', { firstYearRule: 'monthly', version: 1 });
    const after = await books.post('/assets', late);
    await books.post('/assets/recalculate');
    await books.patch('/asset-settings', { firstYearRule: 'half-year', version: 2 });
    const firstYear = async ({ id }: { id: string }) =>
      amountsOf(await books.get(`/assets/${id}/plan`))[0];
    expect([await firstYear(before), await firstYear(after)]).toEqual(['2000.00', '1000.00']);
  });

  test('takes what it leaves out from its group, which then cannot be deleted', async () => {
    const customFields = [{ name: 'Hostname' }, { name: 'Netz', value: 'Büro' }];
    const group = { code: 'edv', name: 'EDV', account: '0620', lifeYears: 3, customFields };
    await books.post('/asset-groups', group);
    const asset = await books.post('/assets', {
      name: 'Server',
      groupCode: 'EDV',
      cost: '900.00',
      acquired: '2026-01-05',
    });
    expect(asset).toMatchObject({
      account: '0620',
      tax: { method: 'linear', lifeYears: '3' },
      customFields: [
        { name: 'Hostname', value: '' },
        { name: 'Netz', value: 'Büro' },
      ],
    });
    expect((await books.refusal('DELETE', '/asset-groups/EDV')).code).toBe('asset-group-in-use');
  });

  test('a sub-asset is numbered below its main asset and ends with it', async () => {
    const own = await office.newCompany();
    await own.patch('/asset-settings', { subDigits: 2, version: 1 });
    const tax = { method: 'linear', lifeYears: 4 };
    const main = await own.post('/assets', {
      ...car,
      assetClass: 'movable',
      number: '32000800',
      acquired: '2024-03-01',
      tax,
    });
    const part = await own.post('/assets', {
      name: 'Anbau',
      mainId: main.id,
      cost: '900.00',
      acquired: '2026-09-01',
    });
    expect(part.number).toBe('32000801');
    expect(amountsOf(await own.get(`/assets/${part.id}/plan`))).toEqual(['300.00', '600.00']);

    await own.patch(`/assets/${main.id}`, {
      version: 1,
      tax: { ...tax, lifeYears: 5 },
      adjustSubAssets: true,
    });
    expect(amountsOf(await own.get(`/assets/${part.id}/plan`))).toEqual([
      '180.00',
      '360.00',
      '360.00',
    ]);
    expect((await own.post('/assets', car)).number).toBe('32000900');
  });

  test('is proposed from the voucher that buys it', async () => {
    await books.post('/partners', {
      number: '300001',
      kind: 'supplier',
      name: 'Aigner',
      town: 'Wels',
    });
    const invoice = {
      type: 'ER',
      number: 'R-7',
      date: '2026-03-02',
      account: '300001',
      contraAccount: '0400',
    };
    const { id } = await books.post('/vouchers', {
      ...invoice,
      amount: '1200.00',
      taxCode: 'V20',
      text: 'Säge',
    });
    expect(await books.get(`/asset-proposal?voucherId=${id}&position=1`)).toMatchObject({
      name: 'Säge',
      account: '0400',
      cost: '1000.00',
      supplier: 'Aigner, Wels',
      invoiceNumber: 'R-7',
    });
  });

  test('can be kept from bookkeepers', async () => {
    const { id, version } = await books.post('/assets', { ...car, restricted: true });
    const bookkeeper = await office.newMember(books, 'bookkeeper');
    expect(
      (await bookkeeper.refusal('PATCH', `/assets/${id}`, { version, restricted: false })).status,
    ).toBe(403);
  });

  test('is taken over from a table, all or nothing', async () => {
    const own = await office.newCompany();
    const upload = own.withHeaders({ 'content-type': 'application/octet-stream' });
    const table = (value: string) =>
      Buffer.from(
        `Nr.;Bezeichnung;Konto;Anschaffung;AHK;ND;Buchwert\nA1;Säge;0400;01.01.2020;10.000,00;10;1.000,00\n;Presse;0400;15.03.2021;800,00;5;${value}`,
      );
    expect((await upload.job('/imports', table('800,01'))).problem?.errors).toMatchObject([
      { code: 'asset-value-above-cost' },
    ]);
    await upload.run('/imports', table(''));
    expect((await own.get('/reports/asset-register?to=2026-12')).rows).toMatchObject([
      { number: '10001', openingValue: '0.00' },
      { number: 'A1', openingValue: '1000.00', charge: '250.00' },
    ]);
    await own.post('/assets/purge');
    expect((await own.get('/assets')).items).toEqual([]);
  });

  test('does not depreciate while under construction', async () => {
    const { id } = await books.post('/assets', { ...car, inService: null });
    expect(amountsOf(await books.get(`/assets/${id}/plan`))).toEqual(['0.00']);
  });

  test.each([
    [{ account: '9999' }, 'account', 'account-unknown'],
    [{ account: '7020' }, 'account', 'asset-account-unfit'],
    [{ expenseAccount: '0630' }, 'expenseAccount', 'expense-account-unfit'],
    [{ inService: '2026-02-01' }, 'inService', 'asset-date-before-acquisition'],
    [
      { assetClass: 'movable', commercial: { method: 'linear' } },
      'commercial.lifeYears',
      'asset-life-missing',
    ],
    [{ cost: '-1.00' }, 'cost', 'asset-value-negative'],
    [{ groupCode: 'X' }, 'groupCode', 'asset-group-unknown'],
    [{ allowancePercent: '10' }, 'allowancePercent', 'asset-class-excluded'],
    [
      { assignments: [{ validFrom: '2026-01-01', shares: [{ costCentre: 'A', percent: '90' }] }] },
      'assignments.0.shares',
      'asset-shares-incomplete',
    ],
    [{ tax: { method: 'pool' } }, 'tax.method', 'asset-rule-of-other-country'],
    [{ tax: { method: 'linear', lifeYears: -1 } }, 'tax.lifeYears', 'asset-number-invalid'],
  ])('refuses %j at its field', async (fields, path, code) => {
    const { errors } = await books.refusal('POST', '/assets', { ...car, ...fields });
    expect(errors).toMatchObject([{ path, code }]);
  });
});

describe('the calculator', () => {
  const machine = {
    country: 'AT',
    cost: '10000.00',
    acquired: '2026-08-10',
    inService: '2026-08-10',
    method: 'linear',
    lifeYears: 2,
  };
  const calculate = (fields: object) =>
    office.admin.post<Plan>('/calculators/depreciation', { ...machine, ...fields });

  test.each([
    [{}, ['2500.00', '5000.00', '2500.00']],
    [{ lifeYears: '2.5', memoValue: '1.00' }, ['2000.00', '4000.00', '3999.00']],
    [{ fiscalYearStart: '04-01' }, ['5000.00', '5000.00']],
    [{ country: 'DE' }, ['2083.33', '5000.00', '2916.67']],
    [{ firstYearRule: 'full-year' }, ['5000.00', '5000.00']],
  ])('plans %j', async (fields, amounts) => {
    expect(amountsOf(await calculate(fields))).toEqual(amounts);
  });

  test('takes a degressive rate as a number', async () => {
    const plan = await calculate({ method: 'degressive', lifeYears: 10, ratePercent: 22.5 });
    expect(plan.years[0]).toMatchObject({ year: 2026, depreciation: '1125.00' });
  });

  test('deducts and adds the German incentives', async () => {
    const { years } = await calculate({
      country: 'DE',
      acquired: '2026-01-05',
      lifeYears: 10,
      investmentDeduction: '5000.00',
      specialPercentByYear: [20, '10'],
    });
    expect(years.slice(0, 2)).toMatchObject([
      { depreciation: '500.00', specialDepreciation: '1000.00', bookValue: '3500.00' },
      { depreciation: '500.00', specialDepreciation: '500.00', bookValue: '2500.00' },
    ]);
  });

  test('ends with a disposal', async () => {
    const plan = await calculate({ disposal: { date: '2027-03-15', proceeds: '5500.00' } });
    expect(amountsOf(plan)).toEqual(['2500.00', '2500.00']);
    expect(plan.disposal).toMatchObject({ bookValue: '5000.00', result: '500.00' });
  });
});
