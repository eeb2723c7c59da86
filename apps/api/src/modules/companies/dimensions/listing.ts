// How branches, cost centres and cost objects appear in the exports and the change log.

import {
  DIMENSION_LABELS,
  FUNCTIONAL_AREA,
  FUNCTIONAL_AREA_LABELS,
} from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';

const LISTS = [
  ['branch', 'branch', 'branches', wording('Filialen', 'Branches')],
  ['costCentre', 'cost-centre', 'cost-centres', wording('Kostenstellen', 'Cost centres')],
  ['costObject', 'cost-object', 'cost-objects', wording('Kostenträger', 'Cost objects')],
] as const;

const NAME = wording('Bezeichnung', 'Name');

export const dimensionReports = LISTS.map(([kind, , key, title]) =>
  defineReport({
    key,
    title,
    description: wording('Nummern und Bezeichnungen', 'Codes and names'),
    section: 'master-data',
    right: 'company:read',
    parameters: {},
    rows: ({ db, companyId }) =>
      db.dimension.findMany({
        where: { companyId, kind },
        select: { code: true, name: true },
        orderBy: { code: 'asc' },
      }),
    columns: {
      code: { label: DIMENSION_LABELS[kind], type: 'text', width: 14 },
      name: { label: NAME, type: 'text', width: 50 },
    },
  }),
);

export const dimensionSubjects = LISTS.map(([kind, key]): ChangeSubject => ({
  key,
  label: DIMENSION_LABELS[kind],
  right: 'company:read',
  title: ['code', 'name'],
  fields: {
    name: NAME,
    active: wording('Aktiv', 'Active'),
    functionalArea: { label: FUNCTIONAL_AREA, choices: FUNCTIONAL_AREA_LABELS },
  },
}));
