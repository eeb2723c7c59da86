import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('vat-return', {
  boxes: ['Kennzahlen', 'Boxes'],
  box: ['KZ', 'Box'],
  label: ['Bezeichnung', 'Name'],
  base: ['Bemessungsgrundlage', 'Base'],
  tax: ['Steuer', 'Tax'],
  payable: ['Zahllast', 'Amount due'],
  refund: ['Überschuss', 'Refund'],
  check: ['Abstimmung', 'Check'],
  booked: ['Gebucht', 'Posted'],
  otherPeriods: ['Andere Zeiträume', 'Other periods'],
  difference: ['Ohne Steuercode', 'No tax code'],
  reported: ['Voranmeldung', 'In the return'],
  rounding: ['Rundung des Formulars', "The form's rounding"],
  file: ['Voranmeldung erstellen', 'File the return'],
  fileEffect: [
    'Kontor hält die Kennzahlen fest und bucht die Steuerkonten festgeschrieben auf die Zahllast um. Danach lässt sich die Voranmeldung nur noch berichtigen.',
    'Kontor records the figures and posts the VAT accounts to the amount due, in a closed voucher. After that, the return can only be corrected.',
  ],
  pay: ['Überweisen', 'Pay'],
  postingDate: ['Buchungsdatum', 'Posting date'],
  setsOffRefund: [
    'Den Überschuss zur Entrichtung anderer Abgaben verwenden',
    'Use the refund to pay other taxes',
  ],
  confirm: ['Festhalten und buchen', 'Record and post'],
  typeDE: [
    'Übertragen Sie die Kennzahlen in das Formular von Mein ELSTER.',
    'Enter the figures in the form of Mein ELSTER.',
  ],
});
