import { describe, expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import {
  allocatePayment,
  allowedDiscount,
  itemsMatching,
  termsFrom,
  type OpenItem,
} from '../index.ts';

const usual = { netDays: 30, discountDays: 8, discountPercent: '2' };

function item(amount: string, terms = termsFrom('2008-10-15', usual)): OpenItem {
  return {
    id: amount,
    account: '10022',
    number: amount,
    amount: Money.of(amount),
    openAmount: Money.of(amount),
    ...terms,
  };
}

describe('the allowed discount', () => {
  test.each([
    ['1160.00', '2008-10-23', 0, '23.20'],
    ['2350.05', '2008-10-23', 0, '47.00'],
    ['-72.62', '2008-10-23', 0, '1.45'],
    ['5112.92', '2008-10-23', 0, '102.26'],
    ['5112.92', '2008-10-24', 0, '0.00'],
    ['5112.92', '2008-10-31', 0, '0.00'],
    ['5112.92', '2008-10-26', 3, '102.26'],
  ])('on %s paid on %s with %i grace days is %s', (amount, paidOn, graceDays, discount) => {
    expect(allowedDiscount(item(amount), paidOn, graceDays).toString()).toBe(discount);
  });

  test('falls to the second tier, counts from the value date and keeps to the discountable amount', () => {
    const terms = termsFrom('2008-10-15', usual, {
      valueDate: '2008-11-01',
      secondDiscountDays: 20,
      secondDiscountPercent: '1',
      discountableAmount: Money.of('800'),
    });
    expect(terms).toMatchObject({ discountUntil: '2008-11-09', dueDate: '2008-12-01' });
    expect(allowedDiscount(item('1000', terms), '2008-11-09', 0).toString()).toBe('16.00');
    expect(allowedDiscount(item('1000', terms), '2008-11-21', 0).toString()).toBe('8.00');
  });
});

describe('a payment received', () => {
  const items = [item('5112.92'), item('-72.62'), item('2350.05')];

  function proposal(amount: string, date: string, chosen?: OpenItem[]) {
    const payment = { amount: Money.of(amount), side: 'credit', date, graceDays: 0 } as const;
    return allocatePayment(payment, chosen ?? itemsMatching(payment, items)).map(
      (part) => `${part.item.number}: ${part.amount.toString()} + ${part.discount.toString()}`,
    );
  }

  test('finds the invoice of its amount, less discount only while that is allowed', () => {
    expect(proposal('5112.92', '2008-10-31')).toEqual(['5112.92: 5112.92 + 0.00']);
    expect(proposal('5010.66', '2008-10-23')).toEqual(['5112.92: 5010.66 + 102.26']);
    expect(proposal('5010.66', '2008-10-31')).toEqual([]);
  });

  test('that settles the account takes all items', () => {
    expect(proposal('7390.35', '2008-10-31')).toHaveLength(3);
  });

  test('that falls short uses up the credit and leaves the last invoice partly open', () => {
    expect(proposal('6000.00', '2008-10-31', items)).toEqual([
      '5112.92: 5112.92 + 0.00',
      '-72.62: 72.62 + 0.00',
      '2350.05: 959.70 + 0.00',
    ]);
  });
});
