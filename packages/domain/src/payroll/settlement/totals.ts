// The sums at the foot of a payslip, and what the month costs the employer.

import { cite, difference, sum, type Figure } from '../../explanation/index.ts';
import { wording } from '../../wording/index.ts';
import type { LevyFigures } from '../employer/levies.ts';
import { nonZero } from '../figures.ts';
import type { Contributions } from '../insurance/contributions.ts';
import { SHIFTED } from '../insurance/employee-share.ts';
import { linesWith, totalOf, type SettledLine } from '../pay/lines.ts';

export interface InsuranceFigures {
  readonly svBaseRegular: Figure;
  readonly svBaseSpecial: Figure;
  readonly svEmployeeRegular: Figure;
  readonly svEmployeeSpecial: Figure;
  /** Without the e-card fee. */
  readonly svEmployee: Figure;
  readonly svShiftedToEmployer: Figure;
  readonly eCardFee: Figure;
  /** Without the severance fund. */
  readonly svEmployer: Figure;
}

export interface PayoutFigures {
  /** Cash only. */
  readonly gross: Figure;
  readonly benefitsInKind: Figure;
  readonly net: Figure;
  readonly deductions: Figure;
  readonly payout: Figure;
}

const SV_EMPLOYEE = wording('Sozialversicherung Dienstnehmer', 'Employee’s social insurance');
const SV_EMPLOYER = wording('Sozialversicherung Dienstgeber', 'Employer’s social insurance');
const REPORTED = wording('Beiträge laut mBGM', 'Contributions in the mBGM');
const GROSS = wording('Bruttobezug', 'Gross pay');
const IN_KIND = wording('Sachbezüge', 'Benefits in kind');
const NET = wording('Nettobezug', 'Net pay');
const DEDUCTIONS = wording('Sonstige Abzüge', 'Other deductions');
const PAYOUT = wording('Auszahlung', 'Payout');
const EMPLOYER_COST = wording('Dienstgeberkosten', 'Employer’s cost');

export function insuranceFigures({ regular, special, eCardFee }: Contributions): InsuranceFigures {
  const svEmployee = sum(SV_EMPLOYEE, [cite(regular.employee), ...cited(special.employee)]);
  const positions = [...regular.positions, ...special.positions];
  const reported = sum(REPORTED, nonZero(...positions.map((position) => position.amount)));
  return {
    svBaseRegular: regular.base,
    svBaseSpecial: special.base,
    svEmployeeRegular: regular.employee,
    svEmployeeSpecial: special.employee,
    svEmployee,
    svShiftedToEmployer: sum(SHIFTED, nonZero(regular.shifted, special.shifted)),
    eCardFee,
    svEmployer: difference(SV_EMPLOYER, reported, cite(svEmployee)),
  };
}

export function payoutFigures(
  lines: readonly SettledLine[],
  { svEmployee, eCardFee }: InsuranceFigures,
  wageTax: Figure,
): PayoutFigures {
  const gross = totalOf(GROSS, linesWith(lines, { payment: 'cash' }));
  const benefitsInKind = totalOf(IN_KIND, linesWith(lines, { payment: 'in-kind' }));
  const deductions = totalOf(DEDUCTIONS, linesWith(lines, { payment: 'deduction' }));
  const net = difference(NET, cite(gross), cite(svEmployee), ...cited(eCardFee), cite(wageTax));
  const payout = difference(PAYOUT, cite(net), cite(deductions));
  return { gross, benefitsInKind, net, deductions, payout };
}

export function employerCost(
  gross: Figure,
  svEmployer: Figure,
  bv: Figure,
  levies: LevyFigures,
): Figure {
  const { db, dz, municipalTax, viennaLevy } = levies;
  return sum(EMPLOYER_COST, cited(gross, svEmployer, bv, db, dz, municipalTax, viennaLevy));
}

function cited(...figures: Figure[]): Figure[] {
  return nonZero(...figures).map((figure) => cite(figure));
}
