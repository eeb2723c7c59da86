// Rules send a line to an account. They are written by hand or learned from what was booked.

import type { BankLine } from '../lines.ts';
import { nameKey, recurringPart, squashed } from './words.ts';

export const MONEY_DIRECTIONS = ['in', 'out'] as const;
export type MoneyDirection = (typeof MONEY_DIRECTIONS)[number];

/** All that it states must hold. */
export interface Condition {
  readonly direction: MoneyDirection;
  readonly iban: string | null;
  readonly name: string | null;
  /** Somewhere in the line's text. */
  readonly text: string | null;
}

export interface BankRule extends Condition {
  readonly account: string;
  readonly taxCode: string | null;
  /** Null for a rule that somebody wrote. */
  readonly timesBooked: number | null;
}

/** One booking may be chance; the same twice running is a habit. */
const TIMES_UNTIL_SURE = 2;
const SHORTEST_TEXT = 4;

function directionOf({ amount }: Pick<BankLine, 'amount'>): MoneyDirection {
  return amount.isNegative() ? 'out' : 'in';
}

export function isSureRule({ timesBooked }: Pick<BankRule, 'timesBooked'>): boolean {
  return timesBooked === null || timesBooked >= TIMES_UNTIL_SURE;
}

/** By what the next line of this kind will be known, if by anything. */
export function conditionFrom(line: BankLine): Condition | undefined {
  const nothing = { direction: directionOf(line), iban: null, name: null, text: null };
  if (line.iban) return { ...nothing, iban: line.iban };
  if (line.name && nameKey(line.name)) return { ...nothing, name: line.name };
  const text = recurringPart(line.text);
  return text.length >= SHORTEST_TEXT ? { ...nothing, text } : undefined;
}

export function keyOfCondition({ direction, iban, name, text }: Condition): string {
  return [direction, iban, nameKey(name ?? ''), squashed(text ?? '')].join('|');
}

/** Such a condition would hold for every line. */
export function isEmptyCondition({ iban, name, text }: Condition): boolean {
  return !iban && !nameKey(name ?? '') && !squashed(text ?? '');
}

/** Written rules come before learned ones, and among them those that state the most. */
export function ruleFinder(rules: readonly BankRule[]): (line: BankLine) => BankRule | undefined {
  const weightOf = ({ timesBooked, iban, name, text }: BankRule): number =>
    (timesBooked === null ? 8 : 0) + (iban ? 3 : 0) + (name ? 2 : 0) + (text ? 2 : 0);
  const byIban = Map.groupBy(
    rules.map((rule) => ({
      rule,
      weight: weightOf(rule),
      name: nameKey(rule.name ?? ''),
      text: squashed(rule.text ?? ''),
    })),
    ({ rule }) => rule.iban,
  );
  return (line) => {
    const [name, text] = [nameKey(line.name ?? ''), squashed(line.text)];
    return [...(line.iban ? (byIban.get(line.iban) ?? []) : []), ...(byIban.get(null) ?? [])]
      .filter(({ rule }) => rule.direction === directionOf(line))
      .filter((each) => (each.name === '' || each.name === name) && text.includes(each.text))
      .sort((a, b) => b.weight - a.weight)[0]?.rule;
  };
}
