import type { Language, Wording } from '../wording/index.ts';
import type { Figure, LawSource, Operation, Unit } from './figure.ts';

/** A figure as plain JSON: in both languages to be stored, in one to be shown. */
export interface Step<Label = Wording> {
  label: Label;
  value: string;
  unit: Unit;
  operation: Operation;
  operands: Step<Label>[];
  law?: LawSource;
}

const SHOWN_DECIMALS = 4;

export function toStep({ label, value, unit, operation, operands, law }: Figure): Step {
  const shown = value.toDecimalPlaces(SHOWN_DECIMALS);
  return {
    label,
    value: shown.toFixed(Math.max(shown.decimalPlaces(), unit === 'money' ? 2 : 0)),
    unit,
    operation,
    operands: operands.map(toStep),
    ...(law && { law }),
  };
}

export function wordStep(step: Step, language: Language): Step<string> {
  const operands = step.operands.map((operand) => wordStep(operand, language));
  return { ...step, label: step.label[language], operands };
}

export function explain(figure: Figure, language: Language): Step<string> {
  return wordStep(toStep(figure), language);
}
