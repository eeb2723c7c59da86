import { validate } from '@kontor/contracts/endpoint';
import { KontorError } from '@kontor/domain/errors';
import { inEachLanguage } from '@kontor/domain/wording';
import {
  matchHeader,
  readTable,
  type ColumnSpec,
  type RowValues,
  type TableContent,
} from '@kontor/formats/tables';
import type { z } from 'zod';
import { invalidInput } from '#platform/errors';
import { defineImporter, type Importer } from './importer.ts';
import { mappedTable } from './mappings.ts';

/** "Name" could stand in any table, and a wide one may have any two headings by chance. */
const FEWEST_KNOWN = 2;
const SMALLEST_SHARE_KNOWN = 0.1;

type TableImporter<Columns extends readonly ColumnSpec[]> = Omit<
  Importer<TableContent<RowValues<Columns>>>,
  'recognise' | 'read'
> & {
  readonly columns: Columns;
  /** None of these columns is required, but a table with none of them is of another kind. */
  readonly needsOneOf?: readonly Columns[number]['key'][];
  /** Its files come from a publisher, so columns that are not read deserve no warning. */
  readonly hasOtherColumns?: true;
};

/** An importer of CSV and XLSX files, which it knows by their headings. */
export function defineTableImporter<const Columns extends readonly ColumnSpec[]>(
  importer: TableImporter<Columns>,
): Importer {
  return defineImporter({
    ...importer,
    async recognise(upload) {
      const table = await upload.table();
      if (table instanceof KontorError) return 0;
      const mapped = mappedTable(upload, importer, table);
      if (mapped.isMapped) return mapped.score;
      const { fits, recognised, headings } = matchHeader(table, importer.columns);
      const needed = Math.max(FEWEST_KNOWN, headings * SMALLEST_SHARE_KNOWN);
      if (!fits || recognised < needed) return 0;
      const telling = importer.columns.filter(({ key }) => importer.needsOneOf?.includes(key));
      return telling.length === 0 || matchHeader(table, telling).recognised > 0 ? recognised : 0;
    },
    async read(upload, today) {
      const table = await upload.table();
      if (table instanceof KontorError) throw table;
      const mapped = mappedTable(upload, importer, table);
      const content = readTable(mapped.file, mapped.columns, { today });
      // Whoever maps columns leaves the others out on purpose.
      return mapped.isMapped || importer.hasOtherColumns ? { ...content, warnings: [] } : content;
    },
  });
}

/** Checks a row as its form would be checked. Each fault names its column, as the reader's do. */
export function parseRow<Schema extends z.ZodType>(
  schema: Schema,
  values: unknown,
  columns: readonly ColumnSpec[],
): z.output<Schema> {
  const { value, errors } = validate(schema, values);
  if (errors) throw invalidInput(errors.map((error) => withColumnName(error, columns)));
  return value;
}

function withColumnName(error: KontorError, columns: readonly ColumnSpec[]): KontorError {
  const { code, kind, path, details } = error;
  const label = columns.find(({ key }) => key === path[0])?.label;
  if (!label) return error;
  const wording = inEachLanguage((language) => `${label[language]}: ${error.wording[language]}`);
  return new KontorError({ code, kind, wording, path, details });
}
