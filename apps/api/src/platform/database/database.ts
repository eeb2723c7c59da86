import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient, type Prisma } from '#prisma';
import { sqlStateOf } from './failures.ts';
import { statementName } from './prepared.ts';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** Whose transaction it is: row-level security reads the company, the change log the user. */
export interface Scope {
  readonly userId?: string | undefined;
  readonly companyId?: string | undefined;
  /** All queries see the same state, as a report needs. */
  readonly snapshot?: boolean;
}

const CONFINED_ROLE = 'kontor_app';
/** Our queries are many and small: compiling them costs more than it saves, and disks do not seek. */
const SETTINGS = '-c TimeZone=UTC -c jit=off -c random_page_cost=1.1 -c work_mem=32MB';
const DEADLOCK = '40P01';
const ATTEMPTS = 3;
const LONGEST_TRANSACTION_MS = 6 * 60 * 60 * 1000;

/** Only a restore works in a schema of its own. */
export async function openDatabase(url: string, schema = 'public'): Promise<Database> {
  const role = await confinedRole(url, schema);
  const options = `${SETTINGS} -c search_path=${schema} ${role ? `-c role=${role}` : ''}`;
  return new PrismaClient({
    adapter: new PrismaPg(
      { connectionString: url, options, max: 16 },
      { schema, statementNameGenerator: statementName },
    ),
    // Otherwise each query takes a stack trace, in case it fails.
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 60_000, timeout: LONGEST_TRANSACTION_MS },
  });
}

/** Runs `work` in one transaction, and again if PostgreSQL broke up a deadlock by ending it. */
export async function transact<Result>(
  database: Database,
  scope: Scope,
  work: (db: Transaction) => Promise<Result>,
): Promise<Result> {
  const options = scope.snapshot ? ({ isolationLevel: 'RepeatableRead' } as const) : undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      return await database.$transaction(async (db) => {
        await enterScope(db, scope);
        return work(db);
      }, options);
    } catch (error) {
      if (sqlStateOf(error) !== DEADLOCK || attempt === ATTEMPTS) throw error;
    }
  }
}

export async function enterScope(db: Transaction, { userId, companyId }: Scope): Promise<void> {
  await db.$executeRaw`
    SELECT set_config('kontor.user', ${userId ?? ''}, true),
           set_config('kontor.company', ${companyId ?? ''}, true)`;
}

/**
 * Row-level security binds the tables' owner but not a superuser.
 * So a superuser's connections switch to a role that may only read and write rows.
 */
async function confinedRole(url: string, schema: string): Promise<string | undefined> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    const superuser = await client.query(
      'SELECT FROM pg_roles WHERE rolname = current_user AND rolsuper',
    );
    if (superuser.rows.length === 0) return undefined;
    const present = await client.query<{ nspname: string }>(
      `SELECT nspname FROM pg_namespace WHERE nspname IN ($1, 'pgboss')`,
      [schema],
    );
    const schemas = present.rows.map(({ nspname }) => nspname).join();
    await client.query(`
      SELECT pg_advisory_xact_lock(hashtext('${CONFINED_ROLE}'));
      DO $$ BEGIN
        CREATE ROLE ${CONFINED_ROLE} NOLOGIN;
      EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
      END $$;
      GRANT USAGE ON SCHEMA ${schemas} TO ${CONFINED_ROLE};
      GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ${schemas} TO ${CONFINED_ROLE};
      GRANT USAGE ON ALL SEQUENCES IN SCHEMA ${schema} TO ${CONFINED_ROLE}`);
    return CONFINED_ROLE;
  } finally {
    await client.end();
  }
}
