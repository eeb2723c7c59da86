import { PURPOSE_LABELS, type MovementPreview } from '@kontor/contracts/assets';
import { comparePlans, planOf } from '@kontor/domain/assets';
import type { CalendarDate } from '@kontor/domain/calendar';
import { amountOf, difference, explain, given } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import { planYears, type PlannedYears } from '../plans/stored.ts';
import { summed } from '../postings/vouchers.ts';
import type { WholeAsset } from '../records/assets.ts';
import type { Frame } from '../checks/frame.ts';
import { postingsOf, withMovements, type AssetEvent, type Change } from './event.ts';

type Previewed = MovementPreview['assets'][number];

export function previewOf(event: AssetEvent, language: Language): MovementPreview {
  const { frame, date, changes, invoice, warnings } = event;
  const invoiced = (invoice?.lines ?? []).map(({ account, side, amount, text }) => ({
    text: text ?? invoice?.text ?? '',
    debitAccount: side === 'debit' ? account : null,
    creditAccount: side === 'credit' ? account : null,
    amount: amount.toString(),
  }));
  const posted = changes.flatMap((change) =>
    summed(postingsOf(event, change)).map(({ purpose, debitAccount, creditAccount, amount }) => ({
      text: `${PURPOSE_LABELS[purpose][language]} ${change.asset.number}`,
      debitAccount,
      creditAccount,
      amount: amount.toString(),
    })),
  );
  return {
    assets: changes.map((change) => ({
      ...comparisonOf(frame, change.asset, change.years, date),
      disposal: disposalOf(event, change, language),
    })),
    postings: [...invoiced, ...posted],
    warnings: warnings.map(({ code, wording: words }) => ({ code, detail: words[language] })),
  };
}

/** The asset's present plans against those that it would have. */
export function comparisonOf(
  frame: Frame,
  asset: WholeAsset,
  after: PlannedYears,
  from: CalendarDate,
): Previewed {
  const before = planYears(asset, frame);
  return {
    assetId: asset.id,
    number: asset.number,
    name: asset.name,
    tax: comparePlans(before.tax, after.tax, from),
    commercial: comparePlans(before.commercial, after.commercial, from),
    disposal: null,
  };
}

function disposalOf(
  { frame }: AssetEvent,
  { asset, added }: Change,
  language: Language,
): Previewed['disposal'] {
  const [movement] = added;
  if (movement?.proceeds == null) return null;
  const { years } = planOf(withMovements(asset, added), frame.settings.postedBook, frame.holder);
  const line = years
    .flatMap(({ lines }) => lines)
    .find(({ movementId }) => movementId === movement.id);
  if (!line) return null;
  const result = difference(
    wording('Gewinn oder Verlust aus dem Abgang', 'Gain or loss on disposal'),
    given(wording('Erlös', 'Proceeds'), Money.of(movement.proceeds)),
    line.figure,
  );
  return {
    bookValue: amountOf(line.figure).toString(),
    result: amountOf(result).toString(),
    explanation: explain(result, language),
  };
}
