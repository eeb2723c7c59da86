// Fills in the branch and the cost centre that apply by default, and checks all that is named.

import { defineError, type PathSegment } from '../../errors/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { Account } from '../account.ts';
import { DIMENSION_KINDS, type DimensionKind } from '../assignment.ts';
import type { Line } from '../line.ts';
import type { Desk } from './desk.ts';

const NOUNS: Record<DimensionKind, Wording> = {
  branch: wording('Filiale', 'branch'),
  costCentre: wording('Kostenstelle', 'cost centre'),
  costObject: wording('Kostenträger', 'cost object'),
};

export const dimensionUnknown = defineError(
  'dimension-unknown',
  (p: { kind: DimensionKind; code: string }) => ({
    de: `${NOUNS[p.kind].de} ${p.code} gibt es nicht oder nicht mehr. Wählen Sie aus der Liste.`,
    en: `The ${NOUNS[p.kind].en} ${p.code} does not exist or is no longer in use. Choose from the list.`,
  }),
);

const dimensionMissing = defineError(
  'dimension-required',
  (p: { kind: DimensionKind; account: Account }) => ({
    de: `Das Konto ${p.account.number} verlangt die Angabe „${NOUNS[p.kind].de}“.`,
    en: `The account ${p.account.number} needs a ${NOUNS[p.kind].en}.`,
  }),
);

const spreadMissing = defineError('spread-required', ({ number }: Account) => ({
  de: `Das Konto ${number} verlangt den Zeitraum, auf den sich der Betrag verteilt.`,
  en: `The account ${number} needs the months over which the amount is spread.`,
}));

/** `placeOf` tells under which part of the entry a line's field was typed. */
export function withAssignments(
  lines: readonly Line[],
  desk: Desk,
  placeOf: (line: Line, field: DimensionKind | 'spread') => PathSegment[],
): Line[] {
  return lines.map((line) => {
    const account = desk.accounts.get(line.account);
    const assigned = {
      ...line,
      branch: line.branch ?? desk.company.defaultBranch ?? undefined,
      costCentre: line.costCentre ?? account?.costCentre ?? undefined,
    };
    for (const kind of DIMENSION_KINDS) {
      const code = line[kind];
      const fits = desk.dimensions.some(
        (known) => known.kind === kind && known.code === code && known.active,
      );
      if (code !== undefined && !fits)
        throw dimensionUnknown({ kind, code }).at(...placeOf(line, kind), kind);
    }
    if (!account || (line.role !== 'account' && line.role !== 'contra')) return assigned;

    for (const kind of ['costCentre', 'costObject'] as const) {
      if (account[`${kind}Required`] && !assigned[kind]) {
        throw dimensionMissing({ kind, account }).at(...placeOf(line, kind), kind);
      }
    }
    if (account.asksSpread && !line.spread)
      throw spreadMissing(account).at(...placeOf(line, 'spread'), 'spread');
    return assigned;
  });
}
