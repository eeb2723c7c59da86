// The asset schedule of § 226 UGB and § 284 Abs. 3 HGB, under the positions of the balance sheet.

import { POSITION_LABELS, POSITIONS } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { loadPositions } from '#modules/ledger';
import { defineReport, parameter, reportLink } from '#platform/reports';
import { accumulatedOf } from './register.ts';
import {
  amountColumn,
  BOOK,
  condense,
  HIDE_LOW_VALUE,
  rowOf,
  selectAssets,
  YEAR,
  yearOf,
} from './selection.ts';

const COST = {
  openingCost: amountColumn('AHK Anfang', 'Opening cost', 12),
  additions: amountColumn('Zugänge', 'Additions', 10),
  transfers: amountColumn('Umbuchung', 'Transfers', 10),
  disposedCost: amountColumn('Abgänge', 'Disposals', 10),
  closingCost: amountColumn('AHK Ende', 'Closing cost', 12),
};
const DEPRECIATION = {
  openingAccumulated: amountColumn('AfA Anfang', 'Opening accum.', 13),
  charge: amountColumn('AfA Jahr', 'Charge', 10),
  reserveDeduction: amountColumn('davon § 6b', 'of it § 6b', 10),
  transferredAccumulated: amountColumn('AfA Umb.', 'Accum. moved', 12),
  writeUp: amountColumn('Zuschr.', 'Write-ups', 9),
  disposedAccumulated: amountColumn('AfA Abgang', 'Accum. gone'),
  disposedValue: amountColumn('BW Abgang', 'Value gone', 10),
  closingAccumulated: amountColumn('AfA Ende', 'Closing accum.', 13),
};
const VALUE = {
  closingValue: amountColumn('Buchwert', 'Book value', 12),
  openingValue: amountColumn('Vorjahr', 'Year before', 12),
};
const AMOUNTS = { ...COST, ...DEPRECIATION, ...VALUE };
const KEYS = Object.keys(AMOUNTS).filter((key): key is keyof typeof AMOUNTS => key in AMOUNTS);

/** A small screen shows all columns only in small type. */
const LEFT_OUT = {
  overview: KEYS.filter(
    (key) => !(key in COST || ['charge', 'closingAccumulated', 'closingValue'].includes(key)),
  ),
  all: [],
  cost: Object.keys(DEPRECIATION),
  depreciation: Object.keys(COST),
};

const UNPLACED = wording('Ohne Posten', 'Without a position');

export const schedule = defineReport({
  key: 'asset-schedule',
  title: wording('Anlagenspiegel', 'Asset schedule'),
  description: wording(
    'Die Entwicklung des Anlagevermögens nach Bilanzposten',
    'How the fixed assets have developed, by balance sheet position',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    book: BOOK,
    level: parameter.choice(wording('Zeilen', 'Rows'), {
      account: wording('Konten', 'Accounts'),
      position: wording('Posten (Anlagennachweis)', 'Positions (statement)'),
      main: wording('Hauptanlagen', 'Main assets'),
      asset: wording('Alle Anlagen', 'All assets'),
    }),
    part: parameter.choice(wording('Spalten', 'Columns'), {
      overview: wording('Überblick', 'Overview'),
      all: wording('Alle (für den Anhang)', 'All (for the notes)'),
      cost: wording('Anschaffungskosten', 'Cost'),
      depreciation: wording('Abschreibungen', 'Depreciation'),
    }),
    disposals: parameter.choice(wording('Abgänge mit', 'Disposals with'), {
      accumulated: wording('Kumulierter AfA', 'Accumulated depreciation'),
      value: wording('Buchwert', 'Book value'),
    }),
    hideLowValue: HIDE_LOW_VALUE,
  },
  async rows(context, { to, book, level, hideLowValue }) {
    const positions = await loadPositions(context);
    const selected = await selectAssets(context, book, await yearOf(context, to), {
      by: 'account',
      hideLowValue,
    });
    const byPosition = Map.groupBy(
      selected,
      ({ asset }) => positions.get(asset.account)?.position ?? null,
    );
    return [...POSITIONS, null].flatMap((position) => {
      const title = (position ? POSITION_LABELS[position] : UNPLACED)[context.language];
      const rows = (byPosition.get(position) ?? []).map((one) => ({
        ...one.values,
        ...rowOf(one),
        ...accumulatedOf(one),
        ...(level === 'position' && { heading: title }),
        transferredAccumulated: Money.of(one.values.transfers).minus(
          Money.of(one.values.transferredValue),
        ),
        disposedAccumulated: Money.of(one.values.disposedCost).minus(
          Money.of(one.values.disposedValue),
        ),
      }));
      const condensing = {
        mergeParts: level === 'main',
        totalsOnly: level === 'account' || level === 'position',
      };
      return condense(rows, condensing, KEYS).map((row) => {
        const [account = ''] = row.name.split(' ');
        const ofAccount = reportLink('asset-register', {
          to,
          book,
          fromKey: account,
          toKey: account,
        });
        return {
          ...row,
          name: `${row.number} ${row.name}`.trim(),
          title: level === 'position' ? '' : title,
          link: row.id
            ? { target: 'asset', key: row.id }
            : level === 'account'
              ? ofAccount
              : undefined,
        };
      });
    });
  },
  group: ({ title }) => title,
  async headings({ db, companyId }, { part, disposals }) {
    const usesReserve = await db.assetMovement.findFirst({
      where: { companyId, kind: 'reserve-deduction' },
    });
    const hidden = [
      disposals === 'value' ? 'disposedAccumulated' : 'disposedValue',
      ...(usesReserve ? [] : ['reserveDeduction']),
      ...LEFT_OUT[part],
    ];
    return Object.fromEntries(hidden.map((key) => [key, null]));
  },
  columns: {
    name: {
      label: wording('Bezeichnung', 'Description'),
      type: 'text',
      width: 24,
      link: ({ link }) => link,
    },
    ...AMOUNTS,
  },
});
