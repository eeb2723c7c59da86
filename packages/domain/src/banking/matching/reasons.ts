// Why a proposal is made, in the words that the user reads.

import { formatDate } from '../../calendar/index.ts';
import type { OpenItem } from '../../ledger/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import { RETURN_REASONS } from '../../payments/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { Fit } from './combinations.ts';
import type { Expected, SentPayment } from './proposal.ts';
import type { BankRule } from './rules.ts';

export const IBAN_KNOWN = wording(
  'IBAN ist bei diesem Partner hinterlegt',
  "IBAN is this partner's",
);
export const NAME_FITS = wording('Name stimmt überein', 'Name is the same');
export const ONLY_AMOUNT = wording('Einziger Posten mit diesem Betrag', 'Only item of this amount');
export const ON_ACCOUNT = wording(
  'Kein Posten passt: Akontozahlung',
  'No item fits: payment on account',
);
export const OTHER_PAYER = wording(
  'IBAN gehört einem anderen Partner',
  "IBAN is another partner's",
);
export const OWN_BATCH = wording('Kennung unserer Zahlungsdatei', 'ID of our payment file');
export const SALARIES = wording('Als Gehaltszahlung gekennzeichnet', 'Marked as salaries');

export function ownPayment(endToEndId: string): Wording {
  return wording(
    `End-to-End-Referenz ${endToEndId} aus unserem Zahlungslauf`,
    `End-to-end ID ${endToEndId} from our payment run`,
  );
}

export function underMandate({ mandateId, executionDate }: SentPayment): Wording {
  return wording(
    `Unsere Lastschrift vom ${formatDate(executionDate, 'de')} mit dem Mandat ${mandateId}`,
    `Our debit of ${formatDate(executionDate, 'en')} under the mandate ${mandateId}`,
  );
}

export function returned(code: string | null): Wording {
  const cause = code && (RETURN_REASONS[code] ?? wording(code, code));
  if (!cause) return wording('Rückbuchung', 'Returned');
  return wording(`Rückbuchung: ${cause.de}`, `Returned: ${cause.en}`);
}

export function charged(fee: Money): Wording {
  return wording(`${formatMoney(fee, 'de')} Spesen`, `${formatMoney(fee, 'en')} in charges`);
}

export function inTransit({ number, date }: Expected): Wording {
  return wording(
    `Betrag ist seit ${formatDate(date, 'de')} unterwegs (Beleg ${number})`,
    `Amount has been in transit since ${formatDate(date, 'en')} (voucher ${number})`,
  );
}

export function entered({ number, date }: Expected): Wording {
  return wording(
    `Schon am ${formatDate(date, 'de')} als Beleg ${number} gebucht`,
    `Already booked on ${formatDate(date, 'en')} as voucher ${number}`,
  );
}

export function quoted(items: readonly OpenItem[]): Wording {
  const numbers = items.map(({ number }) => number).join(', ');
  return wording(`Text nennt ${numbers}`, `Text names ${numbers}`);
}

export function fitting({ allocations, isOnly }: Fit): Wording {
  const discount = Money.sum(allocations.map((allocation) => allocation.discount));
  const count = allocations.length;
  const de = [
    count > 1 ? `Summe von ${count} Posten stimmt` : 'Betrag stimmt',
    discount.isZero() ? '' : ` mit ${formatMoney(discount, 'de')} Skonto`,
    isOnly ? '' : ', aber auch für andere Posten',
  ];
  const en = [
    count > 1 ? `Sum of ${count} items fits` : 'Amount fits',
    discount.isZero() ? '' : ` with ${formatMoney(discount, 'en')} discount`,
    isOnly ? '' : ', but other items too',
  ];
  return wording(de.join(''), en.join(''));
}

export function differing(excess: Money): Wording {
  const [de, en] = [formatMoney(excess.abs(), 'de'), formatMoney(excess.abs(), 'en')];
  return excess.isNegative()
    ? wording(`${de} weniger als offen`, `${en} less than is open`)
    : wording(`${de} mehr als offen`, `${en} more than is open`);
}

export function byRule({ timesBooked, iban, name, text }: BankRule): Wording {
  const subject = name ?? text ?? iban;
  if (timesBooked === null) return wording(`Regel für „${subject}“`, `Rule for “${subject}”`);
  return wording(
    `„${subject}“ zuletzt ${timesBooked}-mal so gebucht`,
    `“${subject}” was booked like this the last ${timesBooked === 1 ? 'time' : `${timesBooked} times`}`,
  );
}
