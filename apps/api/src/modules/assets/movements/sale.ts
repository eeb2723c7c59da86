// A sale: the disposal of each asset, and one invoice for all.

import type { NewSale } from '@kontor/contracts/assets';
import { required } from '@kontor/contracts/endpoint';
import { costHeld, isGain, splitAmong } from '@kontor/domain/assets';
import { monthOf } from '@kontor/domain/calendar';
import { atPath, attempt, defineError, KontorError } from '@kontor/domain/errors';
import {
  buildVoucher,
  splitRemainder,
  type SplitEntry,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { lineOf } from '../plans/stored.ts';
import { loadFrame } from '../checks/frame.ts';
import { checkAccounts, loadReferences } from '../checks/references.ts';
import { assetAt, changeOf, checkDate, movementOf, type AssetEvent, type Change } from './event.ts';
import { warningsOf } from './warnings.ts';

const SALE = wording('Anlagenverkauf', 'Sale of assets');

const soldTwice = defineError('asset-sold-twice', () => ({
  de: 'Diese Anlage steht schon in einer anderen Zeile. Entfernen Sie eine der beiden.',
  en: 'This asset is in another line already. Remove one of the two.',
}));

export async function prepareSale(context: Context, sale: NewSale): Promise<AssetEvent> {
  const { date, deactivate } = sale;
  const frame = await loadFrame(context);
  const references = await loadReferences(context);
  checkDate(frame, date, false);

  const eventId = uuid();
  const text = sale.text || `${SALE[context.language]} ${sale.number}`;
  const changes: Change[] = [];
  const splits: SplitEntry[] = [];
  for (const [index, line] of sale.lines.entries()) {
    const { assetId, proceeds, valueAccount = null } = line;
    const asset = await assetAt(context, assetId, 'lines', index, 'assetId');
    atPath(['lines', index], () => {
      if (changes.some((change) => change.asset.id === asset.id)) throw soldTwice().at('assetId');
      checkAccounts(references, line);
      const amount = costHeld(asset).toString();
      const disposal = movementOf({
        eventId,
        kind: 'disposal',
        date,
        amount,
        proceeds,
        account: valueAccount,
        text,
      });
      const change = changeOf(frame, asset, [disposal]);
      const leaving = lineOf(change.years[frame.settings.postedBook], disposal.id);
      const field = leaving && !isGain(leaving) ? 'lossRevenueAccount' : 'gainRevenueAccount';
      const account = line.revenueAccount ?? asset[field] ?? frame.settings[field];
      if (!account) throw required().at('revenueAccount');

      changes.push(change);
      for (const part of splitAmong(Money.of(proceeds), asset.assignments, [monthOf(date)])) {
        if (part.amount.isZero()) continue;
        splits.push({
          account,
          net: part.amount,
          text: `${asset.number} ${asset.name}`,
          branch: part.branch ?? undefined,
          costCentre: part.costCentre ?? undefined,
          costObject: part.costObject ?? undefined,
        });
      }
    });
  }
  if (splits.length === 0) throw required().at('lines', 0, 'proceeds');

  const invoice = await invoiceOf(context, { ...sale, text }, splits);
  return {
    id: eventId,
    frame,
    date,
    changes,
    deactivate,
    invoice,
    warnings: await warningsOf(context, frame, changes),
  };
}

/** VAT follows each revenue account's tax code. */
async function invoiceOf(
  context: Context,
  { customer, number, date, text }: NewSale & { text: string },
  splits: readonly SplitEntry[],
): Promise<VoucherDraft> {
  const books = await loadBooks(context, [customer, ...splits.map(({ account }) => account)]);
  const entry = {
    type: 'AR',
    number,
    date,
    postingDate: date,
    text,
    account: customer,
    splits,
    amount: Money.zero,
  };
  const invoice = attempt(() =>
    buildVoucher({ ...entry, amount: splitRemainder(entry, books).negated() }, books),
  );
  if (!(invoice instanceof KontorError)) return invoice;
  throw invoice.path[0] === 'account' ? invoice.unplaced().at('customer') : invoice.unplaced();
}
