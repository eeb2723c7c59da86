// Operating expenses by function. Each account's sum goes to the account's area, less the lines
// and shares of wages whose cost centre has another one. Only those are read one by one.

import type { FunctionalArea } from '@kontor/domain/ledger';
import {
  amountWithin,
  placeByFunction,
  type Figure,
  type Place,
} from '@kontor/domain/ledger/period-end';
import type { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import { costEntries, selected, sumEntries } from '../../costs/attributed-entries.ts';
import type { Range } from '../../reports/vocabulary.ts';
import type { Positions } from './positions.ts';
import { journalOf, type View } from './results.ts';
import type { StatementColumn } from './rows.ts';

export async function byFunction(
  context: Context,
  byNature: StatementColumn,
  positions: Positions,
  selection: Range & View,
): Promise<StatementColumn> {
  function placeOf(account: string | null, ofCentre?: FunctionalArea | null): Place {
    const { position = null, functionalArea = null } = positions.get(account ?? '') ?? {};
    return placeByFunction(position, ofCentre ?? functionalArea);
  }
  const moves = (await sumsOnCentres(context, selection)).flatMap(
    ({ account, area, amount }): Figure[] => {
      const [from, to] = [placeOf(account), placeOf(account, area)];
      if (from === to) return [];
      return [
        { place: from, account, amount: amount.negated() },
        { place: to, account, amount },
      ];
    },
  );
  const divided = new Set(moves.map(({ account }) => account));
  return {
    figures: [
      ...byNature.figures.map((figure) => ({ ...figure, place: placeOf(figure.account) })),
      ...moves,
    ],
    // The journal of a divided account shows each line's cost centre; its sheet does not.
    linkTo: (account, item) =>
      account && divided.has(account)
        ? journalOf(account, selection)
        : byNature.linkTo(account, item),
  };
}

async function sumsOnCentres(
  context: Context,
  selection: Range & View,
): Promise<{ account: string; area: FunctionalArea | null | undefined; amount: Money }[]> {
  const { db, companyId } = context;
  const centres = await db.dimension.findMany({
    where: { companyId, functionalArea: { not: null } },
  });
  if (centres.length === 0) return [];
  const areas = new Map(centres.map(({ code, functionalArea }) => [code, functionalArea]));
  const source = await costEntries(context, selection);
  const entries = Prisma.sql`
    ${selected(context, source, selection)} AND "costCentre" = ANY(${[...areas.keys()]})`;
  return (await sumEntries(context, entries)).map((sum) => ({
    account: sum.account,
    area: areas.get(sum.costCentre ?? ''),
    amount: amountWithin(sum, selection),
  }));
}
