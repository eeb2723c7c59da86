// The joinery's machines and vehicles: older ones from the opening balance, new ones as bought.

import type { NewAsset } from '@kontor/contracts/assets';
import { planOf, standingAt } from '@kontor/domain/assets';
import { firstDayOf, monthOf, twelveMonthsFrom } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { createAsset, runDepreciation } from '#modules/assets';
import { createPartners, getCompany } from '#modules/companies';
import { enterVoucher } from '#modules/ledger';
import type { Context } from '#platform/context';
import { DEALERS, NEW_ASSETS, OLD_ASSETS, type Purchase } from './assets-inventory.ts';
import { FIRST_MONTH, type Chapter } from './chapter.ts';

export const assetsChapter: Chapter = {
  async begin(context) {
    await createPartners(context, Object.values(DEALERS));
    for (const asset of OLD_ASSETS) await bringForward(context, asset);
  },

  async month(context, month) {
    for (const purchase of NEW_ASSETS) {
      if (monthOf(purchase.asset.acquired) === month) await buy(context, purchase);
    }
    await runDepreciation(context, month);
  },
};

async function bringForward(context: Context, fields: NewAsset): Promise<void> {
  const asset = await createAsset(context, fields);
  const date = firstDayOf(FIRST_MONTH);
  const plan = planOf(asset, 'commercial', await getCompany(context));
  await enterVoucher(context, {
    type: 'SV',
    number: 'EB',
    date,
    account: asset.account,
    contraAccount: '9800',
    amount: (standingAt(plan, twelveMonthsFrom(date))?.openingValue ?? Money.zero).toString(),
    text: `Eröffnungsbilanz ${asset.name}`,
  });
}

async function buy(context: Context, { asset, dealer, invoiceNumber }: Purchase): Promise<void> {
  await createAsset(context, { ...asset, supplier: dealer.name, invoiceNumber });
  await enterVoucher(context, {
    type: 'ER',
    number: invoiceNumber,
    date: asset.acquired,
    account: dealer.number,
    contraAccount: asset.account,
    amount: Money.of(asset.cost).times('1.2').toString(),
    taxCode: 'V20',
    text: asset.name,
  });
}
