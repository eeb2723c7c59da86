import { attempt, KontorError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { calculate, prepareMonth } from '../../settlements/calculate.ts';
import type { ResultLine, Settled } from '../../settlements/stored.ts';
import { loadWorksheets } from '../../worksheets/worksheet.ts';
import { PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import { grouped, ONE_MONTH, PAYROLL_LIST, personOf } from '../selection.ts';

export const wageGroupCheck = defineReport({
  key: 'wage-group-check',
  title: wording('Lohngruppencheck', 'Wage group check'),
  description: wording(
    'Findet Lohnarten, die seit der Abrechnung erfasst oder verschoben wurden',
    'Finds wage types that were entered or moved since the settlement',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...ONE_MONTH,
    differing: parameter.flag(wording('Nur Differenzen', 'Differences only'), true),
  },
  async rows(context, { month, differing }) {
    return (await loadWorksheets(context, month))
      .flatMap((sheet) => {
        const linesOf = (settled: readonly Settled[]): ResultLine[] =>
          settled
            .flatMap(({ result }) => result.lines)
            .filter(({ wageType }) => wageType.wageGroup);
        const fresh = attempt(() =>
          prepareMonth(sheet, month).map((prepared) => calculate(sheet, prepared)),
        );
        const now = linesOf(fresh instanceof KontorError ? [] : fresh);
        const then = linesOf(sheet.current.filter((each) => each.month === month));
        return grouped([...now, ...then], ({ wageType }) => wageType.wageGroup).map(([number]) => {
          const total = (lines: ResultLine[]): Money =>
            Money.sum(
              lines
                .filter(({ wageType }) => wageType.wageGroup === number)
                .map(({ amount }) => Money.of(amount)),
            );
          return {
            ...personOf(sheet.employee),
            wageGroup: `${number} ${sheet.setup.wageGroups.get(number)?.name ?? ''}`,
            entered: total(now),
            settled: total(then),
            difference: total(now).minus(total(then)),
          };
        });
      })
      .filter(({ difference }) => !differing || !difference.isZero());
  },
  columns: {
    person: PERSON_COLUMN,
    wageGroup: textColumn('Lohngruppe', 'Wage group'),
    entered: sumColumn('Erfasst', 'Entered'),
    settled: sumColumn('Abgerechnet', 'Settled'),
    difference: sumColumn('Differenz', 'Difference'),
  },
});
