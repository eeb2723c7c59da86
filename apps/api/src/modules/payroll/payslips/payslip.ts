// The rows of a payslip, for the screen and the PDF alike.

import type { Payslip, PayslipFigures, PayslipRow } from '@kontor/contracts/payroll';
import { wordStep, type Step } from '@kontor/domain/explanation';
import { decimal, Money } from '@kontor/domain/money';
import type { FigureKey } from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import { changesSince, totalOfType } from './changes.ts';
import type { Result, ResultLine, Settled, Workings } from '../settlements/stored.ts';

export type PayslipRows = Pick<
  Payslip,
  'pay' | 'statutory' | 'deductions' | 'bases' | 'garnishment' | 'employer'
>;

const STATUTORY: FigureKey[] = [
  'svEmployeeRegular',
  'svEmployeeSpecial',
  'svEmployeeUnpaidLeave',
  'svEmployeeLater',
  'eCardFee',
  'wageTaxRegular',
  'wageTaxSpecial',
  'wageTaxSeverance',
  'wageTaxCorrection',
  'wageTaxTaper',
  'wageTaxManual',
  'net',
];
const BASES: FigureKey[] = [
  'svDays',
  'taxDays',
  'svBaseRegular',
  'svBaseSpecial',
  'svBaseUnpaidLeave',
  'svShiftedToEmployer',
  'svBorneByEmployer',
  'bvBase',
  'taxFreeOvertimePremium',
  'taxFreePremiums',
  'taxFreeFifth',
  'commuterAllowance',
  'taxAllowance',
  'taxBase',
  'taxBaseSpecial',
  'taxBaseSeverance',
  'familyBonus',
  'soleEarnerCredit',
  'commuterCredit',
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

export function payslipFiguresOf(
  settled: Settled,
  workings: Workings,
  previous: Settled | undefined,
  language: Language,
): PayslipFigures {
  const { result } = settled;
  return {
    ...payslipRows(settled, workings, language, previous?.result),
    year: yearSoFar(result),
    changes: previous ? changesSince(previous, settled, language) : [],
    notices: result.notices.map((notice) => notice.wording[language]),
    provisionalLaw: result.provisionalLaw.map((law) => ({ ...law, label: law.label[language] })),
  };
}

export function payslipRows(
  { input, result }: Settled,
  workings: Workings,
  language: Language,
  previous?: Result,
): PayslipRows {
  const cited = Object.values(workings.figures);
  function toRow(
    key: string,
    step: Step,
    before: string | undefined,
    line?: ResultLine,
  ): PayslipRow {
    const whole = unfolded(step, cited);
    return {
      key,
      quantity: line?.quantity ?? null,
      rate: line?.rate ?? null,
      previous: before ?? null,
      isAddition:
        key === 'recalculationDifference' || line?.wageType.classification.payment === 'addition',
      figure: wordStep(whole, language),
      provisional: isProvisional(whole),
    };
  }
  const figure = (key: FigureKey): PayslipRow =>
    toRow(key, workings.figures[key], previous?.amounts[key]);
  const figures = (...keys: FigureKey[]): PayslipRow[] =>
    keys.filter((key) => ALWAYS.has(key) || !decimal(result.amounts[key]).isZero()).map(figure);
  const lines = (...payments: string[]): PayslipRow[] =>
    result.lines.flatMap((line, at) => {
      const { key, classification } = line.wageType;
      const step = workings.lines[at];
      return step && payments.includes(classification.payment)
        ? toRow(key, step, previous && totalOfType(previous, key).toString(), line)
        : [];
    });

  return {
    pay: [...lines('cash'), ...figures('gross')],
    statutory: figures(...STATUTORY),
    deductions: [
      ...lines('addition'),
      ...figures('recalculationDifference', 'garnished', 'garnishmentFee'),
      ...lines('deduction'),
      ...figures('payout'),
    ],
    bases: [...lines('in-kind', 'provision', 'notional'), ...figures(...BASES)],
    garnishment: input.garnishment
      ? [figure('attachable'), ...figures('attachableForMaintenance'), figure('garnished')]
      : [],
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
