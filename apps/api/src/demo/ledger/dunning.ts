// A customer who pays only a part of an invoice, and the reminders of the last months.

import { lastDayOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { createPartners } from '#modules/companies';
import { createDunningRun, enterVoucher, findOpenItems } from '#modules/ledger';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, LAST_MONTH, type Chapter } from '../chapter.ts';
import { WORKSHOP } from '../cost-centres.ts';

const INNKEEPER = '200020';
const INVOICED = shiftMonth(LAST_MONTH, -3);

export const dunningChapter: Chapter = {
  async month(context, month) {
    if (month === INVOICED) await invoiceAndPayInPart(context, month);
    // The last month's reminders are left to be tried out.
    if (INVOICED < month && month < LAST_MONTH) {
      await createDunningRun(context, { date: lastDayOf(month) });
    }
  },
};

async function invoiceAndPayInPart(context: Context, month: Month): Promise<void> {
  const address = { street: 'Kirchenplatz 5', postcode: '4550', town: 'Kremsmünster' };
  await createPartners(context, [
    {
      number: INNKEEPER,
      kind: 'customer',
      name: 'Gasthof zur Kremsbrücke',
      netDays: 14,
      ...address,
    },
  ]);
  await enterVoucher(context, {
    type: 'AR',
    number: `${month.slice(2, 4)}${month.slice(5)}20`,
    date: `${month}-04`,
    account: INNKEEPER,
    contraAccount: '4000',
    amount: '7440.00',
    costCentre: WORKSHOP,
    text: 'Schankanlage Lärche',
  });
  const items = await findOpenItems(context, { account: INNKEEPER });
  const amount = '3000.00';
  await enterVoucher(context, {
    type: 'EZ',
    number: `BK-${month.slice(5)}`,
    date: `${month}-27`,
    account: INNKEEPER,
    contraAccount: BANK_ACCOUNT,
    amount,
    text: 'Teilzahlung Schankanlage',
    clearing: items.map(({ id }) => ({ openItemId: id, amount })),
  });
}
