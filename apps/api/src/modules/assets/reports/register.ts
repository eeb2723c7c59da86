import { standingAt } from '@kontor/domain/assets';
import { lastDayOf, monthOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { fiscalYearAround, loadBooks } from '#modules/companies';
import { defineReport, parameter, reportLink } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { postedByAsset, totalOf } from '../runs/differences.ts';
import { loadSettings } from '../settings/settings.ts';
import { BOOK_PARAMETER, planAssets } from './planned-assets.ts';

const AMOUNT = { type: 'money', width: 10, total: true } as const;

export const register = defineReport({
  key: 'asset-register',
  title: wording('Anlagenverzeichnis', 'Asset register'),
  description: wording(
    'Anschaffungskosten, AfA und Buchwert jeder Anlage, nach Konten',
    'Cost, depreciation and book value of each asset, by account',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: parameter.month(wording('Bis', 'To'), async (context) =>
      monthOf((await fiscalYearAround(context)).end),
    ),
    book: BOOK_PARAMETER,
    hideLowValue: parameter.flag(
      wording('Ohne abgeschriebene GWG der Vorjahre', 'Without low-value assets of earlier years'),
    ),
  },
  async rows(context, { to, book, hideLowValue }) {
    const year = await fiscalYearAround(context, lastDayOf(to));
    const { accounts } = await loadBooks(context);
    const isPosted = (await loadSettings(context)).postedBook === book;
    const posted = await postedByAsset(context, to);

    const rows = (await planAssets(context, book)).flatMap(({ asset, plan }) => {
      const { id, number, name, account, inService } = asset;
      const standing = standingAt(plan, year, to);
      if (!standing) return [];
      const { remainingMonths, ...amounts } = standing;
      const isSpent = amounts.openingValue.isZero() && amounts.addition.isZero();
      if (hideLowValue && asset.tax.method === 'low-value' && isSpent) return [];
      return {
        id,
        number,
        name,
        account,
        inService,
        from: monthOf(year.start),
        to,
        ...amounts,
        heading: `${account} ${accounts.get(account)?.name ?? ''}`,
        remainingYears: remainingMonths.dividedBy(12).toDecimalPlaces(1).toFixed(),
        posted: isPosted ? totalOf(posted.get(id) ?? []) : null,
      };
    });
    return rows.toSorted((a, b) => a.account.localeCompare(b.account));
  },
  group: ({ heading }) => heading,
  columns: {
    ...ASSET_COLUMNS,
    inService: { label: wording('In Betrieb', 'In service'), type: 'date' },
    remainingYears: { label: wording('RND', 'Left'), type: 'number', width: 4 },
    cost: { label: wording('AHK', 'Cost'), ...AMOUNT },
    openingValue: { label: wording('BW Anfang', 'Opening'), ...AMOUNT },
    addition: { label: wording('Zugang', 'Additions'), ...AMOUNT, width: 9 },
    depreciation: { label: wording('AfA', 'Charge'), ...AMOUNT, width: 9 },
    bookValue: { label: wording('Buchwert', 'Book value'), ...AMOUNT },
    accumulated: { label: wording('AfA kum.', 'Accum.'), ...AMOUNT },
    posted: {
      label: wording('Gebucht', 'Posted'),
      ...AMOUNT,
      width: 9,
      link: ({ account, from, to }) => reportLink('account-sheet', { account, from, to }),
    },
  },
  notes: async () => [
    wording(
      'AfA: laut Plan seit Beginn des Wirtschaftsjahres. Gebucht: davon in der Buchhaltung. RND: Restnutzungsdauer in Jahren an dessen Ende.',
      'Charge: planned depreciation since the fiscal year began. Posted: how much of it is in the ledger. Left: years of life at its end.',
    ),
  ],
});
