// The ledger checks itself against its own lines. Each check names the first voucher at fault.

import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import type { ChainLink } from '../batches/chain.ts';
import { checkChain } from './chain.ts';
import type { Fault } from './faults.ts';
import { checkItems, checkSums, checkVouchers } from './sums.ts';

export type { Fault };

export interface Verdict {
  readonly key: string;
  readonly title: Wording;
  readonly faults: readonly Fault[];
}

export async function verifyLedger(context: Context, anchor?: ChainLink): Promise<Verdict[]> {
  return [
    {
      key: 'chain',
      title: wording('Hash-Kette und lückenlose Nummern', 'Hash chain and gapless numbers'),
      faults: await checkChain(context, anchor),
    },
    {
      key: 'vouchers',
      title: wording('Soll gleich Haben in jedem Beleg', 'Debit equals credit in each voucher'),
      faults: await checkVouchers(context),
    },
    {
      key: 'sums',
      title: wording(
        'Salden und Steuersummen gegen die Zeilen',
        'Balances and tax sums against the lines',
      ),
      faults: await checkSums(context),
    },
    {
      key: 'open-items',
      title: wording('Offene Posten gegen die Konten', 'Open items against the accounts'),
      faults: await checkItems(context),
    },
  ];
}
