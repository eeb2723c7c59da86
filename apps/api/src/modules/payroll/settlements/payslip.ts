// The rows of a payslip, for the screen and the PDF alike.

import type { Payslip, PayslipRow } from '@kontor/contracts/payroll';
import { wordStep, type Step } from '@kontor/domain/explanation';
import { decimal, Money } from '@kontor/domain/money';
import type { FigureKey } from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import type { Explanations, Result } from './stored.ts';

export type PayslipRows = Pick<Payslip, 'pay' | 'statutory' | 'deductions' | 'bases' | 'employer'>;

const STATUTORY: FigureKey[] = [
  'svEmployeeRegular',
  'svEmployeeSpecial',
  'eCardFee',
  'wageTaxRegular',
  'wageTaxSpecial',
  'wageTaxCorrection',
  'net',
];

const BASES: FigureKey[] = [
  'svDays',
  'taxDays',
  'svBaseRegular',
  'svBaseSpecial',
  'bvBase',
  'taxFreeOvertimePremium',
  'taxBase',
  'taxBaseSpecial',
  'familyBonus',
  'sixth',
  'specialAboveSixth',
  'controlSixth',
];

const EMPLOYER: FigureKey[] = [
  'svEmployer',
  'bv',
  'db',
  'dz',
  'municipalTax',
  'viennaLevy',
  'employerCost',
];

/** These show even when they are zero, because a reader will ask why. */
const ALWAYS: ReadonlySet<string> = new Set<FigureKey>([
  'gross',
  'svEmployeeRegular',
  'wageTaxRegular',
  'net',
  'payout',
  'employerCost',
]);

export function payslipRows(
  result: Result,
  explanations: Explanations,
  language: Language,
): PayslipRows {
  const cited = Object.values(explanations.figures);
  function toRow(key: string, step: Step, hours: string | null = null): PayslipRow {
    const whole = unfolded(step, cited);
    return { key, hours, figure: wordStep(whole, language), provisional: isProvisional(whole) };
  }
  const figures = (...keys: FigureKey[]): PayslipRow[] =>
    keys
      .filter((key) => ALWAYS.has(key) || !decimal(result.amounts[key]).isZero())
      .map((key) => toRow(key, explanations.figures[key]));
  const lines = (payment: string): PayslipRow[] =>
    result.lines.flatMap(({ wageType, hours }, at) => {
      const step = explanations.lines[at];
      if (!step || wageType.classification.payment !== payment) return [];
      return [toRow(wageType.key, step, hours)];
    });

  return {
    pay: [...lines('cash'), ...figures('gross')],
    statutory: figures(...STATUTORY),
    deductions: [...lines('deduction'), ...figures('payout')],
    bases: [...lines('in-kind'), ...figures(...BASES)],
    employer: figures(...EMPLOYER),
  };
}

export function yearSoFar({ yearToDate: { gross, wageTax, net } }: Result): Payslip['year'] {
  // What lies between gross and net beside the tax: the contributions with the e-card fee.
  const svEmployee = Money.of(gross).minus(Money.of(wageTax)).minus(Money.of(net)).toString();
  return { gross, svEmployee, wageTax, net };
}

/** Puts the figures that a step only cites in their place, so that one tree tells the whole story. */
function unfolded(step: Step, cited: readonly Step[]): Step {
  const isMeant = ({ label, value }: Step): boolean =>
    label.de === step.label.de && value === step.value;
  const whole = (step.operation === 'given' && !step.law && cited.find(isMeant)) || step;
  const others = cited.filter((figure) => !isMeant(figure));
  return { ...whole, operands: whole.operands.map((operand) => unfolded(operand, others)) };
}

function isProvisional({ law, operands }: Step): boolean {
  return law?.provisional === true || operands.some(isProvisional);
}
