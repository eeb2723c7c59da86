import pg from 'pg';

export interface Table {
  readonly name: string;
  readonly columns: readonly {
    readonly name: string;
    readonly type: string;
    readonly isOwnType: boolean;
  }[];
  /** The column that names a row's company, if it has one. */
  readonly companyColumn: string | null;
  readonly isIsolated: boolean;
}

export interface ForeignKey {
  readonly table: string;
  readonly name: string;
  readonly definition: string;
}

/** They would be stale, and a revoked token must not come back to life. */
export const TRANSIENT = ['Credential', 'IdempotencyKey', 'Job', 'SignInThrottle'];

export const quoted = pg.escapeIdentifier;

export async function connect(url: string, schema = 'public'): Promise<pg.Client> {
  const options = `-c search_path=${schema} -c TimeZone=UTC -c DateStyle=ISO -c jit=off`;
  const client = new pg.Client({ connectionString: url, options });
  // The query that is under way gets the error too.
  client.on('error', () => undefined);
  return client.connect();
}

export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, relrowsecurity AS "isIsolated",
      json_agg(json_build_object(
        'name', attname, 'type', format_type(atttypid, atttypmod),
        'isOwnType', typnamespace = relnamespace) ORDER BY attnum) AS columns,
      CASE WHEN relname = 'Company' THEN 'id' WHEN bool_or(attname = 'companyId') THEN 'companyId' END
        AS "companyColumn"
    FROM pg_class
    JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    JOIN pg_type ON pg_type.oid = atttypid
    WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
    GROUP BY relname, relrowsecurity
    ORDER BY relname`);
  return rows;
}

export async function foreignKeysOf(client: pg.Client): Promise<ForeignKey[]> {
  const { rows } = await client.query<ForeignKey>(`
    SELECT relname AS table, conname AS name, pg_get_constraintdef(pg_constraint.oid) AS definition
    FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid
    WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`);
  return rows;
}

/**
 * Within the caller's transaction, lets rows in as they are: triggers would count the sums twice
 * and refuse closed vouchers, and row-level security refuses COPY.
 */
export async function unguarded(
  client: pg.Client,
  tables: readonly Table[],
  work: () => Promise<void>,
): Promise<void> {
  async function setGuards(state: 'ENABLE' | 'DISABLE'): Promise<void> {
    for (const { name, isIsolated } of tables) {
      const security = isIsolated ? `, ${state} ROW LEVEL SECURITY` : '';
      await client.query(`ALTER TABLE ${quoted(name)} ${state} TRIGGER USER${security}`);
    }
  }
  await setGuards('DISABLE');
  await work();
  await setGuards('ENABLE');
}
