import { describe, expect, test } from 'vitest';
import { Money } from '../money/index.ts';
import {
  addTargetDays,
  isProposed,
  isTargetDay,
  nextTargetDay,
  paidTogether,
  remittanceFor,
} from './index.ts';

const payable = (number: string, owed: string, discount = '0') => ({
  number,
  owed: Money.of(owed),
  discount: Money.of(discount),
});

describe('TARGET days', () => {
  test.each([
    ['Good Friday 2024', '2024-03-29', '2024-04-02'],
    ['Good Friday 2025', '2025-04-18', '2025-04-22'],
    ['Good Friday 2026', '2026-04-03', '2026-04-07'],
    ['Good Friday 2027', '2027-03-26', '2027-03-30'],
    ['the latest Good Friday', '2038-04-23', '2038-04-27'],
    ['1 May', '2026-05-01', '2026-05-04'],
    ['Christmas', '2025-12-25', '2025-12-29'],
    ['New Year', '2026-01-01', '2026-01-02'],
  ])('%s moves a payment on', (_name, date, next) => {
    expect(nextTargetDay(date)).toBe(next);
  });

  test('a lead time counts only open days', () => {
    expect(addTargetDays('2026-04-01', 2)).toBe('2026-04-07');
  });

  test('national holidays are open', () => {
    expect(['2026-01-06', '2026-10-26', '2026-12-24'].every(isTargetDay)).toBe(true);
  });
});

describe('the proposal', () => {
  const invoice = {
    id: '1',
    account: '300001',
    number: '4711',
    amount: Money.of(-1000),
    openAmount: Money.of(-1000),
    dueDate: '2026-04-01',
    discountUntil: '2026-03-10',
    discountPercent: '2',
  };

  test.each([
    ['can wait with its discount', '2026-03-02', '2026-03-09', 0, false],
    ['would lose its discount', '2026-03-09', '2026-03-16', 0, true],
    ['has lost its discount', '2026-03-11', '2026-03-18', 0, false],
    ['is within the days of grace', '2026-03-11', '2026-03-18', 2, true],
    ['falls due', '2026-03-25', '2026-04-01', 0, true],
  ])('an invoice that %s', (_name, executionDate, dueBy, graceDays, proposed) => {
    expect(isProposed(invoice, { direction: 'transfer', executionDate, graceDays }, dueBy)).toBe(
      proposed,
    );
  });

  test('a credit note counts in full against invoices without discount', () => {
    const creditNote = payable('G1', '-100', '-2');
    const discounts = (first: typeof creditNote) =>
      paidTogether([first, creditNote]).map(({ discount }) => discount.toString());
    expect(discounts(payable('1', '1000'))).toEqual(['0.00', '0.00']);
    expect(discounts(payable('1', '1000', '20'))).toEqual(['20.00', '-2.00']);
  });
});

describe('the remittance text', () => {
  const items = [
    payable('2026-0004711', '1200', '24'),
    payable('2026-0004712', '300'),
    payable('GS-2026-0000000000000000017', '-60'),
  ];

  test.each([
    [
      140,
      'Re. 2026-0004711 EUR 1.176,00 (Skonto 24,00) / Re. 2026-0004712 EUR 300,00 / abzgl. GS-2026-0000000000000000017 EUR 60,00',
      false,
    ],
    [70, 'Re. 2026-0004711, 2026-0004712 abzgl. GS-2026-0000000000000000017', false],
    [50, 'Re. 2026-0004711 und 2 weitere lt. Avis ZL1', true],
    [30, 'Belege lt. Avis ZL1', true],
  ])('in %i characters', (room, text, needsAdvice) => {
    const fits = ({ length }: string) => length <= room;
    expect(remittanceFor(items, 'ZL1', fits)).toEqual({ text, needsAdvice });
  });
});
