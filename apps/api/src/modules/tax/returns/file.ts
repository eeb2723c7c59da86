import type { ReturnOrder } from '@kontor/contracts/tax';
import { defineError } from '@kontor/domain/errors';
import { amountOf } from '@kontor/domain/explanation';
import { formatMoney, Money } from '@kontor/domain/money';
import { writeU30 } from '@kontor/formats/finanzonline';
import type { Context } from '#platform/context';
import { storeFilingFile, transmissionOf } from '../filings/files.ts';
import { holdFilings, readPeriod, storeFiling } from '../filings/filings.ts';
import { checkFileable } from '../filings/obstacles.ts';
import { loadTaxpayer, type Taxpayer } from '../settings/taxpayer.ts';
import { draftReturn, type ReturnDraft } from './draft.ts';
import { obstaclesOf } from './findings.ts';
import { proposePostingDate, settleReturn } from './settle.ts';
import { printSheet } from './sheet.ts';

const amountChanged = defineError(
  'vat-amount-changed',
  (amount: Money) => ({
    de: `Die Voranmeldung ergibt inzwischen ${formatMoney(amount, 'de')}. Laden Sie sie neu und prüfen Sie sie.`,
    en: `The return now comes to ${formatMoney(amount, 'en')}. Load it again and check it.`,
  }),
  'conflict',
);

const nothingToSetOff = defineError('refund-not-set-off', () => ({
  de: 'Verrechnen lässt sich nur der Überschuss der ersten österreichischen Voranmeldung eines Zeitraums.',
  en: "Only the refund of a period's first Austrian return can be set off.",
}));

/** Keeps the figures as the period's next version, with their files and their posting. */
export async function fileReturn(
  context: Context,
  periodKey: string,
  order: ReturnOrder = {},
): Promise<void> {
  const period = readPeriod(periodKey);
  await holdFilings(context);
  const taxpayer = await loadTaxpayer(context);
  const draft = await draftReturn(context, taxpayer, period);
  checkFileable(draft, await obstaclesOf(context, taxpayer, draft));
  if (order.amount && !draft.amount.equals(Money.of(order.amount))) {
    throw amountChanged(draft.amount).at('amount');
  }

  const isFirstRefund = draft.amount.isNegative() && !draft.latest;
  if (order.setsOffRefund && (taxpayer.country !== 'AT' || !isFirstRefund)) {
    throw nothingToSetOff().at('setsOffRefund');
  }

  const postingDate = order.postingDate ?? (await proposePostingDate(context, period));
  const voucherId = await settleReturn(context, taxpayer, draft, postingDate);
  const fileIds = await storeFiles(context, taxpayer, draft, order);
  await storeFiling(context, draft, { figures: draft.figures, fileIds, voucherId });
}

async function storeFiles(
  context: Context,
  taxpayer: Taxpayer,
  draft: ReturnDraft,
  { setsOffRefund }: ReturnOrder,
): Promise<string[]> {
  const ids: string[] = [];
  if (taxpayer.country === 'AT') {
    const boxes = new Map(
      draft.form.boxes.map(({ box, figure }) => [box.number, amountOf(figure)]),
    );
    const transmission = await transmissionOf(context, taxpayer, draft);
    const content = writeU30(transmission, {
      boxes,
      exemption: taxpayer.settings.exemption,
      setsOffRefund,
    });
    ids.push(await storeFilingFile(context, taxpayer, draft, { extension: 'xml', content }));
  }
  const content = await printSheet(taxpayer, draft);
  return [...ids, await storeFilingFile(context, taxpayer, draft, { extension: 'pdf', content })];
}
