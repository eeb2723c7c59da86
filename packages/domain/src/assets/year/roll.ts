// One fiscal year: what acts at its start, then arrivals and departures by date, then its
// depreciation, then what acts at its end.

import type { FiscalYear } from '../../calendar/index.ts';
import { amountOf, given, sum, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { DISPOSALS, INFLOWS, type Movement } from '../movements.ts';
import type { Terms } from '../planning/terms.ts';
import { DEPRECIATION, SPECIAL } from './depreciation.ts';
import { NOTHING, remainingLife, type Holding } from './holding.ts';
import { LINE_LABELS } from './labels.ts';
import { ORDINARY, type LineKind, type PlanLine, type PlanYear } from './lines.ts';
import { depreciate, receive, release, revalue, type Step } from './steps.ts';

const OPENING = wording('Buchwert am Jahresanfang', 'Opening book value');
const CLOSING = wording('Buchwert am Jahresende', 'Closing book value');
const DISPOSED = wording('Buchwert des Abgangs', 'Book value disposed');

/** `opening` is missing in the year of acquisition. `movements` are the year's, by date. */
export function rollYear(
  terms: Terms,
  year: FiscalYear,
  opening: Holding | undefined,
  movements: readonly Movement[],
): { year: PlanYear; holding: Holding } {
  let holding = opening ?? NOTHING;
  const lines: PlanLine[] = [];
  function take<Taken extends Step>(step: Taken): Taken {
    holding = step.holding;
    lines.push(...step.lines);
    return step;
  }

  if (!opening) take(acquire(terms));
  const timing = Object.groupBy(movements, (movement) => timingOf(movement, year));
  const [manual] = timing.instead ?? [];
  for (const movement of timing.start ?? []) {
    take((movement.kind === 'grant' ? receive : revalue)({ terms, year, holding }, movement));
  }
  for (const movement of timing.during ?? []) {
    const situation = { terms, year, holding };
    if (INFLOWS.includes(movement.kind)) take(receive(situation, movement));
    else take(release(situation, movement, movement.kind === 'disposal' ? manual : undefined));
  }
  const hasLeft = movements.some(({ kind }) => kind === 'disposal');
  const kept = hasLeft ? undefined : take(depreciate({ terms, year, holding }, manual));
  for (const movement of timing.end ?? []) take(revalue({ terms, year, holding }, movement));

  const openingValue = given(OPENING, opening?.value ?? Money.zero);
  const changes = lines.filter(({ valueChange }) => !valueChange.isZero());
  const planned: PlanYear = {
    fiscalYear: year,
    openingCost: opening?.cost ?? Money.zero,
    closingCost: holding.cost,
    openingValue,
    lines,
    depreciation: totalOf(DEPRECIATION, lines, ORDINARY),
    specialDepreciation: totalOf(SPECIAL, lines, ['special']),
    disposedValue: totalOf(DISPOSED, lines, DISPOSALS),
    closingValue: sum(CLOSING, [
      openingValue,
      ...changes.map(({ kind, valueChange }) => given(LINE_LABELS[kind], valueChange)),
    ]),
    annual: kept?.annual ?? given(DEPRECIATION, 0),
    remainingLife: remainingLife(hasLeft ? { ...terms, course: undefined } : terms, holding),
  };
  return { year: planned, holding };
}

function acquire({ cost: figure, deduction, acquired: date }: Terms): Step {
  const cost = amountOf(figure);
  return {
    holding: { ...NOTHING, cost, deduction, value: cost },
    lines: [{ kind: 'acquisition', date, figure, costChange: cost, valueChange: cost }],
  };
}

function timingOf(
  { kind, date }: Movement,
  year: FiscalYear,
): 'start' | 'during' | 'instead' | 'end' {
  switch (kind) {
    case 'grant':
    case 'reserve-deduction':
    case 'adjustment':
      return 'start';
    case 'unscheduled':
    case 'write-up':
      return date === year.end ? 'end' : 'start';
    case 'manual':
      return 'instead';
    default:
      return 'during';
  }
}

function totalOf(label: Wording, lines: readonly PlanLine[], kinds: readonly LineKind[]): Figure {
  const [first, ...others] = lines.filter(({ kind }) => kinds.includes(kind));
  if (!first) return given(label, 0);
  if (others.length === 0) return first.figure;
  const named = [first, ...others].map(({ kind, figure }) => ({
    ...figure,
    label: LINE_LABELS[kind],
  }));
  return sum(label, named);
}
