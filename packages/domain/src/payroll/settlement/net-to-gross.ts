// The amount of one line at which a settlement reaches a net. The other lines stay as they are.

import { attempt, defineError, KontorError } from '../../errors/index.ts';
import { amountOf } from '../../explanation/index.ts';
import type { PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import type { SettlementInput } from './input.ts';
import { settleMonth } from './settle-month.ts';

const CENT = Money.of('0.01');
const HIGHEST = Money.of('100000000');

const unreachable = defineError('net-unreachable', () => ({
  de: 'Dieses Netto lässt sich über diese Lohnart nicht erreichen. Wählen Sie eine andere Lohnart oder einen anderen Betrag.',
  en: 'This net cannot be reached through this wage type. Choose another wage type or amount.',
}));

export function solveLine(input: SettlementInput, at: number, net: Money, law: PayrollLaw): Money {
  const netAt = (amount: Money): Money => {
    const lines = input.lines.map((line, other) =>
      other === at ? { ...line, amount, basis: undefined } : line,
    );
    return amountOf(settleMonth({ ...input, lines, garnishment: null }, law).figures.net);
  };
  // A base that is negative without the line is as good as too low.
  const reaches = (amount: Money): boolean => {
    const result = attempt(() => netAt(amount));
    if (!(result instanceof KontorError)) return !result.lessThan(net);
    if (result.code === 'pay-base-negative') return false;
    throw result;
  };
  if (!reaches(Money.zero)) return bisect(reaches, Money.zero, Money.max(net, CENT));
  if (netAt(Money.zero).equals(net)) return Money.zero;
  throw unreachable();
}

/** An amount above `low` that reaches the net where one cent less does not. */
export function bisect(reaches: (amount: Money) => boolean, from: Money, guess: Money): Money {
  let [low, high] = [from, guess];
  while (!reaches(high)) {
    if (high.greaterThan(HIGHEST)) throw unreachable();
    [low, high] = [high, high.times(2)];
  }
  while (high.minus(low).greaterThan(CENT)) {
    const middle = low.plus(high).times(1, 2);
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  return high;
}
