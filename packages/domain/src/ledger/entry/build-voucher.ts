import { atPath, defineError } from '../../errors/index.ts';
import { assign, bearsCost } from '../assignment.ts';
import type { Books } from '../books.ts';
import { clearItems } from './clearing.ts';
import { acceptedAccount } from './accounts.ts';
import { frameOf, type Frame } from './frame.ts';
import type { Entry } from './entry.ts';
import { mergeTaxLines, type Line } from '../line.ts';
import { openingTaxOf } from './opening-tax.ts';
import { pairLines } from './pair.ts';
import { splitLines } from './split.ts';
import { refundLines } from './vat-refund.ts';
import { headOf, type VoucherDraft } from '../voucher.ts';

const amountZero = defineError('amount-zero', () => ({
  de: 'Bitte geben Sie einen Betrag ungleich null ein.',
  en: 'Please enter an amount other than zero.',
}));

const contraOrSplit = defineError('contra-account-or-split', () => ({
  de: 'Geben Sie entweder ein Gegenkonto oder eine Aufteilung an.',
  en: 'Give either a contra account or a split.',
}));

const sameAccount = defineError('accounts-equal', () => ({
  de: 'Konto und Gegenkonto sind gleich. Wählen Sie ein anderes Gegenkonto.',
  en: 'Account and contra account are the same. Choose another contra account.',
}));

/** Refuses with the path of the field at fault. */
export function buildVoucher(entry: Entry, books: Books): VoucherDraft {
  const frame = frameOf(entry, books);
  if (entry.amount.isZero() && !entry.clearing?.length) throw amountZero().at('amount');

  const [first, ...others] = entryLines(entry, frame);
  if (!first) throw new Error('An entry has no lines');
  const { own, lines, clearings, taxedLikeItemId } = clearItems(entry, frame, first);
  return {
    ...headOf(entry),
    amount: entry.amount,
    lines: mergeTaxLines([own, ...others, ...lines]),
    clearings,
    taxedLikeItemId,
    openingTax: atPath(['openingTaxCode'], () => openingTaxOf(entry, books)),
  };
}

function entryLines(entry: Entry, frame: Frame): Line[] {
  const { contraAccount, splits, amount, foreign } = entry;
  const { books, rules, account } = frame;
  if (Boolean(contraAccount) === Boolean(splits?.length) || (rules.refundsTax && !contraAccount)) {
    throw contraOrSplit().at('contraAccount');
  }
  if (!contraAccount) {
    const own = {
      account: account.number,
      side: rules.side,
      ...assign(entry, undefined, bearsCost(account)),
    };
    return [
      { role: 'account', ...own, amount, foreignAmount: foreign?.amount },
      ...splitLines(entry, frame),
    ];
  }
  if (contraAccount === account.number) throw sameAccount().at('contraAccount');
  const contra = atPath(['contraAccount'], () =>
    acceptedAccount(books, contraAccount, rules.contraAccounts, rules),
  );
  return rules.refundsTax ? refundLines(entry, frame, contra) : pairLines(entry, frame, contra);
}
