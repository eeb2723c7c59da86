import { PURPOSE_LABELS, type MovementPreview } from '@kontor/contracts/assets';
import { planOf, valuesIn, type Book, type YearValues } from '@kontor/domain/assets';
import { fiscalYearName } from '@kontor/domain/calendar';
import { amountOf, difference, explain, given } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import { planYears } from '../plans/stored.ts';
import { summed } from '../postings/vouchers.ts';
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
    assets: changes.map((change) => {
      const { id: assetId, number, name } = change.asset;
      const before = planYears(change.asset, frame);
      const compared = (book: Book): Previewed['tax'] =>
        compare(before[book], change.years[book], date);
      const disposal = disposalOf(event, change, language);
      return {
        assetId,
        number,
        name,
        tax: compared('tax'),
        commercial: compared('commercial'),
        disposal,
      };
    }),
    postings: [...invoiced, ...posted],
    warnings: warnings.map(({ code, wording: words }) => ({ code, detail: words[language] })),
  };
}

function compare(
  before: readonly YearValues[],
  after: readonly YearValues[],
  from: string,
): Previewed['tax'] {
  const years = (before.length > after.length ? before : after).filter(({ end }) => from <= end);
  return years.map((year) => {
    const [old = null, next = null] = [before, after].map((plan) => {
      const values = valuesIn(plan, year);
      return values && { depreciation: values.charge, bookValue: values.closingValue };
    });
    return { year: fiscalYearName(year), before: old, after: next };
  });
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
