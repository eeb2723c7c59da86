import { defineError } from '@kontor/domain/errors';
import { formatMoney, type Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { SEPA_LIMITS } from './characters.ts';

interface Holder {
  readonly name: string;
}

export const orderRefused = defineError('sepa-order-refused', () =>
  wording(
    'Die Bank würde diese Zahlungsdatei ablehnen. Berichtigen Sie die genannten Angaben.',
    'The bank would refuse this payment file. Correct the details listed.',
  ),
);

export const noPayments = defineError('sepa-no-payments', () =>
  wording('Wählen Sie mindestens eine Zahlung aus.', 'Choose at least one payment.'),
);

export const totalTooLarge = defineError('sepa-total-too-large', () =>
  wording(
    'Die Summe ist zu hoch für eine Datei. Teilen Sie die Zahlungen auf.',
    'The total is too high for one file. Split the payments.',
  ),
);

export const idInvalid = defineError<{ id: string }>('sepa-id-invalid', ({ id }) =>
  wording(
    `Die Referenz „${id}“ ist nicht zulässig. Verwenden Sie 1 bis ${SEPA_LIMITS.id} Zeichen aus A–Z, a–z, 0–9 und / - ? : ( ) . , ' +, ohne // und ohne / oder Leerzeichen am Rand.`,
    `The reference “${id}” is not permitted. Use 1 to ${SEPA_LIMITS.id} of A–Z, a–z, 0–9 and / - ? : ( ) . , ' +, without // and with no / or space at either end.`,
  ),
);

export const idRepeated = defineError<{ id: string }>('sepa-id-repeated', ({ id }) =>
  wording(
    `Die Referenz „${id}“ kommt mehrmals vor. Geben Sie jeder Zahlung eine eigene.`,
    `The reference “${id}” occurs more than once. Give each payment its own.`,
  ),
);

export const timeInvalid = defineError('sepa-time-invalid', () =>
  wording(
    'Geben Sie die Erstellungszeit in ganzen Sekunden mit Zeitzone an, etwa 2026-03-31T09:30:00Z.',
    'State the creation time in whole seconds with a time zone, such as 2026-03-31T09:30:00Z.',
  ),
);

export const dateInvalid = defineError('sepa-date-invalid', () =>
  wording('Geben Sie ein gültiges Ausführungsdatum an.', 'Enter a valid execution date.'),
);

export const nameInvalid = defineError<Holder>('sepa-name-invalid', ({ name }) =>
  wording(
    `Der Name „${name}“ lässt sich nicht übermitteln. Tragen Sie den Kontoinhaber in lateinischer Schrift ein.`,
    `The name “${name}” cannot be sent. Enter the account holder in Latin letters.`,
  ),
);

export const ibanInvalid = defineError<Holder>('sepa-iban-invalid', ({ name }) =>
  wording(
    `Die IBAN von ${name} ist ungültig. Prüfen Sie sie auf Tippfehler.`,
    `The IBAN of ${name} is not valid. Check it for typing errors.`,
  ),
);

export const outsideSepa = defineError<Holder>('sepa-country-outside', ({ name }) =>
  wording(
    `Das Konto von ${name} liegt außerhalb des SEPA-Raums. Beauftragen Sie bei Ihrer Bank eine Auslandsüberweisung.`,
    `The account of ${name} is outside the SEPA area. Order an international transfer from your bank.`,
  ),
);

export const bicInvalid = defineError<Holder>('sepa-bic-invalid', ({ name }) =>
  wording(
    `Der BIC von ${name} ist ungültig. Er hat 8 oder 11 Zeichen; prüfen Sie ihn.`,
    `The BIC of ${name} is not valid. It has 8 or 11 characters; check it.`,
  ),
);

export const bicMissing = defineError<Holder>('sepa-bic-missing', ({ name }) =>
  wording(
    `Das Konto von ${name} liegt außerhalb des EWR. Tragen Sie den BIC ein.`,
    `The account of ${name} is outside the EEA. Enter its BIC.`,
  ),
);

export const addressIncomplete = defineError<Holder>('sepa-address-incomplete', ({ name }) =>
  wording(
    `Die Anschrift von ${name} ist unvollständig. Tragen Sie Ort und Land ein.`,
    `The address of ${name} is incomplete. Enter the town and the country.`,
  ),
);

export const addressMissing = defineError<Holder>('sepa-address-missing', ({ name }) =>
  wording(
    `Zahlungen mit Ländern außerhalb des EWR brauchen die Anschrift von ${name}. Tragen Sie sie ein.`,
    `Payments with countries outside the EEA need the address of ${name}. Enter it.`,
  ),
);

export const amountOutOfRange = defineError<Holder & { amount: Money }>(
  'sepa-amount-out-of-range',
  ({ name, amount }) =>
    wording(
      `${formatMoney(amount, 'de')} € (${name}) sind als SEPA-Zahlung nicht möglich. Wählen Sie einen Betrag von 0,01 bis 999.999.999,99 €.`,
      `€${formatMoney(amount, 'en')} (${name}) is not possible as a SEPA payment. Choose an amount from €0.01 to €999,999,999.99.`,
    ),
);

export const textTooLong = defineError<Holder & { length: number }>(
  'sepa-text-too-long',
  ({ name, length }) =>
    wording(
      `Der Verwendungszweck für ${name} hat ${length} Zeichen. Kürzen Sie ihn auf ${SEPA_LIMITS.remittanceText} oder teilen Sie die Zahlung.`,
      `The remittance text for ${name} has ${length} characters. Shorten it to ${SEPA_LIMITS.remittanceText} or split the payment.`,
    ),
);

export const creditorIdInvalid = defineError('sepa-creditor-id-invalid', () =>
  wording(
    'Die Gläubiger-ID ist ungültig. Prüfen Sie sie auf Tippfehler.',
    'The creditor identifier is not valid. Check it for typing errors.',
  ),
);

export const signatureInvalid = defineError<Holder>('sepa-signature-invalid', ({ name }) =>
  wording(
    `Das Mandat von ${name} muss vor dem Einzug unterschrieben sein. Prüfen Sie das Datum.`,
    `The mandate of ${name} must be signed before the collection. Check the date.`,
  ),
);
