// The sums at the foot of a payslip, and what the month costs the employer.

import { formatMonth } from '../../calendar/index.ts';
import { cite, difference, given, sum, type Figure } from '../../explanation/index.ts';
import { inEachLanguage, wording } from '../../wording/index.ts';
import type { LevyFigures } from '../employer/levies.ts';
import { cited, nonZero } from '../figures.ts';
import type { GarnishmentFigures } from '../garnishment/garnish.ts';
import { BORNE } from '../insurance/contribution.ts';
import type { Contributions } from '../insurance/contributions.ts';
import { SHIFTED } from '../insurance/employee-share.ts';
import { linesWith, totalOf, type SettledLine } from '../pay/lines.ts';

export interface InsuranceFigures {
  /** Before the ceiling. */
  readonly svPayRegular: Figure;
  readonly svPaySpecial: Figure;
  readonly svBaseRegular: Figure;
  readonly svBaseSpecial: Figure;
  readonly svBaseUnpaidLeave: Figure;
  readonly svEmployeeRegular: Figure;
  readonly svEmployeeSpecial: Figure;
  readonly svEmployeeUnpaidLeave: Figure;
  /** On compensation that reaches later months. It is withheld now. */
  readonly svEmployeeLater: Figure;
  /** All of these, without the e-card fee. */
  readonly svEmployee: Figure;
  /** Under the limit on cash pay. */
  readonly svShiftedToEmployer: Figure;
  /** On notional pay, as in partial retirement. */
  readonly svBorneByEmployer: Figure;
  readonly eCardFee: Figure;
  /** With that for later months, and without the severance fund. */
  readonly svEmployer: Figure;
}

export interface NetFigures {
  /** Cash only. */
  readonly gross: Figure;
  readonly benefitsInKind: Figure;
  readonly provisions: Figure;
  readonly net: Figure;
}

export type PayoutFigures = Readonly<
  Record<'deductions' | 'additions' | 'recalculationDifference' | 'payout', Figure>
>;

const SV_EMPLOYEE = wording('Sozialversicherung Dienstnehmer', 'Employee’s social insurance');
const SV_LATER = wording('Sozialversicherung für Folgemonate', 'Social insurance for later months');
const SV_EMPLOYER = wording('Sozialversicherung Dienstgeber', 'Employer’s social insurance');
const GROSS = wording('Bruttobezug', 'Gross pay');
const IN_KIND = wording('Sachbezüge', 'Benefits in kind');
const PROVISIONS = wording('Vorsorgebeiträge', 'Provisions paid in');
const NET = wording('Nettobezug', 'Net pay');
const DEDUCTIONS = wording('Sonstige Abzüge', 'Other deductions');
const ADDITIONS = wording('Sonstige Auszahlungen', 'Other payouts');
const RECALCULATED = wording('Differenz aus der Aufrollung', 'Difference from recalculation');
const RECEIVED = wording('Nettobezug und Zuzahlungen', 'Net pay and additions');
const PAYOUT = wording('Auszahlung', 'Payout');
const EMPLOYER_COST = wording('Dienstgeberkosten', 'Employer’s cost');

export function insuranceFigures(
  { own, later, eCardFee }: Contributions,
  reported: Figure,
): InsuranceFigures {
  const { regular, special, unpaidLeave } = own;
  const svEmployeeLater = sum(
    SV_LATER,
    later.map((each) =>
      sum(
        inEachLanguage((language) => formatMonth(each.month, language)),
        nonZero(each.regular.employee, each.special.employee),
      ),
    ),
  );
  const svEmployee = sum(SV_EMPLOYEE, [
    cite(regular.employee),
    ...cited(special.employee, unpaidLeave.employee, svEmployeeLater),
  ]);
  return {
    svPayRegular: regular.pay,
    svPaySpecial: special.pay,
    svBaseRegular: regular.base,
    svBaseSpecial: special.base,
    svBaseUnpaidLeave: unpaidLeave.base,
    svEmployeeRegular: regular.employee,
    svEmployeeSpecial: special.employee,
    svEmployeeUnpaidLeave: unpaidLeave.employee,
    svEmployeeLater,
    svEmployee,
    svShiftedToEmployer: sum(SHIFTED, nonZero(regular.shifted, special.shifted)),
    svBorneByEmployer: sum(BORNE, nonZero(regular.borne, special.borne)),
    eCardFee,
    svEmployer: difference(SV_EMPLOYER, reported, cite(svEmployee)),
  };
}

/** `statutory` is all that the law withholds. */
export function netFigures(
  lines: readonly SettledLine[],
  statutory: readonly Figure[],
): NetFigures {
  const gross = totalOf(GROSS, linesWith(lines, { payment: 'cash' }));
  return {
    gross,
    benefitsInKind: totalOf(IN_KIND, linesWith(lines, { payment: 'in-kind' })),
    provisions: totalOf(PROVISIONS, linesWith(lines, { payment: 'provision' })),
    net: difference(NET, cite(gross), ...cited(...statutory)),
  };
}

export function payoutFigures(
  lines: readonly SettledLine[],
  net: Figure,
  { garnished, garnishmentFee }: GarnishmentFigures,
  recalculated: string | null | undefined,
): PayoutFigures {
  const deductions = totalOf(DEDUCTIONS, linesWith(lines, { payment: 'deduction' }));
  const additions = totalOf(ADDITIONS, linesWith(lines, { payment: 'addition' }));
  const recalculationDifference = given(RECALCULATED, recalculated ?? 0);
  const further = cited(additions, recalculationDifference);
  const received = further.length > 0 ? sum(RECEIVED, [cite(net), ...further]) : cite(net);
  return {
    deductions,
    additions,
    recalculationDifference,
    payout: difference(PAYOUT, received, ...cited(garnished, garnishmentFee, deductions)),
  };
}

export function employerCost(
  { gross, provisions }: NetFigures,
  svEmployer: Figure,
  bv: Figure,
  levies: LevyFigures,
): Figure {
  const { db, dz, municipalTax, viennaLevy } = levies;
  return sum(
    EMPLOYER_COST,
    cited(gross, provisions, svEmployer, bv, db, dz, municipalTax, viennaLevy),
  );
}
