import { describe, expect, test } from 'vitest';
import { TAX_CASES } from '../../tax/index.ts';
import { CHARTS, starterChart, type Chart } from './index.ts';

const CUSTOMARY_NUMBERS: Record<Chart, string> = {
  EKR: `2000 2100 3300 3360 2700 2800 2890 2500 2501 2502 3500 3501 3502 2511 3511 2510 3510 2515
    3520 4000 4001 4200 4100 5010 5050 4400 5800 5801 4860 7860 7800 7790 2900 3900 3090 3200 0700
    1800 0120 0300 0400 0630 0660 0680 7020 7030 4630 4600 7820 7830 6000 6200 6560 3850 3540 3600
    3541 3542 3550 9800`,
  SKR03: `1400 1600 1000 1200 1360 1576 1571 1776 1771 1574 1774 1577 1787 1588 1780 1766 8400 8300
    8120 8125 8336 3400 3425 8736 8731 3736 3731 2660 2150 2406 4970 0980 0990 0970 1718 1518 0027
    0090 0210 0320 0490 0480 4830 4855 8820 8801 2315 2310 4110 4120 4130 1740 1741 1742 1755 9000
    9008 9009`,
  SKR04: `1200 3300 1600 1800 1460 1406 1401 3806 3801 1404 3804 1407 3837 1433 3820 3816 4400 4300
    4120 4125 4336 5400 5425 4736 4731 5736 5731 4840 6880 6936 6855 1900 3900 3070 3272 1186 0135
    0240 0440 0520 0690 0670 6220 6260 4845 6885 4855 6895 6010 6020 6110 3720 3730 3740 3790 9000
    9008 9009`,
};

describe.each(CHARTS)('%s', (chart) => {
  const { accounts, taxCodes, purposes } = starterChart(chart);
  const numbers = accounts.map(({ number }) => number);
  const codes = taxCodes.map(({ code }) => code);

  test('numbers have four digits, and no number, name or code occurs twice', () => {
    expect(numbers.filter((number) => !/^\d{4}$/.test(number))).toEqual([]);
    for (const keys of [numbers, codes, accounts.map(({ name }) => name)]) {
      expect(new Set(keys).size).toBe(keys.length);
    }
  });

  test('holds the customary accounts', () => {
    expect(numbers).toEqual(expect.arrayContaining(CUSTOMARY_NUMBERS[chart].split(/\s+/)));
  });

  test('every reference resolves', () => {
    const usedAccounts = taxCodes
      .flatMap((code) => [code.taxAccount, code.selfAssessedAccount, code.discountAccount])
      .filter((number) => number !== null);
    expect(numbers).toEqual(expect.arrayContaining([...usedAccounts, ...Object.values(purposes)]));
    expect(codes).toEqual(expect.arrayContaining(accounts.flatMap(({ taxCode }) => taxCode ?? [])));
  });

  test('an account that names a rate defaults to that rate', () => {
    const named = accounts.filter(({ name, taxCode }) => taxCode && name.endsWith(' %'));
    expect(named.length).toBeGreaterThan(10);
    for (const { name, taxCode } of named) {
      const rate = taxCodes.find(({ code }) => code === taxCode)?.rates[0]?.rate;
      expect(name).toContain(` ${rate?.replace('.', ',')} %`);
    }
  });

  test("has a code for every tax case of its country's return", () => {
    const covered = new Set(taxCodes.map(({ taxCase }) => taxCase));
    const onlyAustrian = [
      'import-vat-on-account',
      'input-vat-correction',
      'input-vat-not-deductible',
      'other-correction',
    ];
    expect(TAX_CASES.filter((taxCase) => !covered.has(taxCase))).toEqual(
      chart === 'EKR' ? ['bad-debt', 'special-prepayment'] : onlyAustrian,
    );
  });

  test('bank and cash are money accounts', () => {
    const money = accounts.filter(({ kind }) => kind === 'money').map(({ number }) => number);
    expect(money).toEqual(expect.arrayContaining([purposes.bank, purposes.cash]));
  });
});

test.each([
  ['EKR', 'U20', '3500', null, '1995-01-01', null, '20'],
  ['EKR', 'V13', '2502', null, '2016-01-01', null, '13'],
  ['EKR', 'IG4.9', '2511', '3511', '2026-07-01', null, '4.9'],
  ['EKR', 'UEX', null, null, '1995-01-01', null, '0'],
  ['SKR03', 'U19', '1776', null, '2007-01-01', null, '19'],
  ['SKR03', 'U16', '1775', null, '2020-07-01', '2020-12-31', '16'],
  ['SKR03', 'RC19N', null, '1787', '2007-01-01', null, '19'],
  ['SKR04', 'BL19', '1407', '3837', '2007-01-01', null, '19'],
] as const)('%s posts %s to its accounts at its dated rate', (chart, code, ...expected) => {
  const [taxAccount, selfAssessedAccount, validFrom, validTo, rate] = expected;
  expect(starterChart(chart).taxCodes.find((taxCode) => taxCode.code === code)).toMatchObject({
    taxAccount,
    selfAssessedAccount,
    rates: [{ validFrom, validTo, rate }],
  });
});
