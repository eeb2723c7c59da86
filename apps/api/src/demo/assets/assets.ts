// The joinery's machines and vehicles: older ones from the opening balance, new ones as bought.

import type { Asset, NewMovement } from '@kontor/contracts/assets';
import { planOf } from '@kontor/domain/assets';
import { firstDayOf, monthNumberOf, monthOf, type Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import {
  createAsset,
  createAssets,
  createGroup,
  enterMovement,
  runDepreciation,
  sellAssets,
} from '#modules/assets';
import { createPartners, getCompany } from '#modules/companies';
import { enterVoucher } from '#modules/ledger';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { BUYER, DEALERS, GROUPS, NEW_ASSETS, OLD_ASSETS, type Purchase } from './inventory.ts';
import { FIRST_MONTH, LAST_MONTH, type Chapter } from '../chapter.ts';
import { postInBulk } from '../in-bulk.ts';

const MOVEMENTS: readonly (Omit<NewMovement, 'assetId'> & { of: string; to?: string })[] = [
  {
    of: 'Furnierpresse',
    kind: 'unscheduled',
    date: '2025-12-31',
    amount: '1800.00',
    text: 'Riss im Presstisch',
  },
  {
    of: 'Lackierkabine in Bau',
    to: 'Lackierkabine',
    kind: 'transfer-out',
    date: '2026-02-09',
    deactivate: true,
    text: 'Fertigstellung',
  },
  {
    of: 'Montagekoffer',
    kind: 'partial-disposal',
    date: '2026-05-18',
    amount: '1600.00',
    text: 'Ein Koffer gestohlen',
  },
  { of: 'Dickenhobel', kind: 'disposal', date: '2026-08-17', text: 'Verschrottet' },
];

const SALE = { number: 'AV-2026-1', date: '2026-11-09', text: 'Verkauf Pritschenwagen' };

export const assetsChapter: Chapter = {
  async begin(context) {
    await createPartners(context, [...Object.values(DEALERS), BUYER]);
    for (const group of GROUPS) await createGroup(context, group);
    await bringForward(context, await createAssets(context, OLD_ASSETS));
  },

  async month(context, month) {
    for (const purchase of NEW_ASSETS) {
      if (monthOf(purchase.asset.acquired) === month) await buy(context, purchase);
    }
    await move(context, month);
    await runDepreciation(context, { kind: 'period', month });
    if (monthNumberOf(month) === 12) await runDepreciation(context, { kind: 'annual', month });
    if (month === LAST_MONTH) await runDepreciation(context, { kind: 'imputed', month });
  },
};

async function idOf({ db, companyId }: Context, name: string): Promise<string> {
  return found(await db.asset.findFirst({ where: { companyId, name }, select: { id: true } })).id;
}

async function bringForward(context: Context, assets: readonly Asset[]): Promise<void> {
  const company = await getCompany(context);
  const entries = assets.map((asset) => ({
    type: 'SV',
    number: 'EB',
    date: firstDayOf(FIRST_MONTH),
    account: asset.account,
    contraAccount: '9800',
    amount: amountOf(found(planOf(asset, 'commercial', company).years[0]).openingValue).toString(),
    text: `Eröffnungsbilanz ${asset.name}`,
  }));
  await postInBulk(
    context,
    'Eröffnungsbilanz Anlagen',
    entries.filter(({ amount }) => amount !== '0.00'),
  );
}

async function buy(
  context: Context,
  { asset, dealer, invoiceNumber, partOf }: Purchase,
): Promise<void> {
  const mainId = partOf ? await idOf(context, partOf) : null;
  const group = GROUPS.find(({ code }) => code === asset.groupCode);
  const voucher = await enterVoucher(context, {
    type: 'ER',
    number: invoiceNumber,
    date: asset.acquired,
    account: dealer.number,
    contraAccount: asset.account ?? group?.account ?? '0400',
    amount: Money.of(asset.cost).times('1.2').toString(),
    taxCode: 'V20',
    text: asset.name,
  });
  await createAsset(context, {
    ...asset,
    mainId,
    supplierNumber: dealer.number,
    invoiceNumber,
    voucherId: voucher.id,
  });
}

async function move(context: Context, month: Month): Promise<void> {
  for (const { of, to, ...movement } of MOVEMENTS.filter(({ date }) => monthOf(date) === month)) {
    const targetId = to && (await idOf(context, to));
    await enterMovement(context, { ...movement, assetId: await idOf(context, of), targetId });
  }
  if (month !== monthOf(SALE.date)) return;
  const lines = [{ assetId: await idOf(context, 'Pritschenwagen'), proceeds: '6500.00' }];
  await sellAssets(context, { ...SALE, customer: BUYER.number, lines });
}
