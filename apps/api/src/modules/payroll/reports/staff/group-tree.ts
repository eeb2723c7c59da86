import { STAFF_GROUPS, staffGroupPath } from '@kontor/contracts/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, type Cells } from '#platform/reports';
import { loadCatalogue } from '../../catalogues/store.ts';
import { coversMonth } from '../../employees/records.ts';
import { grouped, PAYROLL_LIST } from '../selection.ts';
import {
  FACT_FIELDS,
  listStaff,
  PERSON_COLUMNS,
  personCellsOf,
  STAFF_IN_MONTH,
} from './listed-staff.ts';

const NO_GROUP = wording('Ohne Gruppe', 'No group');

export const groupTree = defineReport({
  key: 'staff-groups',
  title: STAFF_GROUPS.title,
  description: wording(
    'Wer im Monat zu welcher Gruppe gehört, mit Kopfzahlen',
    'Who belongs to which group in a month, with head counts',
  ),
  ...PAYROLL_LIST,
  parameters: STAFF_IN_MONTH,
  async rows(context, selection) {
    const staff = await listStaff(context, selection);
    const groups = await loadCatalogue(context, 'staff-groups');
    const rows = staff
      .filter((each) => coversMonth(each, selection.month))
      .map((each): Cells & { group: string } => ({
        ...personCellsOf(each),
        occupation: each.occupation,
        heads: 1,
        group:
          staffGroupPath(groups, each.staffGroup)
            .map(({ number, name }) => `${number} ${name}`)
            .join(' › ') || NO_GROUP[context.language],
      }));
    return grouped(rows, ({ group }) => group).flatMap(([, own]) => own);
  },
  group: ({ group }) => group,
  columns: {
    ...PERSON_COLUMNS,
    occupation: { label: FACT_FIELDS.occupation.label, type: 'text' },
    heads: { label: wording('Köpfe', 'Heads'), type: 'integer', total: true },
  },
});
