// A cash sale turns out to be tax-free, as when a traveller shows the customs stamp.
// The amount is the VAT paid back; the revenue moves to a tax-free account.

import { atPath, defineError } from '../../errors/index.ts';
import { decimal, Money } from '../../money/index.ts';
import type { Account } from '../account.ts';
import { assign } from '../assignment.ts';
import { acceptedAccount } from './accounts.ts';
import type { Frame } from './frame.ts';
import { taxationOf } from './tax.ts';
import type { Entry } from './entry.ts';
import { otherSide, taxedLines, type Line } from '../line.ts';

const notTaxed = defineError('refund-needs-taxed-revenue', () => ({
  de: 'Wählen Sie das steuerpflichtige Erlöskonto, auf das der Verkauf gebucht wurde.',
  en: 'Choose the taxable revenue account to which the sale was posted.',
}));

const notExempt = defineError('refund-needs-exempt-revenue', () => ({
  de: 'Wählen Sie ein Erlöskonto mit einem steuerfreien Steuercode.',
  en: 'Choose a revenue account with a tax-free tax code.',
}));

const inEurosOnly = defineError('refund-in-foreign-currency', () => ({
  de: 'Eine Umsatzsteuer-Erstattung wird in Euro gebucht.',
  en: 'A VAT refund is posted in euros.',
}));

export function refundLines(
  entry: Entry,
  { books, rules, account, choice }: Frame,
  revenue: Account,
): Line[] {
  const { amount, exemptAccount } = entry;
  const date = entry.serviceDate ?? entry.date;
  if (entry.foreign) throw inEurosOnly().at('currency');
  const taxed = atPath(['taxCode'], () => taxationOf(books, rules, revenue, choice, date));
  if (!taxed || decimal(taxed.rate).isZero()) throw notTaxed().at('contraAccount');

  const { number, exempt } = atPath(['exemptAccount'], () => {
    const target = exemptAccount && acceptedAccount(books, exemptAccount, ['ledger'], rules);
    const taxation = target && taxationOf(books, rules, target, undefined, date);
    if (!target || !taxation || !decimal(taxation.rate).isZero()) throw notExempt();
    return { number: target.number, exempt: taxation };
  });

  const { side } = rules;
  const net = amount.times(100, taxed.rate);
  const contra = { role: 'contra', ...assign(entry, entry.contra, true) } as const;
  return [
    { role: 'account', account: account.number, side, amount, ...assign(entry, undefined, false) },
    ...taxedLines(
      { ...contra, account: revenue.number, side: otherSide(side) },
      { net, tax: amount },
      taxed,
    ),
    ...taxedLines({ ...contra, account: number, side }, { net, tax: Money.zero }, exempt),
  ];
}
