// Makes up figures that look real and come out the same every time.

import { createHash } from 'node:crypto';
import { Money } from '@kontor/domain/money';

/** No bank has this code, so a sample file cannot move money. */
const BANK_CODE = '99999';

export function austrianIban(serial: number): string {
  const account = BANK_CODE + String(4_100_000 + serial * 7919).padStart(11, '0');
  // ISO 13616, with A as 10 and T as 29.
  const check = 98n - (BigInt(`${account}102900`) % 97n);
  return `AT${String(check).padStart(2, '0')}${account}`;
}

/** A whole number from `least` to `most`, always the same for the same `seed`. */
export function pick(seed: string, least: number, most: number): number {
  return least + (createHash('sha256').update(seed).digest().readUInt32BE() % (most - least + 1));
}

/** An amount of so many euros, with tens of cents. */
export function pickAmount(seed: string, least: number, most: number): Money {
  return Money.of(pick(seed, least * 10, most * 10)).times(1, 10);
}
