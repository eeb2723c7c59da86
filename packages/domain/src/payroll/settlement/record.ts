// A settlement as plain JSON, to be stored: amounts as text, explanations as steps.

import { toStep, type Step } from '../../explanation/index.ts';
import { mapValues } from '../figures.ts';
import type { WageType } from './input.ts';
import type { Settlement, SettlementFigures } from './settle-month.ts';

export type FigureKey = keyof SettlementFigures;

export interface LineRecord {
  readonly wageType: WageType;
  readonly hours: string | null;
  /** After proration; a deduction has no sign. */
  readonly amount: string;
  readonly explanation: Step;
}

export interface SettlementRecord extends Omit<Settlement, 'lines' | 'figures'> {
  readonly lines: readonly LineRecord[];
  /** Money with two decimals; days as whole numbers. */
  readonly amounts: Readonly<Record<FigureKey, string>>;
  readonly explanations: Readonly<Record<FigureKey, Step>>;
}

export function toSettlementRecord({ lines, figures, ...rest }: Settlement): SettlementRecord {
  const explanations = mapValues(figures, toStep);
  return {
    ...rest,
    lines: lines.map(({ wageType, hours, figure }) => {
      const explanation = toStep(figure);
      return { wageType, hours: hours ?? null, amount: explanation.value, explanation };
    }),
    amounts: mapValues(explanations, (step) => step.value),
    explanations,
  };
}
