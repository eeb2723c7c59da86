// Compares a database with the Prisma schema, through Prisma's wasm engine.
// That API is internal to Prisma, so it serves development and tests only.

import fs from 'node:fs';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { REPOSITORY } from '../repository.ts';

const SCHEMA_FOLDER = path.join(REPOSITORY, 'prisma', 'schema');
const TYPE_IDS = { char: 18, name: 19, text: 25 };

/** The SQL that would bring the database to the schema; empty if they agree. */
export async function missingSql(url: string): Promise<string> {
  const files = fs.readdirSync(SCHEMA_FOLDER).map((name) => ({
    path: name,
    content: fs.readFileSync(path.join(SCHEMA_FOLDER, name), 'utf8'),
  }));
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  try {
    const engine = await SchemaEngine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(catalogueReader(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? '');
  } finally {
    await pool.end();
  }
}

/** Prisma's adapter rejects the column types of PostgreSQL's catalogue, so they pass as text. */
function catalogueReader(pool: pg.Pool): PrismaPg {
  const charColumns = new WeakMap<object, number[]>();
  const query = pool.query.bind(pool);
  Object.assign(pool, {
    async query(config: pg.QueryArrayConfig, values?: unknown[]) {
      const result = await query(config, values);
      const { fields, rows } = result;
      charColumns.set(
        rows,
        fields.flatMap((field, at) => (field.dataTypeID === TYPE_IDS.char ? at : [])),
      );
      for (const field of fields) {
        if ([TYPE_IDS.char, TYPE_IDS.name].includes(field.dataTypeID))
          field.dataTypeID = TYPE_IDS.text;
      }
      return result;
    },
  });

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      for (const at of charColumns.get(result.rows) ?? []) {
        result.columnTypes[at] = ColumnTypeEnum.Character;
      }
      return result;
    };
    return adapter;
  };
  return factory;
}
