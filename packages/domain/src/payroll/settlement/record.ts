// A settlement as plain JSON, to be stored: amounts as text, explanations as steps.

import { toStep, type Step } from '../../explanation/index.ts';
import { mapValues } from '../figures.ts';
import type { Classification } from '../wage-types/classification.ts';
import type { Settlement, SettlementFigures } from './settle-month.ts';

export type FigureKey = keyof SettlementFigures;

export interface LineRecord {
  /** After proration; a deduction has no sign. */
  readonly amount: string;
  /** How it was charged: in one part, or in two where it passed a limit. */
  readonly parts: readonly { readonly amount: string; readonly classification: Classification }[];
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
    lines: lines.map(({ figure, parts }) => ({
      amount: figure.value.toFixed(2),
      parts: parts.map((part) => ({
        amount: part.figure.value.toFixed(2),
        classification: part.wageType.classification,
      })),
      explanation: toStep(figure),
    })),
    amounts: mapValues(explanations, (step) => step.value),
    explanations,
  };
}
