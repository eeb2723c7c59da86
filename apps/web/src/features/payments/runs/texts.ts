import { DIRECTION_LABELS, SPEED_LABELS, type PaymentRunSummary } from '@kontor/contracts/payments';
import { defineTexts, useFormat } from '#ui/texts';

export const useTexts = defineTexts('payment-runs', {
  title: ['Zahlungsläufe', 'Payment runs'],
  debitRun: ['Lastschriftlauf {{number}}', 'Debit run {{number}}'],
  transferRun: ['Zahlungslauf {{number}}', 'Payment run {{number}}'],
  empty: [
    'Noch kein Lauf. Beginnen Sie mit dem Zahlungsvorschlag.',
    'No run yet. Start with the payment proposal.',
  ],
  pay: ['Lieferanten zahlen', 'Pay suppliers'],
  collect: ['Lastschriften einziehen', 'Collect debits'],
  kind: ['Art', 'Kind'],
  tax: ['Finanzamtszahlung', 'Tax payment'],
  number: ['Nummer', 'Number'],
  executionDate: ['Ausführung', 'Execution'],
  bank: ['Hausbank', 'Own bank'],
  payments: ['Zahlungen', 'Payments'],
  discount: ['Skonto', 'Discount'],
  created: ['Erstellt', 'Created'],
  state: ['Status', 'State'],
  waiting: ['Wartet', 'Waiting'],
  released: ['Gebucht', 'Posted'],
  releasedAt: ['Freigegeben', 'Released'],
  cancelled: ['Storniert', 'Cancelled'],
  waitingHint: [
    'Die Posten sind reserviert. Prüfen Sie die Zahlungen und ihre Texte; erst die Freigabe erstellt die Datei und bucht.',
    'The items are reserved. Check the payments and their texts; only the release creates the file and posts.',
  ],
  otherApproverHint: [
    'Die Posten sind reserviert. Sie haben den Lauf vorbereitet, daher muss ihn eine zweite Person freigeben.',
    'The items are reserved. You have prepared the run, so a second person must release it.',
  ],
  releasedHint: [
    'Laden Sie die Datei herunter und geben Sie sie in Ihrem Online-Banking frei.',
    'Download the file and release it in your online banking.',
  ],
  cancelledHint: [
    'Dieser Lauf ist storniert. Senden Sie seine Datei nicht mehr an die Bank.',
    'This run is cancelled. Do not send its file to the bank.',
  ],
  file: ['SEPA-Datei herunterladen', 'Download SEPA file'],
  fileOf: ['SEPA-Datei {{scheme}}', 'SEPA file {{scheme}}'],
  transferLetters: ['Avise', 'Advices'],
  debitLetters: ['Vorabinformationen', 'Pre-notifications'],
  release: ['Freigeben', 'Release'],
  releaseQuestion: [
    'Kontor erstellt die Datei über {{total}} €, bucht die Zahlungen und gleicht die Posten aus.',
    'Kontor creates the file for €{{total}}, posts the payments and clears the items.',
  ],
  holderOrItem: ['Kontoinhaber und Beleg', 'Account holder and voucher'],
  mandate: ['Mandat {{mandateId}}', 'Mandate {{mandateId}}'],
  validUntil: ['bis {{date}}', 'until {{date}}'],
  amended: ['geändert', 'amended'],
  reword: ['Text für {{name}} ändern', 'Change the text for {{name}}'],
  length: ['{{length}} von 140 Zeichen', '{{length}} of 140 characters'],
  reference: ['Zahlungsreferenz', 'Structured reference'],
  referenceHint: ['Wird anstelle des Textes gesendet', 'Is sent in place of the text'],
  return: ['Rückleitung von {{name}} erfassen', 'Record a return from {{name}}'],
  returnEffect: [
    'Die Buchung wird zurückgenommen, und die Posten sind wieder offen. Ist das Konto falsch, aufgelöst oder gesperrt oder fehlt das Mandat, wird die Bankverbindung inaktiv.',
    'The posting is taken back and the items are open again. If the account is wrong, closed or blocked, or has no mandate, it becomes inactive.',
  ],
  reinstate: ['Rückleitung von {{name}} zurücknehmen', 'Undo the return from {{name}}'],
  reinstateEffect: [
    'Für eine irrtümlich erfasste Rückleitung: Die Zahlung wird wieder gebucht und gleicht ihre Posten aus. Es entsteht keine neue Datei.',
    'For a return recorded by mistake: the payment is posted again and clears its items. No new file is made.',
  ],
  repost: ['Wieder buchen', 'Post again'],
  repostDate: ['Buchungsdatum', 'Posting date'],
  asTakenBack: ['wie die Rücknahme', 'as it was taken back'],
  reason: ['Grund', 'Reason'],
  unknown: ['unbekannt', 'unknown'],
  takeBack: ['Zahlung zurücknehmen', 'Take the payment back'],
  iban: ['IBAN', 'IBAN'],
  remittanceText: ['Verwendungszweck', 'Remittance text'],
  adviceHint: [
    'Nicht alle Belege haben im Verwendungszweck Platz. Senden Sie das Avis an:',
    'The remittance text has no room for all vouchers. Send the advice to:',
  ],
  cancel: ['Lauf stornieren', 'Cancel run'],
  keep: ['Lauf behalten', 'Keep run'],
  cancelWarning: [
    'Das Storno hält keine Zahlung auf. Ist die Datei schon bei der Bank, widerrufen Sie den Auftrag zuerst dort, sonst werden dieselben Rechnungen mit dem nächsten Lauf noch einmal bezahlt.',
    'Cancelling stops no payment. If the file has gone to the bank, revoke the order there first, or the next run will settle the same invoices again.',
  ],
  cancelEffect: [
    'Die Zahlungen werden verworfen oder, wenn festgeschrieben, storniert. Die Posten sind dann wieder offen.',
    'The payments are discarded or, if closed, reversed. Their items are then open again.',
  ],
  cancelWaiting: [
    'Die reservierten Posten werden wieder frei.',
    'The reserved items become free again.',
  ],
  postingDate: ['Buchungsdatum des Stornos', 'Posting date of the reversal'],
});

export function useKindOf(): (run: PaymentRunSummary) => string {
  const t = useTexts();
  const format = useFormat();
  return ({ isTax, direction, speed }) => {
    if (isTax) return t('tax');
    return format.word(direction === 'debit' ? DIRECTION_LABELS.debit : SPEED_LABELS[speed]);
  };
}
