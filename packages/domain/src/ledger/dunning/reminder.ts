// Which of a customer's items a reminder names, at which level, and what it charges.

import { addDays, type CalendarDate } from '../../calendar/index.ts';
import { amountOf, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { lateInterest, type InterestRate } from './interest.ts';

interface DunningLevel {
  /** After the due date for the first level, after the last reminder for the others. */
  readonly days: number;
  readonly fee: string;
  readonly interest: boolean;
}

export interface DunningRules {
  readonly levels: readonly DunningLevel[];
  readonly interestRates: readonly InterestRate[];
  /** Smaller balances get no reminder. */
  readonly minimum: string;
}

export interface Claim {
  /** Negative for a credit note or a payment. */
  readonly open: Money;
  readonly dueDate: CalendarDate;
  readonly blocked: boolean;
  /** Fees and interest that an earlier reminder has posted. */
  readonly isCharge: boolean;
  readonly reached?: { readonly level: number; readonly date: CalendarDate } | undefined;
  readonly interestPostedTo?: CalendarDate | undefined;
}

export const CLAIM_STATES = ['due', 'waiting', 'final', 'blocked', 'credit', 'charge'] as const;
type ClaimState = (typeof CLAIM_STATES)[number];

interface Assessment {
  readonly state: ClaimState;
  /** With this reminder; 0 before the first. */
  readonly level: number;
  /** The letter names the item. */
  readonly listed: boolean;
  readonly interest?: Figure | undefined;
}

export interface Reminder<Item> {
  readonly items: readonly (Item & Assessment)[];
  /** The highest that an item rises to; 0 where no letter is due. */
  readonly level: number;
  readonly open: Money;
  readonly fee: Money;
  readonly interest: Money;
  readonly total: Money;
}

/** Invoices that are not overdue are left out. Credits count against the rest. */
export function planReminder<Item extends Claim>(
  claims: readonly Item[],
  date: CalendarDate,
  rules: DunningRules,
): Reminder<Item> {
  const assessed = claims
    .filter(({ open, dueDate, isCharge }) => open.isNegative() || isCharge || dueDate < date)
    .map((claim) => ({ ...claim, ...assess(claim, date, rules) }));
  const open = Money.sum(assessed.filter(({ listed }) => listed).map((item) => item.open));
  const isWorthIt = open.isPositive() && !open.lessThan(Money.of(rules.minimum));
  const rising = isWorthIt ? assessed.filter(({ state }) => state === 'due') : [];
  const level = rising.reduce((highest, item) => Math.max(highest, item.level), 0);

  const items = assessed.map((item) => ({
    ...item,
    interest: level > 0 && item.listed ? interestOn(item, date, rules) : undefined,
  }));
  const fee = Money.of(rules.levels[level - 1]?.fee ?? 0);
  const interest = Money.sum(
    items.flatMap((item) => (item.interest ? amountOf(item.interest) : [])),
  );
  return { items, level, open, fee, interest, total: open.plus(fee).plus(interest) };
}

function assess(claim: Claim, date: CalendarDate, { levels }: DunningRules): Assessment {
  const level = claim.reached?.level ?? 0;
  if (claim.blocked) return { state: 'blocked', level, listed: false };
  if (claim.open.isNegative()) return { state: 'credit', level: 0, listed: true };
  if (claim.isCharge) return { state: 'charge', level: 0, listed: true };

  const next = levels[level];
  if (!next) return { state: 'final', level, listed: true };
  const isDue = addDays(claim.reached?.date ?? claim.dueDate, next.days) <= date;
  return isDue
    ? { state: 'due', level: level + 1, listed: true }
    : { state: 'waiting', level, listed: level > 0 };
}

function interestOn(
  { open, level, dueDate, interestPostedTo }: Claim & Assessment,
  date: CalendarDate,
  { levels, interestRates }: DunningRules,
): Figure | undefined {
  if (!levels[Math.min(level, levels.length) - 1]?.interest) return undefined;
  return lateInterest(open, interestPostedTo ?? dueDate, date, interestRates);
}
