export { compileFormula, LINE_VARIABLES } from './compile.ts';
export { FUNCTIONS } from './functions/index.ts';
export { payForHoursWorked } from './functions/short-time.ts';
export * from './lines.ts';
export {
  type FormulaFacts,
  type FormulaRun,
  type PastMonth,
  type ShortTime,
  type Totals,
} from './scope.ts';
export { FormulaFault, KEYWORDS } from './tokens.ts';
