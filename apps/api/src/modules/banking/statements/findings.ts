import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { formatMoney, type Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { excerpt } from '@kontor/formats/text';
import type { OwnBank } from '../own-banks.ts';

interface Gap {
  readonly date: CalendarDate;
  readonly gap: Money;
}

export const otherAccount = defineError('statement-of-other-account', (p: { account: string }) => ({
  de: `Der Auszug gehört zum Konto ${excerpt(p.account)}, das nicht unter den Banken dieser Firma steht. Wählen Sie die richtige Firma oder legen Sie die Bank an.`,
  en: `The statement is for the account ${excerpt(p.account)}, which is not among this company's banks. Choose the right company or add the bank.`,
}));

export const bankUnclear = defineError('statement-bank-unclear', () =>
  wording(
    'Die Datei nennt ihr Konto nicht. Wählen Sie die Bank; gibt es noch keine, legen Sie sie an.',
    'The file does not name its account. Choose the bank; if there is none yet, add it.',
  ),
);

export const otherCurrency = defineError(
  'statement-of-other-currency',
  (p: { currency: string; bank: OwnBank }) => ({
    de: `Der Auszug lautet auf ${excerpt(p.currency)}, das Konto ${p.bank.account} auf ${p.bank.currency}.`,
    en: `The statement is in ${excerpt(p.currency)}, the account ${p.bank.account} in ${p.bank.currency}.`,
  }),
);

export const gapWithin = defineError('statement-gap', ({ date, gap }: Gap) => ({
  de: `Im Auszug vom ${formatDate(date, 'de')} ergeben Anfangssaldo und Umsätze nicht den Endsaldo; es fehlen ${formatMoney(gap, 'de')}.`,
  en: `In the statement of ${formatDate(date, 'en')}, opening balance and entries do not give the closing balance; ${formatMoney(gap, 'en')} is missing.`,
}));

export const gapBefore = defineError('statement-missing-before', ({ date, gap }: Gap) => ({
  de: `Der Auszug vom ${formatDate(date, 'de')} schließt um ${formatMoney(gap, 'de')} nicht an den vorigen an. Vermutlich fehlt einer dazwischen.`,
  en: `The statement of ${formatDate(date, 'en')} fails to continue the one before it by ${formatMoney(gap, 'en')}. One in between is probably missing.`,
}));

export const notBooked = defineError(
  'statement-entries-pending',
  ({ count }: { count: number }) => ({
    de: `Vorgemerkte Umsätze werden erst gelesen, wenn die Bank sie gebucht hat: ${count}.`,
    en: `Pending entries are read only once the bank has booked them: ${count}.`,
  }),
);
