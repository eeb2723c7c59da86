import { labels } from '@kontor/contracts/payroll';
import { decimal, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { loadCatalogue, numbered } from '../../catalogues/store.ts';
import { MONTH_COLUMN, numberColumn, PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import {
  grouped,
  isAmong,
  loadEstablishmentNames,
  MONTHS,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  WAGE_TYPES_ASKED,
} from '../selection.ts';

export const settledLines = defineReport({
  key: 'pay-lines',
  title: wording('Bruttolohnauswertung', 'Settled wage types'),
  description: wording(
    'Abgerechnete Lohnarten nach Person, Lohnart, Lohngruppe, Kostenstelle oder Betrieb',
    'Settled lines by person, wage type, wage group, cost centre or establishment',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS,
    by: parameter.choice(
      wording('Gruppiert nach', 'Grouped by'),
      labels({
        wageType: ['Lohnart', 'Wage type'],
        person: ['Dienstnehmer', 'Employee'],
        wageGroup: ['Lohngruppe', 'Wage group'],
        costCentre: ['Kostenstelle', 'Cost centre'],
        establishment: ['Betrieb', 'Establishment'],
      }),
    ),
    ...PEOPLE,
    ...WAGE_TYPES_ASKED,
    merged: parameter.flag(wording('Gleiche Zeilen zusammenfassen', 'Merge equal lines'), true),
  },
  notes: async () => [
    wording(
      '* Kein Geldbezug, etwa ein Abzug oder Sachbezug.',
      '* No cash pay, such as a deduction or a benefit in kind.',
    ),
  ],
  async rows(context, { by, wageTypes, merged: isMerged, ...selection }) {
    const named = await loadEstablishmentNames(context);
    const groups = numbered(await loadCatalogue(context, 'wage-groups'));
    const lines = (await select(context, selection)).flatMap(
      ({ employee, settlement: { month, input, result } }) =>
        result.lines
          .filter(({ wageType }) => wageType.wageGroup && isAmong(wageType.key, wageTypes))
          .map(({ wageType, ...line }) => ({
            ...personOf(employee),
            month: isMerged ? null : month,
            wageType: `${wageType.key} ${wageType.name[context.language]}${wageType.classification.payment === 'cash' ? '' : ' *'}`,
            wageGroup: `${wageType.wageGroup} ${groups.get(wageType.wageGroup)?.name ?? ''}`,
            costCentre: line.costCentre ?? '–',
            establishment: named(input.assignment.establishment),
            quantity: line.quantity,
            amount: Money.of(line.amount),
          })),
    );
    return grouped(lines, (line) => line[by]).flatMap(([heading, own]) =>
      (isMerged
        ? grouped(own, (line) => [line.person, line.wageType, line.costCentre].join(' ')).map(
            ([, alike]) => alike,
          )
        : own.map((line) => [line])
      ).map((alike) => ({
        heading,
        ...alike.reduce((all, line) => ({
          ...all,
          amount: all.amount.plus(line.amount),
          quantity:
            line.quantity === null
              ? all.quantity
              : decimal(line.quantity)
                  .plus(all.quantity ?? 0)
                  .toFixed(),
        })),
      })),
    );
  },
  headings: async (_, values): Promise<Record<string, null>> =>
    values.merged ? { month: null } : {},
  group: ({ heading }) => heading,
  columns: {
    person: PERSON_COLUMN,
    month: MONTH_COLUMN,
    wageType: textColumn('Lohnart', 'Wage type', 32),
    costCentre: textColumn('Kostenstelle', 'Cost centre', 12),
    quantity: numberColumn('Menge', 'Quantity'),
    amount: sumColumn('Betrag', 'Amount'),
  },
});
