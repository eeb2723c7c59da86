import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('tax-payment', {
  title: ['Finanzamtszahlung', 'Tax payment'],
  hint: [
    'Die Überweisung sagt dem Finanzamt, für welche Abgabe und welchen Zeitraum sie ist.',
    'The transfer tells the tax office which tax and which period it is for.',
  ],
  executionDate: ['Ausführung am', 'Execution date'],
  taxNumber: ['Abgabenkontonummer', 'Tax account number'],
  name: ['Empfänger', 'Payee'],
  iban: ['IBAN des Finanzamts', "The tax office's IBAN"],
  ibanHint: [
    'Die Vorschläge stammen aus 2022. Vergleichen Sie die IBAN mit Ihrem letzten Bescheid.',
    'The suggestions date from 2022. Compare the IBAN with your latest tax notice.',
  ],
  kind: ['Abgabenart', 'Kind of tax'],
  period: ['Zeitraum', 'Period'],
  account: ['Sachkonto', 'Ledger account'],
  add: ['Weitere Abgabe', 'Another tax'],
  creditHint: ['Eine Gutschrift hat ein Minus.', 'A credit has a minus sign.'],
  remittanceText: ['Verwendungszweck', 'Remittance text'],
  paid: [
    'Für {{kind}} {{period}} wurden schon {{amount}} € überwiesen oder vorgemerkt (Lauf {{number}}).',
    '€{{amount}} has already been paid or put on hold for {{kind}} {{period}} (run {{number}}).',
  ],
  create: ['Datei erstellen und buchen', 'Create file and post'],
  submitForApproval: ['Zur Freigabe vorlegen', 'Submit for approval'],
});
