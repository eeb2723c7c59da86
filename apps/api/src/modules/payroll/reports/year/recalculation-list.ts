import { FIGURE_LABELS } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { loadRevised } from '../../recalculation/carries.ts';
import { changesBetween } from '../../recalculation/comparison.ts';
import { moneyColumn, MONTH_COLUMN, PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import { MONTHS_IN_HAND, PAYROLL_LIST, personOf, selectStaff, STAFF } from '../selection.ts';

export const recalculationList = defineReport({
  key: 'recalculations',
  title: wording('Aufrollungsliste', 'Recalculation list'),
  description: wording(
    'Wer wann aufgerollt wurde, mit altem und neuem Wert',
    'Who was recalculated when, with old and new figures',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS_IN_HAND,
    ...STAFF,
    details: parameter.flag(wording('Jeden geänderten Wert', 'Each figure that changed')),
  },
  async rows(context, { from, to, employee: wanted, details }) {
    const { language } = context;
    const revised = await loadRevised(context, { recalculatedIn: { gte: from, lte: to } });
    const ofPerson = Map.groupBy(revised, ({ settlement }) => settlement.employeeId);
    return (await selectStaff(context, wanted)).flatMap((employee) =>
      (ofPerson.get(employee.id) ?? []).flatMap(
        ({ settlement: { id, month, recalculatedIn, result }, old }) => {
          const payout = {
            label: FIGURE_LABELS.payout[language],
            before: old?.amounts.payout ?? '0',
            after: result.amounts.payout,
          };
          return (details ? changesBetween(old, result, language) : [payout]).map((change) => {
            const [before, after] = [Money.of(change.before), Money.of(change.after)];
            const difference = after.minus(before);
            return {
              id,
              ...personOf(employee),
              month,
              recalculatedIn,
              label: change.label,
              before,
              after,
              difference,
              paidOut: change.label === payout.label ? difference : null,
            };
          });
        },
      ),
    );
  },
  headings: async (_, { details }): Promise<Record<string, null>> =>
    details ? {} : { label: null, difference: null },
  columns: {
    person: PERSON_COLUMN,
    month: { ...MONTH_COLUMN, link: ({ id }) => ({ target: 'settlement', key: id }) },
    recalculatedIn: { label: wording('Ausgeglichen im', 'Settled in'), type: 'month' },
    label: textColumn('Wert', 'Figure'),
    before: moneyColumn('Bisher', 'Before'),
    after: moneyColumn('Neu', 'After'),
    difference: moneyColumn('Differenz', 'Difference'),
    paidOut: sumColumn('Ausgleich', 'To settle'),
  },
});
