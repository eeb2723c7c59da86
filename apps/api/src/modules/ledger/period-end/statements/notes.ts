import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { accountSums } from '../../balances/account-sums.ts';
import { stagedNote, type Range } from '../../reports/vocabulary.ts';
import { loadPositions } from './positions.ts';

/** The accounts that have a balance but no position in the statements. */
export async function unassignedAccounts(context: Context, range: Range): Promise<string[]> {
  const positions = await loadPositions(context);
  return (await accountSums(context, range))
    .filter(({ account, closing }) => !closing.isZero() && !positions.get(account)?.position)
    .map(({ account }) => account);
}

export async function statementNotes(context: Context, { from, to }: Range): Promise<Wording[]> {
  const accounts = (await unassignedAccounts(context, { from, to })).join(', ');
  const unassigned = wording(
    `Ohne Posten: ${accounts}. Ordnen Sie diese Konten unter „Kontenzuordnung“ zu.`,
    `Without a position: ${accounts}. Assign these accounts under “Account positions”.`,
  );
  return [...(accounts ? [unassigned] : []), ...(await stagedNote(context, { from, to }))];
}
