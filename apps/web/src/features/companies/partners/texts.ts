import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('partners', {
  title: ['Kunden und Lieferanten', 'Customers and suppliers'],
  empty: [
    'Legen Sie Ihren ersten Kunden oder Lieferanten an, oder importieren Sie eine Liste.',
    'Create your first customer or supplier, or import a list.',
  ],
  new: ['Neuer Partner', 'New partner'],
  number: ['Nummer', 'Number'],
  nextFree: ['nächste freie', 'next free'],
  kind: ['Art', 'Kind'],
  country: ['Land', 'Country'],
  vatId: ['UID-Nummer', 'VAT ID'],
  iban: ['IBAN', 'IBAN'],
  bic: ['BIC', 'BIC'],
  accountHolder: ['Kontoinhaber', 'Account holder'],
  accountHolderHint: [
    'Nur wenn die Bank einen anderen Namen führt',
    'Only if the bank has another name on file',
  ],
  terms: ['Konditionen', 'Terms'],
  termsNet: ['{{days}} Tage netto', '{{days}} days net'],
  termsDiscount: ['{{days}} Tage {{percent}} %', '{{percent}} % in {{days}} days'],
  netDays: ['Zahlungsziel in Tagen', 'Days net'],
  discountDays: ['Skontotage', 'Discount days'],
  discountPercent: ['Skonto %', 'Discount %'],
  controlAccount: ['Sammelkonto', 'Control account'],
  usual: ['das übliche', 'the usual one'],
  blocked: ['Buchungssperre: nimmt nur noch Zahlungen an', 'Posting block: takes payments only'],
  note: ['Notiz', 'Note'],
  sheet: ['Kontoblatt', 'Account sheet'],
  openItems: ['Offene Posten', 'Open items'],
});
