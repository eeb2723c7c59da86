// The lines of a month before their formulas run: what the terms propose, the standing wage
// types, what was entered, and what follows from each.

import {
  termsIn,
  type CompanyWageType,
  type EmploymentRecord,
  type EnteredLine,
  type Terms,
} from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { amountOf, type Figure } from '@kontor/domain/explanation';
import { decimal, Decimal, Money } from '@kontor/domain/money';
import {
  companyCarBenefit,
  isFirstHalf,
  isValidIn,
  monthlyCeiling,
  PARKING_BENEFIT,
  payForHoursWorked,
  proposeSpecialPayment,
  scheduledDays,
  specialPaidIn,
  specialPaymentsDueIn,
  type FormulaFacts,
  type LineValues,
  type YearToDate,
} from '@kontor/domain/payroll';
import { found } from '#platform/errors';
import { weekOf } from '../absences/absences.ts';
import { inCalculationOrder, type Setup } from '../settings/setup.ts';
import { isPaidByTheHour, monthlyBasisOf } from './employment.ts';
import { BASIC_PAY, PROPOSED_ORIGINS } from './origins.ts';
import type { Worksheet } from './worksheet.ts';

export interface Draft {
  readonly type: CompanyWageType;
  readonly preset: LineValues;
  /** Of a standing wage type, what the master data gives. */
  readonly entered: LineValues & Partial<EnteredLine>;
  /** The line's place among those entered for the month. */
  readonly at: number | null;
  /** How a proposed amount came about. */
  readonly basis?: Figure;
}

type Origin = (typeof PROPOSED_ORIGINS)[number];
type Proposal = readonly [origin: Origin, value: Figure | LineValues];

interface SpecialBasis {
  /** So far this year. */
  readonly paid: (origin: Origin) => Money;
  /** In partial retirement: a standing wage compensation, in place of half the loss. */
  readonly agreedCompensation: string | null | undefined;
}

/** An entered line takes the place of the others of its wage type. */
export function draftLines(
  sheet: Worksheet,
  record: EmploymentRecord,
  facts: FormulaFacts,
  entered: readonly EnteredLine[],
  totals: YearToDate | null,
): Draft[] {
  const { wageTypes } = sheet.setup;
  const draft = (number: string, values: Draft['entered'], at: number | null = null): Draft => ({
    type: found(wageTypes.get(number)),
    preset: {},
    entered: values,
    at,
  });
  const ofOrigin = (origin: Origin): CompanyWageType =>
    found(wageTypes.values().find((type) => type.origin === origin));
  const paid = (origin: Origin): Money =>
    Money.of(
      (totals &&
        totals.through?.startsWith(facts.month.slice(0, 4)) &&
        specialPaidIn(totals, record)[ofOrigin(origin).number]) ||
        0,
    );

  const standingLines = record.standingLines.filter((line) => isValidIn(line, facts.month));
  const agreedCompensation = standingLines.find(
    ({ wageType }) => wageTypes.get(wageType)?.origin === 'wageCompensation',
  )?.amount;

  const proposed = proposalsOf(sheet.setup, record, facts, { paid, agreedCompensation }).map(
    ([origin, value]): Draft =>
      'operation' in value
        ? {
            type: ofOrigin(origin),
            preset: { amount: value.value.toFixed(2) },
            entered: {},
            at: null,
            basis: value,
          }
        : { type: ofOrigin(origin), preset: value, entered: {}, at: null },
  );
  const standing = standingLines.map(({ wageType, quantity, amount }) =>
    draft(wageType, { quantity, amount }),
  );
  const own = entered.map((line, at) => draft(line.wageType, line, at));
  const without = (drafts: Draft[], others: Draft[]): Draft[] =>
    drafts.filter(({ type }) => !type.inactive && !others.some((other) => other.type === type));
  // Fields that the entry leaves empty keep what was proposed.
  const completed = own.map((line) => ({
    ...proposed.find(({ type }) => type === line.type),
    ...line,
    preset: proposed.find(({ type }) => type === line.type)?.preset ?? {},
  }));
  const chosen = [
    ...without(proposed, [...standing, ...own]),
    ...without(standing, own),
    ...completed,
  ];

  function following({ type, preset, entered: { quantity, amount } }: Draft): Draft[] {
    const isRemoved = amount != null && decimal(amount).isZero();
    const next =
      type.followOn === null || isRemoved
        ? []
        : without([draft(type.followOn, { quantity: quantity ?? preset.quantity })], own);
    return next.flatMap((each) => [each, ...following(each)]);
  }
  return [...chosen, ...chosen.flatMap(following)].sort((a, b) =>
    inCalculationOrder(a.type, b.type),
  );
}

function proposalsOf(
  setup: Setup,
  record: EmploymentRecord,
  facts: FormulaFacts,
  specialBasis: SpecialBasis,
): Proposal[] {
  const { month, employment, period, law, shortTime } = facts;
  const terms = termsIn(record, month);
  const { benefitInKind, carCost, carCo2, carRegistered, partialRetirementPay } = terms;
  const { notice = 0, leave = 0 } = employment.compensationDays ?? {};
  const hours = (): string =>
    Decimal.sum(
      0,
      ...scheduledDays(weekOf(setup, terms), period.first, period.last).map((day) => day.hours),
    ).toFixed();
  const when = (holds: unknown, ...proposals: (() => Proposal)[]): Proposal[] =>
    holds ? proposals.map((propose) => propose()) : [];
  const byTheHour = isPaidByTheHour(terms) && !shortTime;

  return [
    ...when(!byTheHour, () => [
      BASIC_PAY[terms.group],
      { amount: shortTime ? payForHoursWorked(facts).toString() : terms.monthlyPay },
    ]),
    ...when(byTheHour, () => [
      'hourlyWage',
      { quantity: record.duration === 'casual' ? '0' : hours() },
    ]),
    ...when(
      shortTime,
      () => ['shortTimeSupport', {}],
      () => ['shortTimeBase', {}],
    ),
    ...when(
      partialRetirementPay,
      () => ['wageCompensation', {}],
      () => ['partialRetirementBase', {}],
    ),
    ...specialPayments(terms, facts, specialBasis),
    ...when(benefitInKind, () => ['benefitInKind', { amount: benefitInKind }]),
    ...when(carCost, () => [
      'companyCar',
      companyCarBenefit(
        {
          cost: carCost ?? '0',
          co2: carCo2 ?? 0,
          firstRegistered: carRegistered ?? '',
          littlePrivateUse: terms.carLittleUse,
          contribution: terms.carContribution,
        },
        law,
      ),
    ]),
    ...when(terms.parking, () => ['parking', law.figure(PARKING_BENEFIT)]),
    ...when(leave > 0, () => ['leaveCompensation', { quantity: record.leaveCompensationDays }]),
    ...when(notice > 0, () => ['noticeCompensation', { quantity: String(notice) }]),
  ];
}

/** In partial retirement they include the wage compensation, and have a notional base of their own. */
function specialPayments(
  terms: Terms,
  { month, employment, law }: FormulaFacts,
  { paid, agreedCompensation }: SpecialBasis,
): Proposal[] {
  const kinds =
    terms.specialPayments && employment.duration !== 'casual'
      ? specialPaymentsDueIn(month, employment, terms.quarterly)
      : [];
  const basis = monthlyBasisOf(terms);
  const gap = Money.max(
    Money.min(
      Money.of(terms.partialRetirementPay ?? 0),
      Money.round(monthlyCeiling(law).value),
    ).minus(basis),
    Money.zero,
  );
  const loss = Money.max(Money.of(terms.partialRetirementPay ?? 0).minus(basis), Money.zero);
  const compensation = agreedCompensation
    ? Money.of(agreedCompensation)
    : Money.min(loss.times(1, 2), gap);
  const isHalf =
    terms.quarterly && isFirstHalf(month) && monthOf(employment.exitDate ?? '') !== month;
  const fullAmount = basis.plus(compensation).times(1, isHalf ? 2 : 1);

  const claims = kinds.map(
    (origin) =>
      [
        origin,
        proposeSpecialPayment({ month, employment, fullAmount, alreadyPaid: paid(origin) }, law),
      ] as const,
  );
  if (!gap.greaterThan(compensation) || claims.length === 0) return claims;
  const notional = Money.sum(claims.map(([, claim]) => amountOf(claim))).times(
    gap.minus(compensation).decimal,
    basis.plus(compensation).decimal,
  );
  return [...claims, ['partialRetirementSpecialBase', { amount: notional.toString() }]];
}
