import { describe, expect, test } from 'vitest';
import { monthFrom } from '../calendar/index.ts';
import { given } from '../explanation/index.ts';
import { payrollLawFor, SUBSISTENCE_RATE } from '../law/payroll/index.ts';
import { Money } from '../money/index.ts';
import { hasReference } from '../testing/index.ts';
import { wording } from '../wording/index.ts';
import { exemptAmount } from './garnishment/exempt-amount.ts';
import {
  basesAfterAllowance,
  grossToNet,
  WAGE_TYPES,
  type Classification,
  type WageType,
} from './index.ts';
import { cases, deviations, type Case } from './reference-cases/index.ts';
import { line, settle, settleInTurn } from './settlement/examples.ts';

function classified(changes: Partial<Classification>): WageType {
  return {
    ...WAGE_TYPES.bonus,
    classification: { ...WAGE_TYPES.bonus.classification, ...changes },
  };
}

const LINE_KINDS: Record<string, WageType> = {
  regular: classified({}),
  halfSickPay: classified({}),
  oneOffAtTariff: WAGE_TYPES.bonus,
  overtimeBase: WAGE_TYPES.overtimeBase,
  overtimePremium50: WAGE_TYPES.overtimePremium,
  apprenticeSickPay: classified({ sv: 'free', severanceFund: false }),
  mitarbeiterpraemie: WAGE_TYPES.employeePremium,
  notionalBvBase: WAGE_TYPES.sicknessFundBase,
  repaymentSvAndTax: classified({ payment: 'deduction' }),
};

function settleMonthCase(
  { input }: Case,
  svRounding: 'summed' | 'per-component' = 'summed',
): object {
  const lines = input.lines.map(({ kind, amount, hours }) => {
    const wageType = LINE_KINDS[kind];
    if (!wageType) throw new Error(`No wage type for ${kind}`);
    return { wageType, amount: Money.of(amount), quantity: hours };
  });
  const group = input.group === 'apprentice' ? 'worker-apprentice' : 'worker';
  const employment = {
    group,
    state: input.bundesland,
    ...(!input.bvLiable && { severanceFundFrom: null }),
  } as const;
  const more = { parameters: { svDays: input.svDays }, options: { svRounding } };
  return {
    regular: settle(monthFrom(input.year, input.month ?? 1), lines, employment, more).amounts,
  };
}

function settleSixthCase({ input }: Case): object {
  const months = settleInTurn(
    input.regularPayByMonth.map((pay, at) => [
      line('salary', pay),
      ...(input.specialPayments ?? [])
        .filter(({ month }) => month === at + 1)
        .map(({ amount = '0' }) => line('specialPayment', amount)),
    ]),
  );
  const december = months.at(-1);
  const above = december?.yearToDate.specialMonths.map(({ gross, withinSixth }) =>
    Money.of(gross).minus(Money.of(withinSixth)),
  );
  return {
    special: input.specialPayments?.map(({ month }) => {
      const amounts = months[month - 1]?.amounts;
      return { sixth: amounts?.sixth, aboveSixth: amounts?.specialAboveSixth };
    }),
    year: {
      controlSixth: december?.amounts.controlSixth,
      aboveSixth: Money.sum(above ?? []).toString(),
    },
  };
}

// The cases of the sixth and of the municipal tax are older than our law, and hold for 2026 too.
const CALCULATIONS: Record<string, (reference: Case) => object> = {
  year: ({ input }) => grossToNet({ ...input, state: input.bundesland }, 'en'),
  month: (reference) => settleMonthCase(reference),
  sixth: settleSixthCase,
  cap20: ({ input: { year, monthlyGross = '0', benefitInKind = '0' } }) => ({
    regular: settle(monthFrom(year, 1), [
      line('salary', monthlyGross),
      line('benefitInKind', benefitInKind),
    ]).amounts,
  }),
  garnishment: ({ input }) => {
    const law = payrollLawFor('2026-01', [
      { key: SUBSISTENCE_RATE.key, from: '2026-01', value: input.richtsatz, provisional: false },
    ]);
    const net = given(wording('Netto', 'Net'), input.net ?? 0);
    const exempt = exemptAmount({ net, halved: input.quarterlySpecialPayment }, input, law).value;
    return {
      garnishment: { exempt: exempt.toFixed(2), attachable: net.value.minus(exempt).toFixed(2) },
    };
  },
  kommst: ({ input }) => {
    const payrolls = input.payrollByMunicipality.map((payroll) => Money.of(payroll));
    const [base] = basesAfterAllowance(payrolls, payrollLawFor('2026-01'));
    return { levy: { base: base?.value.toFixed(2) } };
  },
};

describe.skipIf(!hasReference)('reference payslips', () => {
  test('there are cases of every kind', () => {
    expect(new Set(cases.map(({ kind }) => kind))).toEqual(new Set(Object.keys(CALCULATIONS)));
  });

  for (const reference of cases) {
    const calculate = CALCULATIONS[reference.kind];
    if (!calculate) continue;
    test(`${reference.input.year}: ${reference.title}`, () => {
      expect(deviations(reference, calculate(reference))).toEqual([]);
    });
  }

  for (const reference of cases.filter(
    ({ kind, check }) => kind === 'month' && check.status === 'rounding',
  )) {
    test(`rounded per component, to the cent: ${reference.title}`, () => {
      const exact = { ...reference, check: { status: 'exact', differences: [] } };
      expect(deviations(exact, settleMonthCase(reference, 'per-component'))).toEqual([]);
    });
  }
});
