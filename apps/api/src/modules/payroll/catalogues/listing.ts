// How payroll's settings appear in the exports and the change log.

import {
  ALL_CATALOGUES,
  CATALOGUES,
  HEAD_FIELDS,
  PAYROLL_PURPOSE_LABELS,
  PAYROLL_PURPOSES,
  TERMS_FROM,
  WAGE_TYPE_CATALOGUE,
  wageTypeName,
  wordRow,
  type Field,
  type Fields,
} from '@kontor/contracts/payroll';
import { cellsOf } from '@kontor/domain/law';
import { mapValues, PAYROLL_PARAMETERS } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport, parameter } from '#platform/reports';
import { changeFieldsOf, reportCellsOf, reportColumnsOf } from '../records/listing.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { inCalculationOrder, toWageType } from '../settings/setup.ts';
import { loadCatalogue } from './store.ts';

export const catalogueSubjects: ChangeSubject[] = [
  ...ALL_CATALOGUES.map(({ path, one, fields }): ChangeSubject => ({
    key: path,
    label: one,
    right: 'payroll:read',
    title: ['number', 'name'],
    fields: changeFieldsOf(fields),
  })),
  {
    key: 'payroll-account',
    label: wording('Konto der Personalverrechnung', 'Payroll account'),
    right: 'payroll:read',
    title: async ({ language }) =>
      new Map(
        PAYROLL_PURPOSES.map((purpose) => [purpose, PAYROLL_PURPOSE_LABELS[purpose][language]]),
      ),
    fields: { account: wording('Konto', 'Account') },
  },
  {
    key: 'payroll-law',
    label: wording('Gesetzlicher Wert', 'Legal value'),
    right: 'payroll:read',
    title: async ({ language }) =>
      new Map(PAYROLL_PARAMETERS.map(({ key, label }) => [key, label[language]])),
    fields: {
      from: TERMS_FROM.label,
      provisional: wording('Vorläufig', 'Provisional'),
      value: {
        label: wording('Wert', 'Value'),
        word: (value) =>
          cellsOf(value)
            .map((cell) => cell.value)
            .join('; '),
      },
    },
  },
];

const DETAILS = wording('Angaben', 'Details');

/** One list for all catalogues. Each record shows what it has filled in. */
export const catalogueReport = defineReport({
  key: 'payroll-master-data',
  title: wording('Lohn-Stammlisten', 'Payroll master data'),
  description: wording(
    'Betriebe, Lohnarten, Formeln und alle weiteren Listen',
    'Establishments, wage types, formulas and all other lists',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {
    list: parameter.choice(
      wording('Liste', 'List'),
      mapValues(CATALOGUES, ({ title }) => title),
    ),
    search: parameter.text(wording('Suche', 'Search')),
  },
  async rows(context, { list, search = '' }) {
    await getEstablishment(context);
    const { name: _name, ...fields }: Fields = CATALOGUES[list].fields;
    const rows = (await loadCatalogue(context, list)).map((record) => ({
      number: record.number,
      name: record.name,
      details: wordRow(fields, record, context.language),
    }));
    return rows.filter((row) =>
      Object.values(row).join(' ').toLowerCase().includes(search.toLowerCase()),
    );
  },
  columns: {
    number: { label: HEAD_FIELDS.number.label, type: 'text', width: 16 },
    name: { label: HEAD_FIELDS.name.label, type: 'text' },
    details: { label: DETAILS, type: 'text', width: 80 },
  },
});

const {
  name,
  scheme,
  sv,
  tax,
  severanceFund,
  levies,
  municipalTax,
  sixth,
  wageGroup,
  lineFormula,
  inactive,
} = WAGE_TYPE_CATALOGUE.fields;
const short = (of: Field, de: string, en: string): Field => ({ ...of, label: wording(de, en) });
const LISTED = {
  number: { ...HEAD_FIELDS.number, input: 'reference' as const },
  name,
  scheme,
  sv,
  tax,
  severanceFund: short(severanceFund, 'BV', 'BV'),
  levies: short(levies, 'DB, DZ', 'DB, DZ'),
  municipalTax: short(municipalTax, 'KommSt', 'Municipal'),
  sixth: short(sixth, 'J/6', 'Sixth'),
  wageGroup,
  lineFormula,
  inactive,
};

export const wageTypeReport = defineReport({
  key: 'wage-types',
  title: WAGE_TYPE_CATALOGUE.title,
  description: wording(
    'Pflichtigkeiten, in der Reihenfolge der Berechnung',
    'Liabilities, in the order of calculation',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {},
  async rows(context) {
    await getEstablishment(context);
    return (await loadCatalogue(context, 'wage-types')).sort(inCalculationOrder).map((type) =>
      reportCellsOf(
        LISTED,
        {
          ...type,
          ...toWageType(type).classification,
          name: wageTypeName(type)[context.language],
        },
        context.language,
      ),
    );
  },
  columns: reportColumnsOf(LISTED),
});
