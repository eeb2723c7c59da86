// What a use case works with: one transaction, and who is acting in which company.

import { RIGHTS, type Right } from '@kontor/contracts/endpoint';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { Language } from '@kontor/domain/wording';
import { enterScope, transact, type Database, type Transaction } from '#platform/database';
import { forbidden } from '#platform/errors';
import { localTime } from './clock.ts';

export interface Actor {
  readonly id: string;
  readonly name: string;
  readonly isAdministrator: boolean;
}

export interface PublicContext {
  readonly db: Transaction;
  readonly language: Language;
  readonly now: Date;
  readonly today: CalendarDate;
}

export interface UserContext extends PublicContext {
  readonly user: Actor;
}

export interface Context extends UserContext {
  readonly companyId: string;
  readonly rights: readonly Right[];
}

export function publicContext(db: Transaction, language: Language): PublicContext {
  const now = new Date();
  return { db, language, now, today: localTime(now).date };
}

/** For the company that the transaction is just creating. */
export async function enterNewCompany(context: UserContext, companyId: string): Promise<Context> {
  await enterScope(context.db, { userId: context.user.id, companyId });
  return { ...context, companyId, rights: RIGHTS };
}

/** For an operator's command, which only reads and acts as nobody. Each company is one snapshot. */
export async function inEachCompany<Result>(
  database: Database,
  language: Language,
  work: (context: Context, name: string) => Promise<Result>,
): Promise<Result[]> {
  const user = { id: '', name: 'Kontor', isAdministrator: true };
  const results: Result[] = [];
  for (const { id: companyId, name } of await database.company.findMany({
    orderBy: { name: 'asc' },
  })) {
    const result = await transact(database, { companyId, snapshot: true }, (db) =>
      work({ ...publicContext(db, language), user, companyId, rights: RIGHTS }, name),
    );
    results.push(result);
  }
  return results;
}

/** For what needs more than its route's right, such as a file with salaries. */
export function requireRight({ rights }: Context, right: Right): void {
  if (!rights.includes(right)) throw forbidden();
}
