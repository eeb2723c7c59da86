import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payment-runs', {
  title: ['Zahlungsläufe', 'Payment runs'],
  run: ['Zahlungslauf {{number}}', 'Payment run {{number}}'],
  empty: [
    'Noch kein Lauf. Beginnen Sie mit dem Zahlungsvorschlag.',
    'No run yet. Start with the payment proposal.',
  ],
  new: ['Lieferanten zahlen', 'Pay suppliers'],
  number: ['Nummer', 'Number'],
  executionDate: ['Ausführung', 'Execution'],
  bank: ['Hausbank', 'Own bank'],
  payments: ['Zahlungen', 'Payments'],
  discount: ['Skonto', 'Discount'],
  created: ['Erstellt', 'Created'],
  state: ['Status', 'State'],
  posted: ['Gebucht', 'Posted'],
  cancelled: ['Storniert', 'Cancelled'],
  hint: [
    'Laden Sie die Datei herunter und geben Sie sie in Ihrem Online-Banking frei.',
    'Download the file and release it in your online banking.',
  ],
  cancelledHint: [
    'Dieser Lauf ist storniert. Senden Sie seine Datei nicht mehr an die Bank.',
    'This run is cancelled. Do not send its file to the bank.',
  ],
  file: ['SEPA-Datei herunterladen', 'Download SEPA file'],
  payeeOrItem: ['Empfänger und Beleg', 'Payee and voucher'],
  iban: ['IBAN', 'IBAN'],
  remittanceText: ['Verwendungszweck', 'Remittance text'],
  adviceHint: [
    'Nicht alle Belege haben im Verwendungszweck Platz. Senden Sie das Avis an:',
    'The remittance text has no room for all vouchers. Send the advice to:',
  ],
  cancel: ['Lauf stornieren', 'Cancel run'],
  keep: ['Lauf behalten', 'Keep run'],
  cancelWarning: [
    'Das Storno hält keine Überweisung auf. Ist die Datei schon bei der Bank, widerrufen Sie den Auftrag zuerst dort, sonst zahlt der nächste Lauf dieselben Rechnungen noch einmal.',
    'Cancelling stops no transfer. If the file has gone to the bank, revoke the order there first, or the next run will pay the same invoices again.',
  ],
  cancelEffect: [
    'Die Zahlungen werden verworfen oder, wenn festgeschrieben, storniert. Die Posten sind dann wieder offen.',
    'The payments are discarded or, if closed, reversed. Their items are then open again.',
  ],
  postingDate: ['Buchungsdatum des Stornos', 'Posting date of the reversal'],
});
