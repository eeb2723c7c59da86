// A grant shown gross is an asset of negative cost: it is planned as its opposite.

import { byRule, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import type { AssetFacts } from '../facts.ts';
import type { PlanLine, PlanYear } from '../year/lines.ts';

export function mirroredFacts(facts: AssetFacts): AssetFacts {
  const { cost, takeover, movements } = facts;
  return {
    ...facts,
    cost: cost.negated(),
    memoValue: Money.zero,
    takeover: takeover && { ...takeover, bookValue: takeover.bookValue?.abs() },
    movements: movements?.map((movement) => ({
      ...movement,
      amount: movement.amount.negated(),
      accumulated: movement.accumulated?.negated(),
    })),
  };
}

export function mirroredYear(year: PlanYear): PlanYear {
  return {
    ...year,
    openingCost: year.openingCost.negated(),
    closingCost: year.closingCost.negated(),
    openingValue: negated(year.openingValue),
    depreciation: negated(year.depreciation),
    disposedValue: negated(year.disposedValue),
    closingValue: negated(year.closingValue),
    annual: negated(year.annual),
    lines: year.lines.map(mirroredLine),
  };
}

export function mirroredLine(line: PlanLine): PlanLine {
  return {
    ...line,
    figure: negated(line.figure),
    costChange: line.costChange.negated(),
    valueChange: line.valueChange.negated(),
    accruals: line.accruals?.map((part) => ({ ...part, amount: part.amount.negated() })),
  };
}

function negated(figure: Figure): Figure {
  if (figure.value.isZero()) return figure;
  return byRule({ ...figure, value: figure.value.negated() }, figure);
}
