// What each kind of movement, and the year's depreciation, does to a holding.

import { formatDate, monthOf, type CalendarDate } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import {
  amountOf,
  byRule,
  cite,
  difference,
  given,
  product,
  quotient,
  type Figure,
} from '../../explanation/index.ts';
import { Decimal, formatMoney, Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { inCents, toWholeEuros } from '../planning/basis.ts';
import { mirroredLine } from '../planning/mirror.ts';
import type { Movement } from '../movements.ts';
import {
  accrualOf,
  plannedDepreciation,
  specialDepreciation,
  upTo,
  type Planned,
  type Situation,
} from './depreciation.ts';
import { BOOK_VALUE, leftToDepreciate, type Holding } from './holding.ts';
import { LINE_LABELS } from './labels.ts';
import type { Accrual, LineKind, PlanLine } from './lines.ts';

export interface Step {
  readonly holding: Holding;
  readonly lines: readonly PlanLine[];
}

interface Limit {
  readonly date: CalendarDate;
  readonly limit: Money;
}

const aboveValue = defineError('asset-amount-above-book-value', ({ date, limit }: Limit) => ({
  de: `Am ${formatDate(date, 'de')} lässt sich der Buchwert um höchstens ${formatMoney(limit, 'de')} mindern. Verringern Sie den Betrag dieser Bewegung.`,
  en: `On ${formatDate(date, 'en')} the book value can fall by ${formatMoney(limit, 'en')} at most. Lower that movement's amount.`,
}));

const aboveCost = defineError('asset-value-above-cost', ({ date, limit }: Limit) => ({
  de: `Der Buchwert läge am ${formatDate(date, 'de')} über den Anschaffungskosten von ${formatMoney(limit, 'de')}. Verringern Sie den Betrag.`,
  en: `On ${formatDate(date, 'en')} the book value would be above the cost of ${formatMoney(limit, 'en')}. Lower the amount.`,
}));

const moreThanHeld = defineError('asset-amount-above-cost', ({ date, limit }: Limit) => ({
  de: `Am ${formatDate(date, 'de')} sind Anschaffungskosten von ${formatMoney(limit, 'de')} vorhanden. Geben Sie einen Teil davon ein.`,
  en: `On ${formatDate(date, 'en')} cost of ${formatMoney(limit, 'en')} is held. Enter a part of that.`,
}));

/** An addition, later cost, a transfer from another asset; or a grant, which is their reverse. */
export function receive({ holding, year }: Situation, movement: Movement): Step {
  const { id, kind, date, amount, accumulated = Money.zero } = movement;
  const costChange = kind === 'grant' ? amount.negated() : amount;
  const valueChange = costChange.minus(accumulated);
  const value = holding.value.plus(valueChange);
  if (value.isNegative()) throw aboveValue({ date, limit: holding.value }).at('amount');

  const start = movement.start ?? date;
  const arrives = kind !== 'grant' && valueChange.isPositive();
  const figure = given(LINE_LABELS[kind], valueChange);
  return {
    holding: {
      ...holding,
      cost: holding.cost.plus(costChange),
      value,
      arrivals: arrives
        ? [
            ...holding.arrivals,
            { value: valueChange, date, start: start < year.start ? year.start : start },
          ]
        : holding.arrivals,
      unsettled: holding.unsettled || (holding.age > 0 ? !arrives : !accumulated.isZero()),
    },
    lines: [{ kind, date, movementId: id, figure, costChange, valueChange }],
  };
}

/** Changes the book value and leaves the cost. */
export function revalue({ terms, holding }: Situation, movement: Movement): Step {
  const { id, kind, date, amount } = movement;
  const valueChange = kind === 'write-up' ? amount : amount.negated();
  const limit = amountOf(leftToDepreciate(terms, holding));
  if (valueChange.negated().greaterThan(limit)) throw aboveValue({ date, limit }).at('amount');
  const value = holding.value.plus(valueChange);
  if (value.greaterThan(holding.cost)) throw aboveCost({ date, limit: holding.cost }).at('amount');

  const line: PlanLine = {
    kind,
    date,
    movementId: id,
    figure: given(LINE_LABELS[kind], amount),
    costChange: Money.zero,
    valueChange,
    accruals: kind === 'write-up' ? undefined : [{ amount, from: monthOf(date), months: 1 }],
  };
  const unsettled = holding.unsettled || kind !== 'adjustment';
  return { holding: { ...holding, value, unsettled }, lines: [line] };
}

/** A share of the cost leaves with the same share of the book value, less its depreciation. */
export function release(whole: Situation, movement: Movement, manual?: Movement): Step {
  if (movement.kind === 'partial-disposal' && movement.amount.isNegative()) {
    return restore(whole, movement);
  }
  const { terms, holding, year } = whole;
  const { id, kind, date, proceeds, happened = date } = movement;
  const situation = { ...whole, leaves: date };
  const share = shareLeaving(holding, movement);
  const partOf = (figure: Figure): Figure =>
    share ? inCents(product(figure.label, figure, share)) : figure;
  const value = partOf(given(BOOK_VALUE, holding.value));

  const room = partOf(leftToDepreciate(terms, holding));
  const isRetroactive = kind === 'transfer-out' && movement.start === year.start;
  const stated = isRetroactive ? Money.zero : (movement.depreciation ?? manual?.amount);
  const label = LINE_LABELS['disposal-depreciation'];
  let charge = upTo(
    room,
    stated ? given(label, stated) : partOf(plannedDepreciation(situation).amount),
  );
  if (terms.wholeEuros && !stated)
    charge = leavingWholeEuros(value, charge, room, Decimal.ROUND_DOWN);

  const rest = { ...holding, value: holding.value.minus(amountOf(charge)) };
  const special =
    kind === 'disposal' ? specialDepreciation({ ...situation, holding: rest }) : undefined;
  const disposed = difference(LINE_LABELS[kind], value, charge, ...(special ? [special] : []));
  const ofCost = (amount: Money): Money => amountOf(partOf(given(BOOK_VALUE, amount)));
  const cost = ofCost(holding.cost);
  return {
    holding: {
      ...holding,
      cost: holding.cost.minus(cost),
      deduction: holding.deduction.minus(ofCost(holding.deduction)),
      value: holding.value.minus(amountOf(value)),
      arrivals: holding.arrivals.map((a) => ({ ...a, value: a.value.minus(ofCost(a.value)) })),
      unsettled: true,
    },
    lines: [
      chargeLine(situation, 'disposal-depreciation', charge),
      ...(special ? [chargeLine(situation, 'special', special)] : []),
      {
        kind,
        date: happened,
        movementId: id,
        figure: disposed,
        costChange: cost.negated(),
        valueChange: amountOf(disposed).negated(),
        proceeds,
      },
    ],
  };
}

/** A partial disposal of a negative amount brings in what the positive one would take out. */
function restore(situation: Situation, movement: Movement): Step {
  const { holding } = situation;
  const left = release(situation, { ...movement, amount: movement.amount.negated() });
  const raised = (whole: Money, rest: Money = whole): Money => whole.plus(whole.minus(rest));
  return {
    holding: {
      ...left.holding,
      cost: raised(holding.cost, left.holding.cost),
      deduction: raised(holding.deduction, left.holding.deduction),
      value: raised(holding.value, left.holding.value),
      arrivals: holding.arrivals.map((arrival, at) => ({
        ...arrival,
        value: raised(arrival.value, left.holding.arrivals[at]?.value),
      })),
    },
    lines: left.lines.map(mirroredLine),
  };
}

/** The year's depreciation of what stays. A manual amount replaces the planned one. */
export function depreciate(situation: Situation, manual?: Movement): Step & { annual: Figure } {
  const { terms, holding } = situation;
  const planned = plannedDepreciation(situation);
  const left = leftToDepreciate(terms, holding);
  if (manual?.amount.decimal.gt(left.value)) {
    throw aboveValue({ date: manual.date, limit: amountOf(left) }).at('amount');
  }

  let amount = manual ? given(LINE_LABELS.manual, manual.amount) : planned.amount;
  if (terms.wholeEuros && !manual && !amount.value.isZero() && amount.value.lt(left.value)) {
    amount = leavingWholeEuros(
      given(BOOK_VALUE, holding.value),
      amount,
      left,
      Decimal.ROUND_HALF_UP,
    );
  }
  const line = {
    ...chargeLine(situation, manual ? 'manual' : 'depreciation', amount),
    movementId: manual?.id,
    accruals: accrualsOf(situation, amountOf(amount), planned),
  };

  const after = { ...holding, value: holding.value.minus(amountOf(amount)) };
  const special = planned.months && specialDepreciation({ ...situation, holding: after });
  const counts = planned.months !== undefined;
  return {
    annual: planned.annual,
    holding: {
      ...after,
      value: special ? after.value.minus(amountOf(special)) : after.value,
      age: holding.age + (counts ? 1 : 0),
      monthsUsed: holding.monthsUsed.plus(planned.months?.value ?? 0),
      arrivals: [],
      respread: planned.respread,
      unsettled: counts ? holding.age > 0 && holding.arrivals.length > 0 : holding.unsettled,
    },
    lines: special ? [line, chargeLine(situation, 'special', special)] : [line],
  };
}

/** Undefined where all of it leaves. */
function shareLeaving(holding: Holding, { kind, date, amount }: Movement): Figure | undefined {
  const paid = holding.cost.plus(holding.deduction);
  if (kind === 'disposal' || (amount.equals(paid) && paid.isPositive())) return undefined;
  if (!amount.isPositive() || amount.greaterThan(paid)) {
    throw moreThanHeld({ date, limit: paid }).at('amount');
  }
  const share = quotient(
    wording('Abgehender Anteil', 'Share that leaves'),
    given(wording('Abgehende Anschaffungskosten', 'Cost that leaves'), amount),
    given(wording('Anschaffungskosten', 'Cost'), paid),
  );
  return { ...share, unit: 'number' };
}

/** The depreciation absorbs the cents of the book value that follows it. */
function leavingWholeEuros(
  value: Figure,
  charge: Figure,
  room: Figure,
  rounding: Parameters<typeof toWholeEuros>[1],
): Figure {
  const after = toWholeEuros(difference(BOOK_VALUE, value, charge), rounding);
  const absorbing = difference(charge.label, cite(value), after);
  return absorbing.value.lt(0) ? byRule(given(charge.label, 0), absorbing) : upTo(room, absorbing);
}

function chargeLine(situation: Situation, kind: LineKind, figure: Figure): PlanLine {
  const amount = amountOf(figure);
  return {
    kind,
    date: situation.leaves ?? situation.year.end,
    figure,
    costChange: Money.zero,
    valueChange: amount.negated(),
    accruals: [accrualOf(situation, amount)],
  };
}

/** What an addition causes falls due only from its month. */
function accrualsOf(situation: Situation, whole: Money, { arrived }: Planned): Accrual[] {
  let rest = whole;
  const later = arrived.map(({ date, amount }) => {
    const part = Money.min(rest, amount);
    rest = rest.minus(part);
    return accrualOf(situation, part, date);
  });
  return [accrualOf(situation, rest), ...later];
}
