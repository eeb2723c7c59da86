// One fiscal year rolls forward: opening value + addition − depreciation − disposal = closing value.

import { findFiscalYear, type FiscalYear } from '../calendar/index.ts';
import { cite, difference, given, type Figure } from '../explanation/index.ts';
import { wording } from '../wording/index.ts';
import type { Terms } from './terms.ts';
import {
  depreciateYear,
  REMAINING_LIFE,
  type Accrual,
  type Progress,
} from './year-depreciation.ts';

export interface PlanYear {
  readonly fiscalYear: FiscalYear;
  /** Zero in the year of acquisition. */
  readonly openingValue: Figure;
  readonly addition: Figure;
  readonly depreciation: Figure;
  readonly specialDepreciation: Figure;
  /** The book value that leaves with a disposal. */
  readonly disposedValue: Figure;
  readonly closingValue: Figure;
  /** In months, at the end of the year. */
  readonly remainingLife: Figure;
  readonly accrual: Accrual;
}

export interface RolledYear {
  readonly year: PlanYear;
  readonly progress: Progress;
}

const OPENING = wording('Buchwert am Jahresanfang', 'Opening book value');
const CLOSING = wording('Buchwert am Jahresende', 'Closing book value');
const ADDITION = wording('Zugang', 'Addition');
const DISPOSED = wording('Buchwert des Abgangs', 'Book value disposed');

/** `before` is missing in the year of acquisition. */
export function rollYear(terms: Terms, fiscalYear: FiscalYear, before?: RolledYear): RolledYear {
  const openingValue = before ? cite(before.year.closingValue, OPENING) : given(OPENING, 0);
  const addition = before ? given(ADDITION, 0) : terms.cost;
  const bookValue = before ? openingValue : addition;

  const life = terms.course?.life ?? given(REMAINING_LIFE, 0, 'number');
  const reached = before?.progress ?? { age: 0, remainingLife: life };
  const { progress, ...amounts } = depreciateYear(terms, fiscalYear, bookValue, reached);
  const written = [amounts.depreciation, amounts.specialDepreciation].filter(isSomething);

  const leaves = terms.leaves && findFiscalYear([fiscalYear], terms.leaves);
  const disposedValue = leaves ? difference(DISPOSED, bookValue, ...written) : given(DISPOSED, 0);
  const gone = [cite(disposedValue)].filter(isSomething);
  const closingValue = difference(CLOSING, bookValue, ...written, ...gone);

  const { remainingLife } = progress;
  const values = { openingValue, addition, disposedValue, closingValue };
  return { year: { fiscalYear, ...values, ...amounts, remainingLife }, progress };
}

function isSomething(figure: Figure): boolean {
  return !figure.value.isZero();
}
