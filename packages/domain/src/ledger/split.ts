// A split: one gross amount against several net ones. Tax is rounded once for each code.

import { atPath, defineError } from '../errors/index.ts';
import { formatMoney, Money } from '../money/index.ts';
import { grossOf, splitGross, type Taxation } from '../tax/index.ts';
import type { Books } from './books.ts';
import { acceptedAccount } from './entry-accounts.ts';
import { taxationOf } from './entry-tax.ts';
import type { Entry, SplitEntry, TaxChoice } from './entry.ts';
import { otherSide, taxedLines, type Line } from './line.ts';
import type { KindRules } from './voucher-type.ts';

const splitIncomplete = defineError('split-incomplete', (p: { remainder: Money }) => ({
  de: `Die Aufteilung geht nicht auf: Es bleiben ${formatMoney(p.remainder, 'de')} brutto.`,
  en: `The split does not add up: ${formatMoney(p.remainder, 'en')} gross is left.`,
}));

interface Part extends SplitEntry {
  readonly taxation: Taxation | undefined;
}

export function splitLines(
  entry: Entry,
  books: Books,
  rules: KindRules,
  preset: TaxChoice,
): Line[] {
  const parts = (entry.splits ?? []).map((split, index): Part => {
    const account = atPath(['splits', index, 'account'], () =>
      acceptedAccount(books, split.account, rules.contraAccounts, rules),
    );
    const choice = split.taxCode === undefined ? preset : split.taxCode;
    const taxation = atPath(['splits', index, 'taxCode'], () =>
      taxationOf(books, rules, account, choice, entry.serviceDate ?? entry.date),
    );
    return { ...split, taxation };
  });

  const taxes = taxOfEachPart(parts, entry.amount);
  const taxed = parts.map((part) => ({ ...part, tax: taxes.get(part) ?? Money.zero }));
  const gross = Money.sum(taxed.map((part) => grossOf(part, part.taxation?.code)));
  if (!gross.equals(entry.amount)) {
    throw splitIncomplete({ remainder: entry.amount.minus(gross) }).at('splits');
  }

  const { costCentre, serviceDate } = entry;
  const shared = { role: 'contra', side: otherSide(rules.side), costCentre, serviceDate } as const;
  return taxed.flatMap((part) =>
    taxedLines({ ...shared, account: part.account, text: part.text }, part, part.taxation),
  );
}

function taxOfEachPart(parts: readonly Part[], gross: Money): Map<Part, Money> {
  const taxes = new Map<Part, Money>();
  const groups = Map.groupBy(parts, ({ taxation }) => taxation?.code.code);
  for (const group of groups.values()) {
    const taxation = group[0]?.taxation;
    if (!taxation) continue;
    const nets = group.map(({ net }) => net);
    const net = Money.sum(nets);
    // At a single rate the invoice may have been calculated from its gross amount.
    const fromGross = splitGross(gross, taxation);
    const isFromGross = groups.size === 1 && fromGross.net.equals(net);
    const tax = isFromGross ? fromGross.tax : net.percent(taxation.rate);
    const shares = net.isZero() ? [] : tax.allocate(nets.map(({ decimal }) => decimal));
    group.forEach((part, index) => taxes.set(part, shares[index] ?? Money.zero));
  }
  return taxes;
}
