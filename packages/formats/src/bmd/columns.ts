// BMD's booking import: one layout under two sets of headings.

import type { BmdDialect } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '../tables/index.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- The rows' type follows from it.
function columnsOf(dialect: BmdDialect) {
  const named = (ntcs: string, old = ntcs): ColumnSpec['label'] =>
    dialect === 'ntcs' ? wording(ntcs, ntcs) : wording(old, old);
  return [
    { key: 'recordType', label: named('satzart'), type: 'integer', required: true },
    { key: 'account', label: named('konto'), type: 'identifier' },
    { key: 'contraAccount', label: named('gkonto', 'gkto'), type: 'identifier' },
    { key: 'number', label: named('belegnr'), type: 'identifier' },
    { key: 'date', label: named('belegdatum', 'belegdat'), type: 'date' },
    { key: 'postingDate', label: named('buchdatum', 'buchdat'), type: 'date' },
    { key: 'symbol', label: named('buchsymbol', 'symbol'), type: 'text' },
    { key: 'sideCode', label: named('buchcode', 'bucod'), type: 'integer' },
    { key: 'rate', label: named('prozent', 'mwst'), type: 'percent' },
    { key: 'taxCode', label: named('steuercode', 'steucod'), type: 'integer' },
    { key: 'amount', label: named('betrag'), type: 'money' },
    { key: 'tax', label: named('steuer'), type: 'money' },
    { key: 'text', label: named('text'), type: 'text' },
    { key: 'costCentre', label: named('kost'), type: 'identifier' },
    { key: 'reference', label: named('extbelegnr'), type: 'identifier' },
    { key: 'netDays', label: named('zziel'), type: 'integer' },
    { key: 'discountPercent', label: named('skontopz'), type: 'percent' },
    { key: 'discountDays', label: named('skontotage'), type: 'integer' },
    { key: 'discount', label: named('skonto'), type: 'money' },
    { key: 'contraMark', label: named('gegenbuchkz'), type: 'text' },
    { key: 'postingMark', label: named('verbuchkz'), type: 'text' },
  ] as const satisfies readonly ColumnSpec[];
}

export const BMD_COLUMNS = { ntcs: columnsOf('ntcs'), '5.5': columnsOf('5.5') };

export type BmdValues = RowValues<typeof BMD_COLUMNS.ntcs>;

/** Read in cost rows, and never written. */
export const COST_AMOUNT = {
  key: 'costAmount',
  label: wording('kobetrag', 'kobetrag'),
  type: 'money',
} as const satisfies ColumnSpec;
