import { normaliseAccountNumber } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import { GERMAN_COMPANY } from './example-files.ts';

const office = await sharedOffice();
const IMPORT = '/imports?createAccounts=true&openYears=true';

const sample = (name: string) => readReference(`formats/datev/${name}`);

/** The file's own movements, plus what the books do differently. Partners are summed. */
function expectedBalances(name: string, ...differences: Record<string, string>[]) {
  const raw: Record<string, string> = JSON.parse(sample('expected.json').toString())[name]
    .rawMovementByAccount;
  const sums = new Map<string, Money>();
  for (const [number, amount] of [raw, ...differences].flatMap((part) => Object.entries(part))) {
    const control = number < '7' ? '1400' : '1600';
    const account = number.length > 4 ? control : normaliseAccountNumber(number);
    sums.set(account, Money.of(amount).plus(sums.get(account) ?? Money.zero));
  }
  const open = [...sums].filter(([, sum]) => !sum.isZero());
  return Object.fromEntries(open.map(([account, sum]) => [account, sum.toString()]));
}

async function openAmounts(company: Client, account: string) {
  const { items } = await company.get(`/open-items?account=${account}`);
  return items.map((item: Record<string, string>) => `${item.number} ${item.openAmount}`);
}

describe.skipIf(!hasReference)("DATEV's samples", () => {
  test('all 54 rows of the large batch are booked', async () => {
    const company = await office.newCompany(GERMAN_COMPANY);
    const name = 'EXTF_Buchungsstapel_v13.csv';
    const taxes = 'accountTaxes=8050:none,8060:none,8070:none';
    const result = await company.run(`${IMPORT}&${taxes}`, sample(name));
    expect(result).toMatchObject({ importedCount: 54, leftOutCount: 0 });

    // 19/119 of each gross row, rounded by itself.
    const outputTax = {
      8050: '181.13',
      8400: '5016.84',
      8401: '16.00',
      8405: '3305.97',
      8407: '10693.67',
      1776: '-19213.61',
    };
    const inputTax = {
      3400: '-57.00',
      4530: '-22.55',
      4580: '-281.58',
      4930: '-4.29',
      1576: '365.42',
    };
    const discount = { 10100: '-2.38', 8736: '2.00', 1776: '0.38' };
    // Euros less the foreign amounts, which the file's own sums add up as they stand.
    const francs = { 20050: '-24.00', 20200: '-189.70', 20202: '-105.32', 20203: '-191.98' };
    const others = { 8120: '511.00', 1225: '-91.45', 71000: '91.45' };
    expect(await company.balances('from=2024-01&to=2024-12')).toEqual(
      expectedBalances(name, outputTax, inputTax, discount, francs, others),
    );
    expect(await openAmounts(company, '10100')).toEqual([
      'AR1234 1190.00',
      'AR2345 1190.00',
      'AR-2013 35.00',
    ]);
    expect((await company.job(`/batches/${result.batchId}/close`)).state).toBe('done');
  });

  test('the small batch is booked', async () => {
    const company = await office.newCompany(GERMAN_COMPANY);
    const name = 'EXTF_Buchungsstapel_v9_small.csv';
    await company.run(IMPORT, sample(name));
    const tax = { 8400: '950.00', 1776: '-950.00', 4940: '-1.63', 1571: '1.63' };
    expect(await company.balances('from=2018-01&to=2018-12')).toEqual(expectedBalances(name, tax));
  });

  test.each(['EXTF_DebKred_small.csv', 'EXTF_DebKred_v5.csv'])(
    '%s gives partners',
    async (name) => {
      const company = await office.newCompany(GERMAN_COMPANY);
      await company.run('/imports', sample(name));
      const { partners } = JSON.parse(sample('expected.json').toString())[name];
      expect((await company.get('/partners')).items).toMatchObject(
        partners.map((partner: Record<string, string>) => ({
          number: partner.account,
          name: expect.stringContaining(partner.name ?? ''),
          town: partner.town || null,
        })),
      );
    },
  );

  test('the account names give accounts, once their tax is decided', async () => {
    const company = await office.newCompany(GERMAN_COMPANY);
    const file = sample('EXTF_Kontenbeschriftungen.csv');
    const { decisions } = await company.post('/imports/preview', file);
    const taxes = decisions.accountTaxes.map(({ number }: { number: string }) => `${number}:none`);
    const result = await company.run(`/imports?accountTaxes=${taxes.join()}`, file);

    expect(result.importedCount + result.unchangedCount).toBe(52);
    expect(await company.get('/accounts/8405')).toMatchObject({ taxCode: 'U19' });
    expect(await company.get('/accounts/691')).toMatchObject({ type: 'liability' });
  });
});
