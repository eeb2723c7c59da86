import { Decimal, Money } from '../../money/index.ts';

/** Weights are no percentages. What rounding leaves over goes to the largest share. */
export function splitByWeights(total: Money, weights: readonly string[]): Money[] {
  const all = Decimal.sum(0, ...weights);
  const shares = weights.map((weight) => (all.isZero() ? Money.zero : total.times(weight, all)));
  const largest = weights.findIndex((weight) => Decimal.max(...weights).equals(weight));
  return shares.map((share, at) =>
    at === largest ? share.plus(total.minus(Money.sum(shares))) : share,
  );
}
