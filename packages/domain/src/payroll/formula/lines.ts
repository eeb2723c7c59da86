// From what was proposed and entered to lines with amounts. The lines run in their order, each
// with its line formula and then its document formula; the stores pass values down.

import { defineError } from '../../errors/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { mapValues } from '../figures.ts';
import type { WageType } from '../settlement/input.ts';
import type { Compiled } from './compile.ts';
import { runProgram } from './interpreter.ts';
import type { FormulaFacts, FormulaRun, Scope } from './scope.ts';
import { FormulaFault } from './tokens.ts';
import { toNumber, toText, type Value } from './values.ts';

const LINE_FIELDS = {
  quantity: 'stunden',
  rate: 'satz',
  amount: 'betrag',
  costCentre: 'kostenstelle',
  costType: 'kostenart',
  costObject: 'kostentraeger',
  factor1: 'faktor1',
  factor2: 'faktor2',
  factor3: 'faktor3',
} as const;
type LineField = keyof typeof LINE_FIELDS;
export type LineValues = Partial<Record<LineField, string | null>>;

export interface NamedFormula {
  readonly name: string;
  readonly compiled: Compiled | FormulaFault;
}

export interface DraftLine {
  readonly wageType: WageType;
  readonly lineFormula?: NamedFormula | undefined;
  readonly documentFormula?: NamedFormula | undefined;
  /** The values that a formula starts with. */
  readonly preset: LineValues;
  /** What the user typed. A prompt takes it over; without one it replaces the formula's value. */
  readonly entered: LineValues;
}

export interface EvaluatedLine {
  readonly values: Record<LineField, string | null>;
  readonly amount: Money;
  /** The fields that the formula asks for, with its words for them. */
  readonly prompts: Partial<Record<LineField, string>>;
  /** The code of a tariff group that the formula has chosen for this settlement. */
  readonly tariffGroup: string | undefined;
}

const formulaFailed = defineError(
  'formula-failed',
  ({
    formula,
    wageType,
    employee,
    fault,
  }: {
    formula: string;
    wageType: WageType;
    employee: string;
    fault: FormulaFault;
  }) => ({
    de: `Lohnart ${wageType.key} „${wageType.name.de}“ bei ${employee}, Formel ${formula}, Zeile ${fault.place.line}: ${fault.wording.de}`,
    en: `Wage type ${wageType.key} “${wageType.name.en}” for ${employee}, formula ${formula}, line ${fault.place.line}: ${fault.wording.en}`,
  }),
);

export function newFormulaRun(): FormulaRun {
  return { stores: new Map(), messages: [] };
}

export function evaluateLine(
  draft: DraftLine,
  facts: FormulaFacts,
  run: FormulaRun,
): EvaluatedLine {
  const { wageType, lineFormula, documentFormula } = draft;
  const [preset, entered] = [toVariables(draft.preset), toVariables(draft.entered)];
  const variables = new Map([...preset, ...entered]);
  const asked = new Map<string, string>();
  function ask(variable: string, prompt: string): void {
    asked.set(variable, prompt);
    const value = entered.get(variable);
    if (value !== undefined) variables.set(variable, value);
  }

  const scope = { facts, wageType, run, variables, ask };
  if (lineFormula) runFormula(lineFormula, scope);
  else if (variables.has('satz'))
    variables.set(
      'betrag',
      toNumber(variables.get('stunden')).times(toNumber(variables.get('satz'))),
    );
  for (const [variable, value] of entered) if (!asked.has(variable)) variables.set(variable, value);
  if (documentFormula) runFormula(documentFormula, { ...scope, ask: () => undefined });

  const values = mapValues(LINE_FIELDS, (variable) => {
    const value = variables.get(variable);
    return value === undefined
      ? null
      : toText(typeof value === 'object' ? value.toDecimalPlaces(4) : value);
  });
  const prompts = mapValues(LINE_FIELDS, (variable) => asked.get(variable));
  const group = variables.get('beitragsgruppe');
  return {
    values,
    amount: Money.round(toNumber(variables.get('betrag'))),
    prompts,
    tariffGroup: group === undefined ? undefined : toText(group),
  };
}

function runFormula({ name, compiled }: NamedFormula, scope: Scope): void {
  try {
    if (compiled instanceof FormulaFault) throw compiled;
    runProgram(compiled.program, scope);
  } catch (fault) {
    if (!(fault instanceof FormulaFault)) throw fault;
    throw formulaFailed({
      formula: name,
      wageType: scope.wageType,
      employee: scope.facts.name,
      fault,
    });
  }
}

function toVariables(values: LineValues): Map<string, Value> {
  const variables = new Map<string, Value>();
  mapValues(LINE_FIELDS, (variable, field) => {
    const value = values[field];
    return (
      value != null && variables.set(variable, field.startsWith('cost') ? value : decimal(value))
    );
  });
  return variables;
}
