// A year of a trading company: each voucher has a partner, a revenue or expense, and VAT.

import { seeded, type Booking } from '../../harness/invented.ts';

const PARTNERS_EACH = 900;
export const FIRST_CUSTOMER = 10_001;
const FIRST_SUPPLIER = 70_001;

const REVENUE = ['8400', '8300'];
const EXPENSES = ['4210', '4240', '4530', '4600', '4920', '4930', '4980'];
const GOODS = ['Schrauben', 'Beratung', 'Wartung', 'Montage', 'Fracht', 'Lizenz', 'Papier'];

export function yearOfBookings(count: number): Booking[] {
  const random = seeded(12);
  const oneOf = (choices: readonly string[]): string =>
    choices[random(0, choices.length - 1)] ?? '';
  return Array.from({ length: count }, (_, index) => {
    const day = Math.floor((index * 12 * 28) / count);
    const partner = random(0, PARTNERS_EACH - 1);
    const sides =
      index % 2 === 0
        ? { debit: FIRST_CUSTOMER + partner, credit: oneOf(REVENUE) }
        : { debit: oneOf(EXPENSES), credit: FIRST_SUPPLIER + partner, taxKey: '9' };
    return {
      ...sides,
      cents: random(500, 500_000),
      month: 1 + Math.floor(day / 28),
      day: 1 + (day % 28),
      number: `R${1_000_000 + index}`,
      text: `${oneOf(GOODS)} Auftrag ${random(10_000, 99_999)}`,
    };
  });
}
