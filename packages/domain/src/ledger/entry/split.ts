// A split: one gross amount against several net ones. Tax is rounded once for each code.

import { atPath, defineError } from '../../errors/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import { grossOf, splitGross, type NetAndTax, type Taxation } from '../../tax/index.ts';
import type { Account } from '../account.ts';
import { assign } from '../assignment.ts';
import type { Books } from '../books.ts';
import { converterFor } from '../currency.ts';
import { acceptedAccount } from './accounts.ts';
import { frameOf, type Frame } from './frame.ts';
import { netAndTax, taxationOf } from './tax.ts';
import type { Entry, SplitEntry } from './entry.ts';
import { otherSide, taxedLines, type Line } from '../line.ts';

const splitIncomplete = defineError('split-incomplete', (p: { remainder: Money }) => ({
  de: `Die Aufteilung geht nicht auf: Es bleiben ${formatMoney(p.remainder, 'de')} brutto.`,
  en: `The split does not add up: ${formatMoney(p.remainder, 'en')} gross is left.`,
}));

const statedTaxDiffers = defineError('split-tax-differs', (p: { difference: Money }) => ({
  de: `Die Steuer der Zeilen weicht um ${formatMoney(p.difference, 'de')} von der angegebenen ab.`,
  en: `The tax of the lines differs from the stated one by ${formatMoney(p.difference, 'en')}.`,
}));

interface Part extends NetAndTax {
  readonly split: SplitEntry;
  readonly account: Account;
  readonly taxation: Taxation | undefined;
}

export function splitLines(entry: Entry, frame: Frame): Line[] {
  const parts = taxedParts(entry, frame);
  const remainder = grossOfEntry(entry).minus(grossOfParts(parts));
  if (!remainder.isZero()) throw splitIncomplete({ remainder }).at('splits');
  const difference = entry.taxAmount?.minus(Money.sum(parts.map(({ tax }) => tax)));
  if (difference && !difference.isZero()) throw statedTaxDiffers({ difference }).at('taxAmount');

  const inEuros = toEuroParts(entry, parts);
  return parts.flatMap((part, index) => {
    const { account, split, taxation } = part;
    const side = otherSide(frame.rules.side);
    const base = {
      role: 'contra',
      account: account.number,
      side,
      ...assign(entry, split, true),
    } as const;
    return taxedLines(base, inEuros[index] ?? part, taxation, entry.foreign && part);
  });
}

/** The gross amount that the splits leave, in the voucher's currency. */
export function splitRemainder(entry: Entry, books: Books): Money {
  return grossOfEntry(entry).minus(grossOfParts(taxedParts(entry, frameOf(entry, books))));
}

/** The net amount with which the split at `index` leaves as little as possible. */
export function completingNet(entry: Entry, books: Books, index: number): Money {
  const splits = entry.splits ?? [];
  const withNet = (net: Money): Entry => ({
    ...entry,
    splits: splits.map((split, at) => (at === index ? { ...split, net } : split)),
  });
  const empty = withNet(Money.zero);
  const taxation = taxedParts(empty, frameOf(entry, books))[index]?.taxation;
  const { net } = netAndTax(splitRemainder(empty, books), taxation, undefined);
  // Tax is rounded over all lines of the code, which can move the fitting amount by a cent.
  const nearby = ['0', '0.01', '-0.01'].map((cents) => net.plus(Money.of(cents)));
  return nearby.find((candidate) => splitRemainder(withNet(candidate), books).isZero()) ?? net;
}

function grossOfEntry({ foreign, amount }: Entry): Money {
  return foreign?.amount ?? amount;
}

function grossOfParts(parts: readonly Part[]): Money {
  return Money.sum(parts.map((part) => grossOf(part, part.taxation?.code)));
}

function taxedParts(entry: Entry, { books, rules, choice }: Frame): Part[] {
  const parts = (entry.splits ?? []).map((split, index): Part => {
    const account = atPath(['splits', index, 'account'], () =>
      acceptedAccount(books, split.account, rules.contraAccounts, rules),
    );
    const date = split.serviceDate ?? entry.serviceDate ?? entry.date;
    const taxation = atPath(['splits', index, 'taxCode'], () =>
      taxationOf(books, rules, account, split.taxCode === undefined ? choice : split.taxCode, date),
    );
    return { split, account, taxation, net: split.net, tax: Money.zero };
  });

  const groups = Map.groupBy(
    parts,
    ({ taxation }) => taxation && `${taxation.code.code} ${taxation.rate}`,
  );
  const taxes = new Map<Part, Money | undefined>();
  for (const group of groups.values()) {
    const at = parts.findIndex((part) => group.includes(part) && part.split.taxAmount);
    const whole = groups.size === 1 ? entry : undefined;
    const tax = atPath(at < 0 ? ['taxAmount'] : ['splits', at, 'taxAmount'], () =>
      taxOfGroup(
        group,
        parts[at]?.split.taxAmount ?? whole?.taxAmount,
        whole && grossOfEntry(whole),
      ),
    );
    const shares = tax.isZero() ? [] : tax.allocate(group.map(({ net }) => net.decimal));
    group.forEach((part, index) => taxes.set(part, shares[index]));
  }
  return parts.map((part) => ({ ...part, tax: taxes.get(part) ?? Money.zero }));
}

/** `gross` is given where the group is the whole invoice, which may have been calculated from it. */
function taxOfGroup(
  group: readonly Part[],
  stated: Money | undefined,
  gross: Money | undefined,
): Money {
  const taxation = group[0]?.taxation;
  const net = Money.sum(group.map((part) => part.net));
  if (!taxation || net.isZero()) return Money.zero;
  if (stated) return netAndTax(grossOf({ net, tax: stated }, taxation.code), taxation, stated).tax;
  const fromGross = gross && splitGross(gross, taxation);
  return fromGross?.net.equals(net) ? fromGross.tax : net.percent(taxation.rate);
}

/** The last line takes what converting each by itself leaves over. */
function toEuroParts(entry: Entry, parts: readonly Part[]): NetAndTax[] {
  const convert = converterFor(entry.foreign, entry.amount);
  const converted = parts.map((part) => ({
    ...part,
    net: convert(part.net),
    tax: convert(part.tax),
  }));
  const rest = entry.amount.minus(grossOfParts(converted));
  return converted.map((part, index) =>
    index === parts.length - 1 ? { ...part, net: part.net.plus(rest) } : part,
  );
}
