// Costs that only cost accounting knows. They join the lines in the cost journal.

import type { CalendarDate } from '@kontor/domain/calendar';
import type { Assignment } from '@kontor/domain/ledger';
import type { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import type { Owner } from '../vouchers/owner.ts';

export interface CostEntry extends Pick<Assignment, 'branch' | 'costCentre' | 'costObject'> {
  readonly date: CalendarDate;
  /** The ledger account that stands for the kind of cost. */
  readonly account: string;
  /** Cost positive. */
  readonly amount: Money;
  readonly text: string;
  /**
   * For imputed costs, the account whose posted costs they stand in for.
   * Left out where the entry shares out what the ledger holds without cost data.
   */
  readonly replaces?: string;
}

/** Replaces what the owner has entered before; with no entries, it takes that back. */
export async function replaceCostEntries(
  { db, companyId }: Context,
  owner: Owner,
  entries: readonly CostEntry[],
): Promise<void> {
  await db.costEntry.deleteMany({ where: { companyId, owner } });
  const rows = entries.map((entry) => {
    const { date, account, amount, text, replaces, branch, costCentre, costObject } = entry;
    const bearer = { branch, costCentre, costObject };
    return { companyId, id: uuid(), owner, date, account, amount, text, replaces, ...bearer };
  });
  await insertRows(db, 'CostEntry', rows);
}
