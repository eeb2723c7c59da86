// The legal values as a company sees them, and its own in their place.

import { isDeepStrictEqual } from 'node:util';
import { assetLawApi, type AssetLawRow } from '@kontor/contracts/assets';
import { date } from '@kontor/contracts/endpoint';
import type { CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { cellsOf, withCells } from '@kontor/domain/law';
import { replaceableLaw, withOwnValues } from '@kontor/domain/law/assets';
import { formatNumber } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, pageAmong } from '#platform/database';
import { checkDeleted, found, parseInput } from '#platform/errors';
import { route } from '#platform/http';
import type { Prisma } from '#prisma';
import { planYears, replaceYears } from '../plans/stored.ts';
import { findAssets, lockAssets } from '../records/assets.ts';
import { checkMayChange, checkOpen, loadFrame, type Frame } from '../checks/frame.ts';
import { loadHolder } from './holder.ts';

/** The other cells are rates, factors, years or months. */
const AMOUNT_CELL =
  /low-value-limit\.$|(allowance|deduction)\.cap$|\.(gross|net|above|upTo|highestCost|highestBase)$/;
const HIGHEST = { amount: 999_999_999, other: 100 };

const outOfRange = defineError('asset-law-value-out-of-range', (highest: number) => ({
  de: `Geben Sie einen Wert über 0 bis höchstens ${formatNumber(String(highest), 'de')} ein.`,
  en: `Enter a value above 0 and up to ${formatNumber(String(highest), 'en')}.`,
}));

const cellUnknown = defineError('asset-law-cell-unknown', (paths: string) => ({
  de: `Dieser Wert hat nur die Teile ${paths}.`,
  en: `This value has only the parts ${paths}.`,
}));

const assetUnfit = defineError(
  'asset-law-unfit',
  ({ asset, reason }: { asset: string; reason: KontorError }) => ({
    de: `Die Anlage ${asset} passt dann nicht mehr: ${reason.wording.de}`,
    en: `The asset ${asset} would no longer fit: ${reason.wording.en}`,
  }),
  'conflict',
);

export const lawRoutes = [
  route(assetLawApi.list, async (context, { query }) => {
    const { country, ownLaw } = await loadHolder(context);
    const { language } = context;
    const parameters = replaceableLaw(country).toSorted((a, b) =>
      a.label[language].localeCompare(b.label[language], language),
    );
    const rows = parameters.flatMap((parameter): AssetLawRow[] => {
      const { key, label, statute } = parameter;
      const all = withOwnValues(parameter, ownLaw).rows;
      return all
        .filter(({ from }, at) => from !== all[at + 1]?.from)
        .map((row) => ({
          key,
          label: label[language],
          statute,
          from: row.from,
          to: row.to ?? null,
          own: !parameter.rows.includes(row),
          cells: cellsOf(row.value),
        }));
    });
    return pageAmong(rows, query);
  }),

  route(assetLawApi.set, async (context, { params: { key, from }, body: { cells } }) => {
    const { db, companyId } = context;
    const before = await begin(context, from);
    const { country, ownLaw } = before.holder;
    const parameter = found(replaceableLaw(country).find((one) => one.key === key));
    const { rows } = withOwnValues(parameter, ownLaw);
    const model = found(rows.findLast((row) => row.from <= from) ?? rows[0]).value;
    const value = withCells(model, cells) as Prisma.InputJsonValue;

    const paths = cellsOf(model).map(({ path }) => path);
    for (const [at, cell] of cells.entries()) {
      if (!paths.includes(cell.path)) {
        throw cellUnknown(JSON.stringify(paths)).at('cells', at, 'path');
      }
      const highest = HIGHEST[AMOUNT_CELL.test(`${key}.${cell.path}`) ? 'amount' : 'other'];
      const number = Number(cell.value);
      if (!(number > 0 && number <= highest)) throw outOfRange(highest).at('cells', at, 'value');
    }

    const id = { companyId, key, from: dateColumn(from) };
    await db.assetLawValue.upsert({
      where: { companyId_key_from: id },
      create: { ...id, value },
      update: { value },
    });
    await replan(context, before, from);
  }),

  route(assetLawApi.remove, async (context, { params: { key, from } }) => {
    const { db, companyId } = context;
    const before = await begin(context, from);
    const where = { companyId, key, from: dateColumn(from) };
    checkDeleted(await db.assetLawValue.deleteMany({ where }));
    await replan(context, before, from);
  }),
];

async function begin(context: Context, from: CalendarDate): Promise<Frame> {
  parseInput(z.object({ from: date }), { from });
  await lockAssets(context);
  const frame = await loadFrame(context);
  checkOpen(frame, from, 'from');
  return frame;
}

/** An asset keeps the rules it started under, so only those from that day can be concerned. */
async function replan(context: Context, before: Frame, from: CalendarDate): Promise<void> {
  const frame = await loadFrame(context);
  const since = { gte: dateColumn(from) };
  const concerned = { OR: [{ acquired: since }, { completed: since }, { permitDate: since }] };
  for (const asset of await findAssets(context, concerned)) {
    const years = attempt(() => planYears(asset, frame));
    if (years instanceof KontorError) {
      throw assetUnfit({ asset: `${asset.number} ${asset.name}`, reason: years });
    }
    if (isDeepStrictEqual(years, planYears(asset, before))) continue;
    checkMayChange(context, asset);
    await replaceYears(context, frame, { asset, years });
  }
}

export const lawSubject: ChangeSubject = {
  key: 'asset-law',
  label: wording('Gesetzlicher Wert der Anlagen', 'Legal value for assets'),
  right: 'assets:read',
  async title({ language }) {
    const all = [...replaceableLaw('AT'), ...replaceableLaw('DE')];
    return new Map(all.map(({ key, label }) => [key, label[language]]));
  },
  fields: {
    from: wording('Gültig ab', 'Valid from'),
    value: {
      label: wording('Wert', 'Value'),
      word: (value, language) =>
        cellsOf(value)
          .map((cell) => formatNumber(cell.value, language))
          .join(' · '),
    },
  },
};
