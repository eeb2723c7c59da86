import { wageTypeName } from '@kontor/contracts/payroll';
import { formatNumber } from '@kontor/domain/money';
import { isValidIn } from '@kontor/domain/payroll';
import { inEachLanguage, wording, type Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter, type Cells } from '#platform/reports';
import { loadCatalogue } from '../../catalogues/store.ts';
import { coversMonth } from '../../employees/records.ts';
import { isAmong, PAYROLL_LIST } from '../selection.ts';
import {
  listStaff,
  PERSON_COLUMNS,
  personCellsOf,
  STAFF_IN_MONTH,
  type Facts,
} from './listed-staff.ts';

type Selection = Parameters<typeof listStaff>[1] &
  Record<'wageTypes' | 'constants', string | undefined>;

const BY_FORMULA = wording('Ja', 'Yes');
const NOBODY = wording(
  'In diesem Monat hat niemand eine dieser fixen Lohnarten oder Konstanten.',
  'Nobody has one of these standing wage types or constants in this month.',
);

export const standingMatrix = defineReport({
  key: 'standing-matrix',
  title: wording('Fixe Lohnarten und Konstanten', 'Standing wage types and constants'),
  description: wording(
    'Wer im Monat welche hat, mit einer Spalte für jede',
    'Who has which in a month, with a column for each',
  ),
  ...PAYROLL_LIST,
  parameters: {
    month: STAFF_IN_MONTH.month,
    employee: STAFF_IN_MONTH.employee,
    wageTypes: parameter.text(wording('Lohnarten (100..199)', 'Wage types (100..199)')),
    constants: parameter.text(wording('Konstanten (1, 3)', 'Constants (1, 3)')),
  },
  notes: async (context, selection) =>
    (await rowsOf(context, selection)).length > 0 ? [] : [NOBODY],
  rows: rowsOf,
  columns: PERSON_COLUMNS,
  async moreColumns(context, selection) {
    const used = new Set((await rowsOf(context, selection)).flatMap(Object.keys));
    const wageTypes = (await loadCatalogue(context, 'wage-types')).map((type) => {
      const label = inEachLanguage((language) => `${type.number} ${wageTypeName(type)[language]}`);
      return [`wageType-${type.number}`, { label, type: 'text', width: 16 }] as const;
    });
    const constants = (await loadCatalogue(context, 'employee-constants')).map(
      ({ number, name }) =>
        [`constant-${number}`, { label: wording(name, name), type: 'number', width: 14 }] as const,
    );
    return Object.fromEntries([...wageTypes, ...constants].filter(([key]) => used.has(key)));
  },
});

/** People who have none are left out. */
async function rowsOf(context: Context, selection: Selection): Promise<Cells[]> {
  return (await listStaff(context, selection))
    .filter((each) => coversMonth(each, selection.month))
    .flatMap((each) => {
      const cells = cellsOf(each, selection, context.language);
      return cells.length > 0 ? { ...personCellsOf(each), ...Object.fromEntries(cells) } : [];
    });
}

function cellsOf(
  person: Facts,
  { month, wageTypes, constants }: Selection,
  language: Language,
): [key: string, value: string][] {
  const lines = person.standingLines.filter(
    (line) => isValidIn(line, month) && isAmong(line.wageType, wageTypes),
  );
  const word = ({ amount, quantity }: (typeof lines)[number]): string => {
    if (amount !== null) return formatNumber(amount, language, 2);
    return quantity === null ? BY_FORMULA[language] : `${formatNumber(quantity, language)} ×`;
  };
  return [
    ...Array.from(
      Map.groupBy(lines, ({ wageType }) => wageType),
      ([number, own]): [string, string] => [`wageType-${number}`, own.map(word).join(' + ')],
    ),
    ...person.constants
      .filter((row) => isValidIn(row, month) && isAmong(row.constant, constants))
      .map(({ constant, value }): [string, string] => [`constant-${constant}`, value]),
  ];
}
