import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt } from '../../errors/index.ts';
import { Money } from '../../money/index.ts';
import { starterChart } from '../charts/index.ts';
import {
  buildVoucher,
  completingNet,
  followingDate,
  imbalanceOf,
  nextNumber,
  reversalOf,
  SHIPPED_VOUCHER_TYPES,
  spreadOverMonths,
  termsFrom,
  type Books,
  type Entry,
} from '../index.ts';

const chart = starterChart('EKR');
const partner = {
  name: '',
  type: 'asset',
  controlAccount: '2000',
  taxCode: null,
  keepsOpenItems: true,
  blocked: false,
} as const;
const accounts = [
  ...chart.accounts,
  { ...partner, number: '200001', kind: 'customer' },
  { ...partner, number: '300001', kind: 'supplier' },
] as const;
const books: Books = {
  accounts: new Map(accounts.map((account) => [account.number, account])),
  taxCodes: new Map(chart.taxCodes.map((code) => [code.code, code])),
  voucherTypes: new Map(SHIPPED_VOUCHER_TYPES.map((type) => [type.code, type])),
  defaultAccounts: new Map(Object.entries(chart.purposes)),
};

const euros = (amount: string) => Money.of(amount);

function entry(
  type: string,
  account: string,
  contraAccount: string | undefined,
  amount: string,
  more = {},
): Entry {
  const dates = { date: '2026-08-03', postingDate: '2026-08-03' };
  return {
    type,
    number: '1',
    text: '',
    ...dates,
    account,
    contraAccount,
    amount: euros(amount),
    ...more,
  };
}

/** `Dr 2000 120.00`, followed by the foreign amount where there is one. */
function posted(typed: Entry): string[] {
  return buildVoucher(typed, books).lines.map(({ side, account, amount, foreignAmount }) =>
    [side === 'debit' ? 'Dr' : 'Cr', account, amount, foreignAmount].filter(Boolean).join(' '),
  );
}

function item(account: string, amount: string, shares: [string, string, string][], more = {}) {
  const taxShares = shares.map(([taxCode, rate, gross]) => ({
    taxCode,
    rate,
    gross: euros(gross),
  }));
  const amounts = { amount: euros(amount), openAmount: euros(amount) };
  return {
    id: amount,
    account,
    number: '7',
    ...amounts,
    ...termsFrom('2026-08-01', undefined),
    taxShares,
    ...more,
  };
}

describe('tax cases', () => {
  test.each([
    [
      'food at 4.9 %',
      entry('AR', '200001', '4003', '104.90'),
      ['Dr 200001 104.90', 'Cr 4003 100.00', 'Cr 3503 4.90'],
    ],
    ['an export', entry('AR', '200001', '4200', '100.00'), ['Dr 200001 100.00', 'Cr 4200 100.00']],
    ['import VAT', entry('ER', '300001', '2515', '40.00'), ['Cr 300001 40.00', 'Dr 2515 40.00']],
    [
      'German VAT to be claimed back',
      entry('KO', '7340', '2800', '119.00', { taxCode: 'VDE19' }),
      ['Dr 7340 100.00', 'Cr 2800 119.00', 'Dr 2530 19.00'],
    ],
    [
      'reverse charge without deduction',
      entry('ER', '300001', '7650', '100.00', { taxCode: 'RC20N' }),
      ['Cr 300001 100.00', 'Dr 7650 100.00', 'Dr 7650 20.00', 'Cr 3510 20.00'],
    ],
    [
      'an acquisition with a smaller base',
      entry('ER', '300001', '5050', '100.00', { taxBase: euros('90') }),
      ['Cr 300001 100.00', 'Dr 5050 90.00', 'Dr 5050 10.00', 'Dr 2511 18.00', 'Cr 3511 18.00'],
    ],
    [
      'input VAT as the invoice states it',
      entry('ER', '300001', '5010', '120.00', { taxAmount: euros('20.01') }),
      ['Cr 300001 120.00', 'Dr 5010 99.99', 'Dr 2500 20.01'],
    ],
    [
      'a transfer between like accounts',
      entry('BB', '4000', '4800', '50.00'),
      ['Dr 4000 50.00', 'Cr 4800 50.00'],
    ],
  ])('%s', (_name, typed, lines) => {
    expect(posted(typed)).toEqual(lines);
  });

  test.each([
    ['tax-rate-missing', entry('AR', '200001', '4003', '104.90', { serviceDate: '2026-06-30' })],
    ['tax-amount-fixed', entry('AR', '200001', '4000', '120.00', { taxAmount: euros('20.01') })],
    ['tax-ambiguous', entry('BB', '4000', '4001', '50.00')],
    ['tax-not-possible', entry('EZ', '200001', '2800', '50.00', { taxCode: 'U20' })],
  ])('%s is refused', (code, typed) => {
    expect(attempt(() => buildVoucher(typed, books))).toMatchObject({ code });
  });
});

describe('splits', () => {
  const splits = (...parts: [string, string][]) =>
    parts.map(([account, net]) => ({ account, net: euros(net) }));

  test('at one rate take their tax from the gross amount, once', () => {
    const typed = entry('ER', '300001', undefined, '100.05', {
      taxCode: 'V20',
      splits: splits(['7600', '50'], ['7630', '33.37']),
    });
    expect(posted(typed)).toEqual([
      'Cr 300001 100.05',
      'Dr 7600 50.00',
      'Dr 7630 33.37',
      'Dr 2500 16.68',
    ]);
  });

  test('in foreign currency give the last line what converting leaves', () => {
    const foreign = { currency: 'USD', rate: '3', amount: euros('300.03') };
    const parts = splits(['7600', '100.01'], ['7630', '100.01'], ['7650', '100.01']);
    expect(posted(entry('ER', '300001', undefined, '100.01', { foreign, splits: parts }))).toEqual([
      'Cr 300001 100.01 300.03',
      'Dr 7600 33.34 100.01',
      'Dr 7630 33.34 100.01',
      'Dr 7650 33.33 100.01',
    ]);
  });

  test('can be completed with the net amount that is left', () => {
    const typed = entry('AR', '200001', undefined, '1750.00', {
      splits: splits(['4000', '1000'], ['4001', '0']),
    });
    expect(completingNet(typed, books, 1).toString()).toBe('500.00');
  });
});

describe('discount', () => {
  const paying = (type: string, amount: string, cleared: ReturnType<typeof item>, more: object) =>
    entry(type, cleared.account, '2800', amount, {
      clearing: [{ item: cleared, amount: euros(amount), ...more }],
    });
  const sale = item('200001', '1200.00', [['U20', '20', '1200.00']]);
  const discount = euros('24');

  test('on a purchase lowers the input VAT', () => {
    const purchase = item('300001', '-1200.00', [['V20', '20', '-1200.00']]);
    expect(posted(paying('AZ', '1176.00', purchase, { discount }))).toEqual([
      'Dr 300001 1200.00',
      'Cr 2800 1176.00',
      'Cr 5800 20.00',
      'Cr 2500 4.00',
    ]);
  });

  test('on a credit note that is paid out raises the output VAT again', () => {
    const creditNote = item('200001', '-1200.00', [['U20', '20', '-1200.00']]);
    expect(posted(paying('AZ', '1176.00', creditNote, { discount }))).toContain('Cr 3500 4.00');
  });

  test('on self-assessed tax lowers both the tax and its deduction', () => {
    const acquisition = item('300001', '-1200.00', [['IG20', '20', '-1200.00']]);
    expect(posted(paying('AZ', '1176.00', acquisition, { discount })).slice(2)).toEqual([
      'Cr 5809 24.00',
      'Cr 2511 4.80',
      'Dr 3511 4.80',
    ]);
  });

  test('and a deduction go to their own accounts', () => {
    expect(
      posted(paying('EZ', '1164.00', sale, { discount, deduction: euros('12') })).slice(2),
    ).toEqual(['Dr 4400 20.00', 'Dr 4450 10.00', 'Dr 3500 6.00']);
  });

  test('can be shared out among cost centres', () => {
    const discountShares = [
      { costCentre: '10', amount: euros('18') },
      { costCentre: '20', amount: euros('6') },
    ];
    const { lines } = buildVoucher(
      paying('EZ', '1176.00', sale, { discount, discountShares }),
      books,
    );
    expect(lines.filter(({ role }) => role === 'discount')).toMatchObject([
      { costCentre: '10', amount: euros('15') },
      { costCentre: '20', amount: euros('5') },
    ]);
  });
});

test.each([
  ['800.00', ['Cr 200001 1000.00 1100.00', 'Dr 2800 800.00 1100.00', 'Dr 7860 200.00 0.00']],
  ['1050.00', ['Cr 200001 1000.00 1100.00', 'Dr 2800 1050.00 1100.00', 'Cr 4860 50.00 0.00']],
])(
  'a dollar invoice booked at 1,000.00 and paid with %s posts the exchange difference',
  (paid, lines) => {
    const dollars = euros('1100');
    const invoice = item('200001', '1000.00', [], {
      foreign: { currency: 'USD', amount: dollars, openAmount: dollars },
    });
    const foreign = { currency: 'USD', rate: '1', amount: dollars };
    expect(
      posted(
        entry('EZ', '200001', '2800', paid, {
          foreign,
          clearing: [{ item: invoice, amount: dollars }],
        }),
      ),
    ).toEqual(lines);
  },
);

test('every voucher balances, and a minus mirrors it exactly, at half a cent too', async () => {
  const kinds = fc.constantFrom(
    ['AR', '200001', '4000'],
    ['AG', '200001', '4003'],
    ['ER', '300001', '5050'],
    ['KE', '2700', '4002'],
  );
  await fc.assert(
    fc.property(kinds, fc.integer({ min: 1, max: 100_000 }), ([type, account, contra], cents) => {
      const amount = Money.of(cents).times(1, 100);
      const voucher = buildVoucher(entry(type, account, contra, amount.toString()), books);
      const minus = buildVoucher(entry(type, account, contra, amount.negated().toString()), books);

      expect(imbalanceOf(voucher.lines)).toEqual(Money.zero);
      expect(minus.lines).toEqual(reversalOf({ ...voucher, id: '' }, voucher.date, '').lines);
    }),
    { seed: 1, numRuns: 500, examples: [[['AR', '200001', '4000'], 3]] },
  );
});

test('a cost is spread in equal months, and the last takes the rest', () => {
  const months = spreadOverMonths(euros('100'), { from: '2026-11', to: '2027-01' });
  expect([...months.values()].map(String)).toEqual(['33.33', '33.33', '33.34']);
});

test('a voucher due on the 31st comes back to it after February', () => {
  expect(followingDate('2026-01-31', 1, 31)).toBe('2026-02-28');
  expect(followingDate('2026-02-28', 1, 31)).toBe('2026-03-31');
});

test.each([
  ['AR-0099', 'AR-0100'],
  ['26/9a', '26/10a'],
  ['', '1'],
])('after %j comes %j', (previous, next) => {
  expect(nextNumber(previous)).toBe(next);
});
