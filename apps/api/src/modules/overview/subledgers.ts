import type { Verdict } from '#modules/ledger';
import type { Context } from '#platform/context';

export async function compareSubledgers(_context: Context): Promise<Verdict[]> {
  return [];
}
