import type { Figure } from '../../explanation/index.ts';
import type { SettlementFigures } from '../settlement/settle-month.ts';

/** Puts cited figures back in place, for a reader who sees only some of a settlement's figures. */
export function unfold(figure: Figure, figures: SettlementFigures): Figure {
  const cited = Object.values<Figure>({ ...figures }).find(
    ({ label, value }) => label === figure.label && value.equals(figure.value),
  );
  const whole = figure.operation === 'given' && cited ? cited : figure;
  return { ...whole, operands: whole.operands.map((operand) => unfold(operand, figures)) };
}
