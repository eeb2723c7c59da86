// Which of an entry's two accounts is booked net, and by which tax code.

import type { CalendarDate } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { formatMoney, type Money } from '../../money/index.ts';
import {
  isSelfAssessed,
  splitGross,
  taxationOn,
  type NetAndTax,
  type Taxation,
} from '../../tax/index.ts';
import { RESULT_TYPES, type Account } from '../account.ts';
import { taxCodeIn, type Books } from '../books.ts';
import type { TaxChoice } from './entry.ts';
import type { KindRules } from '../voucher-type.ts';

const taxNotPossible = defineError('tax-not-possible', () => ({
  de: 'Diese Buchung kann keine Steuer tragen. Lassen Sie den Steuercode leer.',
  en: 'This entry cannot carry tax. Leave the tax code empty.',
}));

const directionWrong = defineError('tax-direction-wrong', (p: { code: string; sale: boolean }) => ({
  de: `${p.code} passt nicht zur Belegart. Wählen Sie einen Code für ${p.sale ? 'Umsatzsteuer' : 'Vorsteuer'}.`,
  en: `${p.code} does not fit the voucher type. Choose a code for ${p.sale ? 'output' : 'input'} VAT.`,
}));

const revenueMismatch = defineError('tax-code-mismatch', ({ number, taxCode }: Account) => ({
  de: `Das Erlöskonto ${number} führt den Steuercode ${taxCode}. Für einen anderen Satz brauchen Sie ein anderes Konto.`,
  en: `The revenue account ${number} carries the tax code ${taxCode}. Another rate needs another account.`,
}));

const taxAmbiguous = defineError('tax-ambiguous', () => ({
  de: 'Beide Konten haben einen eigenen Steuercode. Geben Sie an, welcher gilt, oder buchen Sie ohne Steuer.',
  en: 'Both accounts have a tax code of their own. Say which applies, or post without tax.',
}));

const taxFixed = defineError('tax-amount-fixed', () => ({
  de: 'Nur die Vorsteuer aus einer Rechnung lässt sich überschreiben.',
  en: 'Only the input VAT of an invoice can be overwritten.',
}));

const taxImplausible = defineError('tax-amount-implausible', (p: { gross: Money }) => ({
  de: `Die Steuer muss zwischen 0 und dem Betrag von ${formatMoney(p.gross, 'de')} liegen.`,
  en: `The tax must lie between 0 and the amount of ${formatMoney(p.gross, 'en')}.`,
}));

export function taxedRole(
  books: Books,
  rules: KindRules,
  accounts: { account: Account; contra: Account },
  choice: TaxChoice,
): 'account' | 'contra' {
  if (rules.taxed !== 'either') return rules.taxed === 'contra' ? 'contra' : 'account';

  const { account, contra } = accounts;
  const clues: ((candidate: Account) => boolean)[] = [
    ({ kind }) => kind === 'ledger',
    ({ taxCode }) => taxCode !== null && taxCode === (choice ?? taxCode),
    ({ type }) => RESULT_TYPES.includes(type),
  ];
  const telling = clues.find((clue) => clue(account) !== clue(contra));
  if (telling) return telling(account) ? 'account' : 'contra';
  return choice && taxCodeIn(books, choice).direction === 'output' ? 'contra' : 'account';
}

/** Moving a net amount between two accounts of the same tax code changes no tax. */
export function choiceBetween(account: Account, contra: Account, choice: TaxChoice): TaxChoice {
  const bothTaxed = [account, contra].every(
    ({ kind, taxCode }) => kind === 'ledger' && taxCode !== null,
  );
  if (choice !== undefined || !bothTaxed) return choice;
  if (account.taxCode !== contra.taxCode) throw taxAmbiguous();
  return null;
}

export function taxationOf(
  books: Books,
  rules: KindRules,
  account: Account,
  choice: TaxChoice,
  date: CalendarDate,
): Taxation | undefined {
  if (rules.taxed === 'neither' || account.kind !== 'ledger') {
    if (choice) throw taxNotPossible();
    return undefined;
  }
  const name = choice === undefined ? account.taxCode : choice;
  const code = name === null ? undefined : taxCodeIn(books, name);
  if (code && code.direction !== (rules.direction ?? code.direction)) {
    throw directionWrong({ code: code.code, sale: rules.direction === 'output' });
  }
  // The VAT return is checked against the revenue accounts, so each keeps to one code.
  const isNetTransfer = !code && rules.taxed === 'either';
  if (account.type === 'revenue' && (account.taxCode ?? name) !== name && !isNetTransfer) {
    throw revenueMismatch(account);
  }
  return code && taxationOn(code, date);
}

/** `stated` is the tax on the invoice, which may be rounded differently. */
export function netAndTax(
  gross: Money,
  taxation: Taxation | undefined,
  stated: Money | undefined,
): NetAndTax {
  const computed = taxation ? splitGross(gross, taxation) : { net: gross, tax: gross.times(0) };
  if (stated === undefined || stated.equals(computed.tax)) return computed;

  if (taxation?.code.direction !== 'input' || isSelfAssessed(taxation.code)) throw taxFixed();
  if (stated.sign() === -gross.sign() || !stated.abs().lessThan(gross.abs())) {
    throw taxImplausible({ gross });
  }
  return { net: gross.minus(stated), tax: stated };
}
