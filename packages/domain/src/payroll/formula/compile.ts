// Any text becomes either a program whose names are all known, or a fault at its place.

import { FUNCTIONS } from './functions/index.ts';
import { parse } from './parser.ts';
import type { Call, Program } from './syntax.ts';
import { FormulaFault } from './tokens.ts';

export interface Compiled {
  readonly program: Program;
  /** It reads earlier settlements or absences, which then have to be loaded. */
  readonly readsHistory: boolean;
}

const STORE = 'zwischenspeicher';
export const LINE_VARIABLES = [
  'Stunden',
  'Satz',
  'Betrag',
  'Kostenstelle',
  'Kostenart',
  'Kostentraeger',
  'Faktor1',
  'Faktor2',
  'Faktor3',
  'Beitragsgruppe',
  'Formel',
];

export function compileFormula(source: string): Compiled | FormulaFault {
  try {
    const { program, calls, targets } = parse(source);
    const variables = new Set([
      ...LINE_VARIABLES.map((name) => name.toLowerCase()),
      ...targets.map(({ name }) => name.value),
    ]);
    for (const target of targets) checkTarget(target);
    for (const call of calls) checkCall(call, variables);
    return {
      program,
      readsHistory: calls.some(({ name }) => FUNCTIONS.get(name.value)?.readsHistory),
    };
  } catch (error) {
    if (error instanceof FormulaFault) return error;
    throw error;
  }
}

function checkTarget({ name, args }: Call): void {
  const fits =
    name.value === STORE ? args.length === 1 : args.length === 0 && !FUNCTIONS.has(name.value);
  if (!fits)
    throw new FormulaFault(
      name,
      `„${name.written}“ kann so keinen Wert annehmen.`,
      `“${name.written}” cannot take a value like this.`,
    );
}

function checkCall({ name, args }: Call, variables: ReadonlySet<string>): void {
  const known = FUNCTIONS.get(name.value);
  if (!known) {
    if (args.length === 0 && variables.has(name.value)) return;
    throw new FormulaFault(
      name,
      `„${name.written}“ ist unbekannt.`,
      `“${name.written}” is unknown.`,
    );
  }
  const required = known.parameters.filter((parameter) => !parameter.endsWith('?'));
  if (args.length < required.length || args.length > known.parameters.length) {
    const form = `${known.name}(${known.parameters.join(', ')})`;
    throw new FormulaFault(name, `Erwartet wird ${form}.`, `${form} is expected.`);
  }
}
