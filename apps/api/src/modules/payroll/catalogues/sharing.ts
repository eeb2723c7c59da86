// Wage types, formulas and the like travel between companies as one JSON file.
// An import adds what is missing, and changes no record that is there.

import { validate } from '@kontor/contracts/endpoint';
import {
  CATALOGUES,
  HEAD_FIELDS,
  payrollDefinitionApi,
  recordNumber,
  SHARED_CATALOGUES,
  type Catalogue,
} from '@kontor/contracts/payroll';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { Download, route } from '#platform/http';
import {
  CERTAIN,
  convertRows,
  defineImporter,
  parseRow,
  sampleOf,
  type ShownColumn,
} from '#platform/imports';
import { onTrial } from '../records/trial.ts';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import { isSame } from '../settlements/calculate.ts';
import { createRecord } from './checked.ts';
import { loadCatalogue } from './store.ts';

const FORMAT = 'payroll-definitions';
const MARK = /"format":\s*"payroll-definitions"/;
const MOST_RECORDS = 3000;

const record = z.object({
  list: z.enum(SHARED_CATALOGUES),
  values: z.looseObject({ number: recordNumber, name: z.string() }),
});
const file = z.object({ format: z.literal(FORMAT), records: z.array(record).max(MOST_RECORDS) });
type Row = z.output<typeof record> & { readonly line: number };

const damaged = defineError('payroll-definitions-damaged', () => ({
  de: 'Diese Datei ist beschädigt oder nicht in UTF-8 gespeichert. Geben Sie sie in der anderen Firma noch einmal aus.',
  en: 'This file is damaged or not saved as UTF-8. Download it from the other company again.',
}));

const differs = defineError('record-kept', ({ list, values }: Row) => ({
  de: `${CATALOGUES[list].one.de} „${values.number}“ gibt es hier mit anderem Inhalt; der Eintrag bleibt, wie er ist.`,
  en: `${CATALOGUES[list].one.en} “${values.number}” exists here with other content, and stays as it is.`,
}));

const SHOWN: ShownColumn<Row>[] = [
  {
    label: wording('Liste', 'List'),
    value: ({ list }, language) => CATALOGUES[list].title[language],
  },
  { label: HEAD_FIELDS.number.label, value: ({ values }) => values.number },
  { label: HEAD_FIELDS.name.label, value: ({ values }) => values.name },
];

export const sharingRoutes = [
  route(payrollDefinitionApi.download, async (context) => {
    await getEstablishment(context);
    const content = JSON.stringify({ format: FORMAT, records: await loadShared(context) }, null, 2);
    return new Download('Lohnarten-und-Formeln.json', 'application/json', Buffer.from(content));
  }),
];

export const definitionImporter = defineImporter({
  format: FORMAT,
  title: wording(
    'Lohnarten und Formeln einer anderen Firma',
    'Another company’s wage types and formulas',
  ),
  right: 'payroll:write',
  readRight: 'payroll:read',
  repeatable: true,
  recognise({ bytes }) {
    const ends = [bytes.subarray(0, 200), bytes.subarray(-200)];
    return ends.some((end) => MARK.test(new TextDecoder().decode(end))) ? CERTAIN : 0;
  },
  read({ bytes }) {
    const { value } = validate(file, jsonOf(bytes));
    if (!value) throw damaged();
    return {
      rows: value.records.map((each, at) => ({ ...each, line: at + 1 })),
      errors: [],
      warnings: [],
    };
  },
  inspect: () => ({}),

  async preview(context, content) {
    await holdPayroll(context);
    const own = Map.groupBy(await loadShared(context), ({ list }) => list);
    const twinOf = ({ list, values }: Row): object | undefined =>
      own.get(list)?.find((each) => each.values.number === values.number)?.values;
    const known = content.rows.filter(twinOf);
    const { rows, faults } = convertRows(
      content.rows.filter((row) => !twinOf(row)),
      (row): Row => {
        const { api }: Catalogue = CATALOGUES[row.list];
        return { ...row, values: { ...row.values, ...parseRow(api.create.body, row.values, []) } };
      },
    );
    const refused = await onTrial(context, () => addAll(context, rows));
    const accepted = rows.filter((row) => !refused.has(row));
    return {
      faults: [...faults, ...Array.from(refused, ([{ line }, fault]) => fault.at(line))],
      unchanged: known.length,
      warnings: known
        .filter((row) => !isSame(row.values, twinOf(row) ?? {}))
        .map((row) => differs(row).at(row.line)),
      sample: sampleOf(accepted, SHOWN),
      async run() {
        await addAll(context, accepted);
        return {
          links: [
            {
              label: CATALOGUES['wage-types'].title,
              link: { target: 'payroll-list', key: 'wage-types' },
            },
          ],
        };
      },
    };
  },
});

async function loadShared(context: Context): Promise<Omit<Row, 'line'>[]> {
  const records = [];
  for (const list of SHARED_CATALOGUES)
    for (const { version: _version, origin: _origin, ...values } of await loadCatalogue(
      context,
      list,
    ))
      records.push({ list, values });
  return records;
}

/** A record may name a later one, as its follow-on wage type, so the refused ones get another turn. */
async function addAll(context: Context, rows: readonly Row[]): Promise<Map<Row, KontorError>> {
  const refused = new Map<Row, KontorError>();
  for (const row of rows) {
    await createRecord(context, row.list, row.values).catch((error: unknown) => {
      if (!(error instanceof KontorError)) throw error;
      refused.set(row, error);
    });
  }
  return refused.size === rows.length ? refused : addAll(context, [...refused.keys()]);
}

function jsonOf(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}
