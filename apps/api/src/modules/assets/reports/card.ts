// All that is known of an asset, field by field, and its history.

import { BOOK_LABELS, type Valuation } from '@kontor/contracts/assets';
import { BOOKS, LINE_LABELS } from '@kontor/domain/assets';
import { formatDate } from '@kontor/domain/calendar';
import { formatNumber, Money } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import { labelOf, wordValue } from '#platform/changes';
import { defineReport, parameter } from '#platform/reports';
import { loadHeld } from '../plans/held.ts';
import { findAssets, type WholeAsset } from '../records/assets.ts';
import { loadFrame } from '../checks/frame.ts';
import { LOGGED_FIELDS } from '../records/listing.ts';
import { wordAssignment } from '../records/wording.ts';
import { loadHistories } from './history.ts';
import { NUMBER_RANGE, YEAR, yearOf } from './selection.ts';

interface Entry {
  readonly label: string;
  readonly value?: string | null;
  readonly tax?: string | null;
  readonly commercial?: string | null;
}

const OPENING = wording('Buchwert am', 'Book value on');
const ANNUAL = wording('Jahres-AfA', 'Annual depreciation');
const FROM = wording('Zuordnung ab', 'Assigned from');

export const assetCard = defineReport({
  key: 'asset-card',
  title: wording('Anlagenstammblatt', 'Asset card'),
  description: wording(
    'Alle Angaben einer Anlage mit ihrer Entwicklung',
    'All data of an asset with its history',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    ...NUMBER_RANGE,
    history: parameter.choice(wording('Entwicklung', 'History'), {
      all: wording('Alle Zeilen', 'All lines'),
      fixed: wording('Abgeschlossene Jahre', 'Fixed years'),
      none: wording('Keine', 'None'),
    }),
  },
  async rows(context, { to, fromNumber, toNumber, history }) {
    const { language } = context;
    const year = await yearOf(context, to);
    const assets = await findAssets(context, { number: { gte: fromNumber, lte: toNumber } });
    const histories = await loadHistories(context, history === 'none' ? [] : assets);
    const { fixedUntil = '' } = await loadFrame(context);
    const held = [];
    for (const book of BOOKS) {
      const all = await loadHeld(context, book, year, { withLines: false });
      held.push(new Map(all.map(({ asset, values }) => [asset.id, values])));
    }
    const money = (amount: string | Money | undefined): string | null =>
      amount === undefined ? null : formatNumber(amount.toString(), language, 2);

    const [tax, commercial] = held;
    return assets.flatMap((asset) => {
      const [inTax, inCommercial] = [tax?.get(asset.id), commercial?.get(asset.id)];
      const lines = (histories.get(asset.id) ?? []).filter(
        ({ date }) => history === 'all' || date <= fixedUntil,
      );
      const entries: Entry[] = [
        ...entriesOf(asset, language),
        {
          label: `${OPENING[language]} ${formatDate(year.start, language)}`,
          tax: money(inTax?.openingValue),
          commercial: money(inCommercial?.openingValue),
        },
        {
          label: ANNUAL[language],
          tax: money(inTax?.annual),
          commercial: money(inCommercial?.annual),
        },
        ...lines.map((line) => ({
          label: `${formatDate(line.date, language)} ${LINE_LABELS[line.kind][language]}`,
          value: line.text,
          tax: money(line.tax),
          commercial: money(line.commercial),
        })),
      ];
      return entries.map((entry) => ({ ...entry, heading: `${asset.number} ${asset.name}` }));
    });
  },
  group: ({ heading }) => heading,
  cards: true,
  columns: {
    label: { label: wording('Angabe', 'Item'), type: 'text', width: 30 },
    value: { label: wording('Wert', 'Value'), type: 'text', width: 36 },
    tax: { label: BOOK_LABELS.tax, type: 'text', width: 19 },
    commercial: { label: BOOK_LABELS.commercial, type: 'text', width: 19 },
  },
});

function entriesOf(asset: WholeAsset, language: Language): Entry[] {
  const fields = Object.entries(LOGGED_FIELDS).flatMap(([name, field]) => {
    const [value, tax, commercial] = [asset, asset.tax, asset.commercial ?? asset.tax].map(
      (record) => {
        if ('method' in record && !appliesTo(record.method, name)) return null;
        const given: unknown = Reflect.get(record, name);
        const isPlain =
          typeof given === 'number' || (name === 'specialPercentByYear' && Array.isArray(given));
        return wordValue(isPlain ? [given].flat().join('; ') : given || null, field, language);
      },
    );
    return value || tax || commercial
      ? { label: labelOf(field)[language], value, tax, commercial }
      : [];
  });
  const assignments = asset.assignments.map((one) => ({
    label: `${FROM[language]} ${formatDate(one.validFrom, language)}`,
    value: wordAssignment(one, language),
  }));
  return [
    ...fields,
    ...asset.customFields.map(({ name, value }) => ({ label: name, value })),
    ...assignments,
  ];
}

/** Every valuation stores all rules, but its method may have no use for them. */
function appliesTo(method: Valuation['method'], field: string): boolean {
  if (field === 'switchToLinear') return method === 'degressive';
  return method !== 'none' || !field.endsWith('Rule');
}
