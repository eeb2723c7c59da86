// The ordinary voucher: one account against one other, with the tax on one of them.

import { atPath, defineError } from '../../errors/index.ts';
import type { Money } from '../../money/index.ts';
import { isSelfAssessed, type Taxation } from '../../tax/index.ts';
import type { Account } from '../account.ts';
import { assign, bearsCost } from '../assignment.ts';
import { converterFor } from '../currency.ts';
import type { Frame } from './frame.ts';
import { choiceBetween, netAndTax, taxationOf, taxedRole } from './tax.ts';
import type { Entry } from './entry.ts';
import { otherSide, taxedLines, type Line } from '../line.ts';

const baseImplausible = defineError('tax-base-implausible', () => ({
  de: 'Eine eigene Bemessungsgrundlage gibt es nur bei Erwerb und Reverse Charge, und höchstens bis zum Betrag.',
  en: 'A base of its own is only for acquisitions and reverse charge, and at most the amount.',
}));

type Base = Omit<Line, 'amount' | 'tax'>;

export function pairLines(
  entry: Entry,
  { books, rules, account, choice }: Frame,
  contra: Account,
): Line[] {
  const accounts = { account, contra };
  const { taxed, taxation } = atPath(['taxCode'], () => {
    const wanted = rules.taxed === 'either' ? choiceBetween(account, contra, choice) : choice;
    const role = taxedRole(books, rules, accounts, wanted);
    const date = entry.serviceDate ?? entry.date;
    return { taxed: role, taxation: taxationOf(books, rules, accounts[role], wanted, date) };
  });
  const isCostless = !bearsCost(account) && !bearsCost(contra);

  return (['account', 'contra'] as const).flatMap((role) => {
    const takesCost = bearsCost(accounts[role]) || (isCostless && role === taxed);
    const base = {
      role,
      account: accounts[role].number,
      side: role === 'account' ? rules.side : otherSide(rules.side),
      ...assign(entry, role === 'contra' ? entry.contra : undefined, takesCost),
    };
    if (role === taxed) return linesWithTax(entry, base, taxation);
    return [{ ...base, amount: entry.amount, foreignAmount: entry.foreign?.amount }];
  });
}

function linesWithTax(entry: Entry, base: Base, taxation: Taxation | undefined): Line[] {
  const { foreign, taxAmount, taxBase } = entry;
  const convert = converterFor(foreign, entry.amount);
  const whole = foreign?.amount ?? entry.amount;
  const gross = taxBase ?? whole;
  if (!gross.equals(whole)) checkBase(gross, whole, taxation);

  const lines = atPath(['taxAmount'], () => {
    const inEuros = netAndTax(convert(gross), taxation, taxAmount && convert(taxAmount));
    return taxedLines(base, inEuros, taxation, foreign && netAndTax(gross, taxation, taxAmount));
  });
  if (gross.equals(whole)) return lines;
  const foreignAmount = foreign && whole.minus(gross);
  return [...lines, { ...base, amount: entry.amount.minus(convert(gross)), foreignAmount }];
}

function checkBase(base: Money, whole: Money, taxation: Taxation | undefined): void {
  const isPart = base.sign() === whole.sign() && base.abs().lessThan(whole.abs());
  if (!isPart || !taxation || !isSelfAssessed(taxation.code)) throw baseImplausible().at('taxBase');
}
