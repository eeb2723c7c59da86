import {
  CATALOGUES,
  COMPANY_WIDE_FIELDS,
  HEAD_FIELDS,
  WAGE_TYPE_CATALOGUE,
  wageTypeName,
  wordField,
  type Fields,
} from '@kontor/contracts/payroll';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { FIELD_COLUMNS, filledFieldsOf, mentions, SEARCH } from '../records/listing.ts';
import { loadRecordNames } from '../records/references.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { inCalculationOrder, toWageType } from '../settings/setup.ts';
import { loadCatalogue } from './store.ts';

const HEAD_COLUMNS = {
  number: { label: HEAD_FIELDS.number.label, type: 'text', width: 8 },
  name: { label: HEAD_FIELDS.name.label, type: 'text', width: 34 },
} as const;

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
    search: SEARCH,
  },
  async rows(context, { list, search }) {
    await getEstablishment(context);
    const { name: _name, ...fields }: Fields = CATALOGUES[list].fields;
    const ofBranch = Object.fromEntries(
      Object.entries(fields).filter(([name]) => !COMPANY_WIDE_FIELDS.includes(name)),
    );
    const names = await loadRecordNames(context, fields);
    return (await loadCatalogue(context, list))
      .flatMap((record, at) => {
        const shown = list === 'establishments' && at > 0 ? ofBranch : fields;
        const filled = filledFieldsOf(shown, record, context.language, names);
        const head = { number: record.number, name: record.name, field: '', value: '' };
        return filled.length > 0 ? filled.map((each) => ({ ...head, ...each })) : [head];
      })
      .filter((row) => mentions(row, search));
  },
  columns: { ...HEAD_COLUMNS, ...FIELD_COLUMNS },
});

const { scheme, sv, tax, lineFormula, inactive } = WAGE_TYPE_CATALOGUE.fields;
const CHARGES = [
  ['severanceFund', 'BV'],
  ['levies', 'DB'],
  ['municipalTax', 'KommSt'],
  ['sixth', 'J/6'],
] as const;

export const wageTypeReport = defineReport({
  key: 'wage-types',
  title: WAGE_TYPE_CATALOGUE.title,
  description: wording(
    'Pflichtigkeiten, in der Reihenfolge der Berechnung',
    'Liabilities, in the order of calculation',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: { search: SEARCH },
  async rows(context, { search }) {
    const { language } = context;
    await getEstablishment(context);
    return (await loadCatalogue(context, 'wage-types'))
      .sort(inCalculationOrder)
      .map((type) => {
        const { classification } = toWageType(type);
        const name = wageTypeName(type)[language];
        return {
          number: type.number,
          name: type.inactive ? `${name} (${inactive.label[language]})` : name,
          scheme: wordField(scheme, type.scheme, language),
          sv: wordField(sv, classification.sv, language),
          tax: wordField(tax, classification.tax, language),
          charges: CHARGES.flatMap(([key, short]) => (classification[key] ? short : [])).join(', '),
          wageGroup: type.wageGroup,
          lineFormula: type.lineFormula,
        };
      })
      .filter((row) => mentions(row, search));
  },
  columns: {
    ...HEAD_COLUMNS,
    scheme: { label: wording('Schema', 'Scheme'), type: 'text' },
    sv: { label: wording('SV', 'SV'), type: 'text', width: 12 },
    tax: { label: tax.label, type: 'text', width: 16 },
    charges: { label: wording('Zählt für', 'Counts for'), type: 'text', width: 17 },
    wageGroup: { label: wording('Gruppe', 'Group'), type: 'text', width: 6 },
    lineFormula: { label: lineFormula.label, type: 'text', width: 15 },
  },
});
