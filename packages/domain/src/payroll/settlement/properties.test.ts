import { expect, test } from 'vitest';
import { dateFrom, eachMonth, monthFrom, monthOf } from '../../calendar/index.ts';
import { amountOf, type Figure } from '../../explanation/index.ts';
import { STATES } from '../../law/payroll/index.ts';
import { Decimal, Money } from '../../money/index.ts';
import { schemeOf } from '../wage-types/schemes.ts';
import { WAGE_TYPES } from '../wage-types/shipped.ts';
import { EMPLOYEE } from './examples.ts';
import { EMPLOYEE_GROUPS, SV_ROUNDINGS } from './input.ts';
import { settleMonth, type Settlement } from './settle-month.ts';
import * as fc from 'fast-check';

const line = fc.record({
  wageType: fc.constantFrom(
    ...Object.values(WAGE_TYPES).filter(
      ({ scheme }) => !schemeOf({ wageType: { scheme } }).compensation && scheme !== 'repaidWages',
    ),
  ),
  amount: fc
    .oneof(fc.nat(60_000), fc.nat(600_000), fc.nat(9_000_000))
    .map((cents) => Money.of(cents).times(1, 100)),
  quantity: fc.constantFrom('1', '7.5', '40'),
});

const COMPENSATION = (
  ['leaveCompensation', 'leaveCompensationSpecial', 'noticeCompensation'] as const
).map((key) => ({ wageType: WAGE_TYPES[key], amount: Money.of('2345.67') }));
const CLAIM = {
  id: '1',
  title: 'Bank',
  kind: 'ordinary',
  servedOn: '2024-01-01',
  open: '9000',
} as const;
const GARNISHMENT = {
  dependants: 2,
  receivesSpecialPayments: true,
  claims: [CLAIM, { ...CLAIM, id: '2', kind: 'maintenance', monthly: '300' } as const],
};

/** An employment settled from its entry to its exit or the year's end. */
const years = fc
  .record({
    year: fc.integer({ min: 2024, max: 2027 }),
    entry: fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 28 })),
    exitDay: fc.option(fc.integer({ min: 1, max: 31 }), { freq: 2 }),
    facts: fc.record({
      group: fc.constantFrom(...EMPLOYEE_GROUPS),
      state: fc.constantFrom(...STATES),
      birthDate: fc.constantFrom('1962-07-01', '1990-05-20'),
      soleEarner: fc.boolean(),
      pensionDeferred: fc.boolean(),
      children: fc.constantFrom([], [{ birthDate: '2007-06-15', familyBonusPercent: 50 }]),
      commuter: fc.constantFrom(null, { kind: 'large', km: 33, daysPerMonth: 9 } as const),
    }),
    svRounding: fc.constantFrom(...SV_ROUNDINGS),
    lines: fc.array(fc.array(line, { maxLength: 4 }), { minLength: 12, maxLength: 12 }),
  })
  .map(({ year, entry, exitDay, facts, svRounding, lines }) => {
    const entryDate = dateFrom(year, ...entry);
    const compensationDays = { notice: 20, leave: 25 };
    const exitDate = exitDay === null ? null : dateFrom(year, 12, exitDay);
    const employment = {
      ...EMPLOYEE,
      ...facts,
      entryDate,
      exitDate,
      compensationDays,
      severanceFundFrom: dateFrom(year, 9, 17),
    };
    const settlements: Settlement[] = [];
    for (const [at, month] of eachMonth(monthOf(entryDate), monthFrom(year, 12)).entries()) {
      const yearToDate = settlements.at(-1)?.yearToDate;
      settlements.push(
        settleMonth({
          month,
          employment,
          lines: [
            ...(lines[at] ?? []),
            ...(exitDate?.startsWith(month) && year < 2027 ? COMPENSATION : []),
          ],
          garnishment: facts.soleEarner ? GARNISHMENT : null,
          yearToDate,
          options: { svRounding },
        }),
      );
    }
    return settlements;
  });

async function forEverySettlement(check: (settlement: Settlement) => void): Promise<void> {
  await fc.assert(
    fc.property(years, (settlements) => settlements.forEach(check)),
    { seed: 2026, numRuns: 60 },
  );
}

function fromOperands({ operation, operands, value }: Figure): Decimal {
  const values = operands.map((operand) => operand.value);
  const [first = value, ...rest] = values;
  const factors = operands
    .slice(1)
    .map((each) => (each.unit === 'percent' ? each.value.dividedBy(100) : each.value));
  switch (operation) {
    case 'sum':
      return Decimal.sum(0, ...values);
    case 'difference':
      return first.minus(Decimal.sum(0, ...rest));
    case 'product':
      return factors.reduce((result, factor) => result.times(factor), first);
    case 'quotient':
      return factors.reduce((result, factor) => result.dividedBy(factor), first);
    case 'least':
      return Decimal.min(...values);
    case 'greatest':
      return Decimal.max(...values);
    default:
      return value;
  }
}

function wrongSteps(figure: Figure): string[] {
  const exact = fromOperands(figure).toDecimalPlaces(20);
  const right =
    figure.value.toDecimalPlaces(20).equals(exact) ||
    figure.value.equals(Money.round(exact).decimal);
  return [...(right ? [] : [figure.label.en]), ...figure.operands.flatMap(wrongSteps)];
}

test('gross less deductions is the payout', async () => {
  await forEverySettlement(({ lines, figures }) => {
    const paidAs = (payment: string): Money =>
      Money.sum(
        lines
          .filter(({ wageType }) => wageType.classification.payment === payment)
          .map(({ figure }) => amountOf(figure)),
      );
    const withheld = Money.sum(
      [figures.svEmployee, figures.eCardFee, figures.wageTax, figures.garnished].map(amountOf),
    );
    expect(amountOf(figures.payout)).toEqual(
      paidAs('cash').plus(paidAs('addition')).minus(withheld).minus(paidAs('deduction')),
    );
  });
});

test('the report to the insurer is both shares, the e-card fee and the severance fund', async () => {
  await forEverySettlement(
    ({ figures: { svEmployee, svEmployer, eCardFee, bv }, tariffBlocks }) => {
      expect(Money.sum([svEmployee, svEmployer, eCardFee, bv].map(amountOf)).toString()).toBe(
        Money.sum(tariffBlocks.map(({ total }) => Money.of(total))).toString(),
      );
    },
  );
});

test('each step of an explanation follows from its operands', async () => {
  await forEverySettlement(({ figures }) => {
    expect(Object.values<Figure>({ ...figures }).flatMap(wrongSteps)).toEqual([]);
  });
});
