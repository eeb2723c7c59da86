import { EMPLOYEE_GROUP_LABELS, employmentIn, termsIn } from '@kontor/contracts/payroll';
import { monthFrom, yearOf } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { wording, type Wording } from '@kontor/domain/wording';
import { found } from '#platform/errors';
import { defineReport } from '#platform/reports';
import { calculate, prepareMonth } from '../../settlements/calculate.ts';
import { totalOf, type Settled } from '../../settlements/stored.ts';
import { loadWorksheets } from '../../worksheets/worksheet.ts';
import { PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import { PAYROLL_LIST, personOf, YEAR_THROUGH } from '../selection.ts';

function exemptionOf(settlements: readonly Settled[]): Wording | undefined {
  const { input, result } = found(settlements.at(-1));
  if (input.entered.eCardFee !== null) return wording('Von Hand erfasst', 'Entered by hand');
  if (!totalOf(settlements, 'eCardFee').isZero()) return undefined;
  if (input.terms.eCardFeeExempt) return wording('Befreit', 'Exempt');
  if (result.marginal) return wording('Geringfügig', 'Marginal');
  return wording('Am Stichtag nicht krankenversichert', 'No health insurance on the key date');
}

export const serviceFeeCheck = defineReport({
  key: 'service-fee-check',
  title: wording('Service-Entgelt prüfen', 'E-card fee check'),
  description: wording(
    'Wem im November das Entgelt für die e-card abgezogen wird, und warum',
    'Who is charged the e-card fee in November, and why',
  ),
  ...PAYROLL_LIST,
  parameters: YEAR_THROUGH,
  async rows(context, { to }) {
    const month = monthFrom(yearOf(to), 11);
    return (await loadWorksheets(context, month)).map((sheet) => {
      const fresh = attempt(() =>
        prepareMonth(sheet, month).map((prepared) => calculate(sheet, prepared)),
      );
      const settled = sheet.current.filter((each) => each.month === month);
      const due = fresh instanceof KontorError ? null : totalOf(fresh, 'eCardFee');
      const grounds = fresh instanceof KontorError ? fresh.wording : exemptionOf(fresh);
      return {
        ...personOf(sheet.employee),
        group:
          EMPLOYEE_GROUP_LABELS[termsIn(employmentIn(sheet.employee, month), month).group][
            context.language
          ],
        due,
        settled: settled.length > 0 ? totalOf(settled, 'eCardFee') : null,
        grounds: grounds?.[context.language] ?? null,
      };
    });
  },
  columns: {
    person: PERSON_COLUMN,
    group: textColumn('Gruppe', 'Group'),
    due: sumColumn('Errechnet', 'Calculated'),
    settled: sumColumn('Abgerechnet', 'Settled'),
    grounds: textColumn('Grund', 'Grounds', 40),
  },
});
