// An item from earlier books comes in gross and without tax lines. It keeps the code at which it
// was taxed there, so that a discount taken later corrects the right tax.

import { defineError } from '../../errors/index.ts';
import { taxationOn } from '../../tax/index.ts';
import { taxCodeIn, voucherTypeIn, type Books } from '../books.ts';
import type { VoucherDraft } from '../voucher.ts';
import type { Entry } from './entry.ts';

type Opening = Pick<Entry, 'type' | 'date' | 'account' | 'contraAccount' | 'openingTaxCode'>;

const misplaced = defineError('opening-tax-misplaced', () => ({
  de: 'Einen früheren Steuercode hat nur der Saldovortrag eines offenen Postens. Lassen Sie das Feld leer.',
  en: 'Only the opening balance of an open item has an earlier tax code. Leave the field empty.',
}));

export function openingTaxOf(entry: Opening, books: Books): VoucherDraft['openingTax'] {
  const { type, date, account, contraAccount = account, openingTaxCode } = entry;
  if (!openingTaxCode) return undefined;
  const opensItem = [account, contraAccount].some(
    (number) => books.accounts.get(number)?.keepsOpenItems,
  );
  if (!opensItem || voucherTypeIn(books, type).kind !== 'opening-balance') throw misplaced();
  const { code, rate } = taxationOn(taxCodeIn(books, openingTaxCode), date);
  return { code: code.code, rate };
}
