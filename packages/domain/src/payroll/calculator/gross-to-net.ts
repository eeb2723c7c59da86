import { defineError } from '../../errors/index.ts';
import {
  amountOf,
  cite,
  difference,
  explain,
  type Figure,
  type Step,
} from '../../explanation/index.ts';
import type { UsedLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { wording, type Language } from '../../wording/index.ts';
import { mapValues } from '../figures.ts';
import { settleMonth, type SettlementFigures } from '../settlement/settle-month.ts';
import { regularMonth, type GrossNetInput } from './model-employee.ts';
import { solveGross } from './solve-gross.ts';
import { unfold } from './unfold.ts';
import { causedBy, settleYear, totalOver } from './year.ts';

export { CALCULATOR_GROUPS, type GrossNetInput } from './model-employee.ts';

export const GROSS_NET_FIELDS = [
  'gross',
  'benefitsInKind',
  'svEmployee',
  'taxBase',
  'wageTax',
  'net',
  'svEmployer',
  'bv',
  'db',
  'dz',
  'kommunalsteuer',
  'viennaLevy',
  'employerCost',
  'employerCostWithoutDz',
] as const;
export type GrossNetField = (typeof GROSS_NET_FIELDS)[number];

type Column<Value> = Record<GrossNetField, Value>;

export interface GrossNetResult {
  readonly monthlyGross: string;
  /** A month without a special payment. */
  readonly regular: Column<string>;
  /** What each special payment causes, in the order of the input. */
  readonly special: (Column<string> & { readonly month: number })[];
  readonly year: Column<string>;
  readonly explanation: {
    readonly regular: Column<Step<string>>;
    readonly special: Column<Step<string>>[];
    readonly year: Column<Step<string>>;
  };
  readonly provisionalLaw: (Omit<UsedLaw, 'label' | 'value'> & { readonly label: string })[];
}

const WITHOUT_DZ = wording('Dienstgeberkosten ohne DZ', 'Employer’s cost without DZ');

const grossOrNet = defineError('gross-or-net', () => ({
  de: 'Geben Sie entweder den Bruttobezug oder den Nettobezug ein.',
  en: 'Enter either the gross pay or the net pay.',
}));

const noSuchMonth = defineError('special-payment-month', () => ({
  de: 'Wählen Sie für die Sonderzahlung einen Monat von 1 bis 12.',
  en: 'Choose a month from 1 to 12 for the special payment.',
}));

export function grossToNet(input: GrossNetInput, language: Language): GrossNetResult {
  const gross = monthlyGrossOf(input);
  const { months, payments } = settleYear(input, gross);
  const unpaid = input.specialPayments?.findIndex((_, at) => payments[at]?.at !== at) ?? -1;
  if (unpaid >= 0) throw noSuchMonth().at('specialPayments', unpaid, 'month');

  const { figures } = settleMonth(regularMonth(input, gross, 1));
  const regular = columnOf(withUnfoldedDeductions(figures, figures));
  const special = payments.map((payment) => ({
    ...payment,
    column: columnOf(withUnfoldedDeductions(causedBy(payment), payment.after)),
  }));
  const year = columnOf(totalOver(months, figures));

  const amounts = (column: Column<Figure>): Column<string> =>
    mapValues(column, (figure) => amountOf(figure).toString());
  const steps = (column: Column<Figure>): Column<Step<string>> =>
    mapValues(column, (figure) => explain(figure, language));
  const provisional = new Map(
    months.flatMap((month) => month.provisionalLaw).map((used) => [used.key, used]),
  );
  return {
    monthlyGross: gross.toString(),
    regular: amounts(regular),
    special: special.map(({ month, column }) => ({ month, ...amounts(column) })),
    year: amounts(year),
    explanation: {
      regular: steps(regular),
      special: special.map(({ column }) => steps(column)),
      year: steps(year),
    },
    provisionalLaw: [...provisional.values()].map((used) => ({
      ...used,
      label: used.label[language],
    })),
  };
}

function monthlyGrossOf(input: GrossNetInput): Money {
  const { monthlyGross, net } = input;
  if (monthlyGross !== undefined && net === undefined) return Money.of(monthlyGross);
  if (monthlyGross === undefined && net !== undefined) return solveGross(input, Money.of(net));
  throw grossOrNet().at('monthlyGross');
}

/** The answer lacks the bases that contributions and tax cite, so these two bring them along. */
function withUnfoldedDeductions(
  shown: SettlementFigures,
  month: SettlementFigures,
): SettlementFigures {
  return {
    ...shown,
    svEmployee: unfold(shown.svEmployee, month),
    wageTax: unfold(shown.wageTax, month),
  };
}

function columnOf(figures: SettlementFigures): Column<Figure> {
  const { gross, benefitsInKind, svEmployee, taxBase, wageTax, net } = figures;
  const { svEmployer, bv, db, dz, municipalTax, viennaLevy, employerCost } = figures;
  const employee = { gross, benefitsInKind, svEmployee, taxBase, wageTax, net };
  const employer = {
    svEmployer,
    bv,
    db,
    dz,
    kommunalsteuer: municipalTax,
    viennaLevy,
    employerCost,
  };
  const employerCostWithoutDz = difference(WITHOUT_DZ, cite(employerCost), cite(dz));
  return { ...employee, ...employer, employerCostWithoutDz };
}
