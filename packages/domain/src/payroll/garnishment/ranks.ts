// Who gets what of the attachable pay (§§ 291b and 300 EO).

import type { CalendarDate } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';

const CLAIM_KINDS = ['ordinary', 'maintenance', 'reservation', 'instalment'] as const;

export interface Claim {
  readonly id: string;
  /** Such as the creditor and the file number. */
  readonly title: string;
  /** A reservation holds its rank and takes nothing; an instalment is agreed, not enforced. */
  readonly kind: (typeof CLAIM_KINDS)[number];
  readonly servedOn: CalendarDate;
  /** What is still owed, apart from current maintenance. */
  readonly open: string;
  /** Current maintenance, or the instalment. */
  readonly monthly?: string | null;
  /** The dependants for whom this order collects. */
  readonly dependantsCovered?: number;
  /** Where the court has fixed the exempt amount. */
  readonly fixedExempt?: string | null;
  /** Where the employer keeps its fee: which payment to this creditor the next one is. */
  readonly fee?: 'first' | 'further' | null;
}

export interface Served {
  readonly claim: Claim;
  readonly currentMaintenance: Money;
  /** What reduces the open amount. */
  readonly repaid: Money;
}

type Due = 'currentMaintenance' | 'repaid';

export interface Funds {
  /** Open to every creditor. */
  readonly general: Money;
  /** Beyond that, open to maintenance only. */
  readonly maintenance: Money;
}

export function paymentOf({ currentMaintenance, repaid }: Served): Money {
  return currentMaintenance.plus(repaid);
}

export function serveClaims(claims: readonly Claim[], funds: Funds): Served[] {
  const served = claims.map((claim) => ({
    claim,
    currentMaintenance: Money.zero,
    repaid: Money.zero,
  }));
  type Entry = (typeof served)[number];
  const owed = (entry: Entry, due: Due): Money => {
    const { kind, open, monthly } = entry.claim;
    const all = due === 'repaid' ? open : kind === 'maintenance' ? (monthly ?? 0) : 0;
    return Money.max(Money.of(all).minus(entry[due]), Money.zero);
  };

  /** Shares in proportion to what is owed, and answers with the rest. */
  function share(money: Money, entries: readonly Entry[], due: Due): Money {
    const amounts = entries.map((entry) => owed(entry, due));
    const paid = Money.min(money, Money.sum(amounts));
    if (!paid.isPositive()) return money;
    const parts = paid.allocate(amounts.map(String));
    for (const [at, entry] of entries.entries())
      entry[due] = entry[due].plus(parts[at] ?? Money.zero);
    return money.minus(paid);
  }

  const ofKind = (...kinds: Claim['kind'][]): Entry[] =>
    served.filter(({ claim }) => kinds.includes(claim.kind));
  const ranks = (entries: Entry[]): Entry[][] => [
    ...Map.groupBy(
      entries.toSorted((a, b) => a.claim.servedOn.localeCompare(b.claim.servedOn)),
      ({ claim }) => claim.servedOn,
    ).values(),
  ];

  let left = share(funds.maintenance, ofKind('maintenance'), 'currentMaintenance');
  for (const rank of ranks(ofKind('maintenance'))) left = share(left, rank, 'repaid');
  left = funds.general;
  for (const rank of ranks(ofKind('maintenance', 'ordinary')))
    left = share(share(left, rank, 'currentMaintenance'), rank, 'repaid');
  return served;
}
