import {
  AVERAGE_FIELDS,
  CLAIM_FIELDS,
  labels,
  nameOf,
  ORGANISATION_FIELDS,
  STANDING_FIELDS,
  type Fields,
} from '@kontor/contracts/payroll';
import { isValidIn, pick } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { FIELD_COLUMNS, filledFieldsOf } from '../../records/listing.ts';
import { loadRecordNames } from '../../records/references.ts';
import { PAYROLL_LIST } from '../selection.ts';
import { FACT_FIELDS, listStaff, STAFF_IN_MONTH } from './listed-staff.ts';

const PARTS = labels({
  all: ['Alles', 'Everything'],
  basics: ['Person und Bezüge', 'Person and terms'],
  standing: ['Fixe Lohnarten, Konstanten', 'Standing lines, constants'],
  relatives: ['Angehörige', 'Relatives'],
  claims: ['Pfändungen', 'Garnishments'],
  ownFields: ['Zusatzfelder', 'Own fields'],
});

const { number: _number, exitSteps: _exitSteps, ...SHOWN } = FACT_FIELDS;
const APART = {
  standing: { ...STANDING_FIELDS, ...AVERAGE_FIELDS },
  relatives: pick(FACT_FIELDS, ['relatives', 'children']),
  claims: CLAIM_FIELDS,
  ownFields: pick(ORGANISATION_FIELDS, ['ownFields']),
};
const FIELDS_OF: Record<keyof typeof PARTS, Fields> = {
  all: SHOWN,
  basics: Object.fromEntries(
    Object.entries(SHOWN).filter(([name]) => !Object.values(APART).some((part) => name in part)),
  ),
  ...APART,
};

export const masterSheet = defineReport({
  key: 'employee-master-sheet',
  title: wording('Stammblatt', 'Master sheet'),
  description: wording('Alle Stammdaten einer Person', 'All master data of a person'),
  ...PAYROLL_LIST,
  parameters: {
    ...STAFF_IN_MONTH,
    part: parameter.choice(wording('Teil', 'Part'), PARTS),
    currentOnly: parameter.flag(wording('Nur gültige Werte', 'Current values only')),
  },
  async rows(context, { part, currentOnly, ...selection }) {
    const staff = await listStaff(context, selection);
    const names = await loadRecordNames(context, FIELDS_OF[part]);
    const isShown = (row: Parameters<typeof isValidIn>[0]): boolean =>
      !currentOnly || isValidIn(row, selection.month);
    return staff.flatMap((each) => {
      const values = {
        ...each,
        standingLines: each.standingLines.filter(isShown),
        constants: each.constants.filter(isShown),
      };
      return filledFieldsOf(FIELDS_OF[part], values, context.language, names).map((row) => ({
        ...row,
        person: `${each.number} ${nameOf(each)}`,
      }));
    });
  },
  group: ({ person }) => person,
  columns: FIELD_COLUMNS,
});
