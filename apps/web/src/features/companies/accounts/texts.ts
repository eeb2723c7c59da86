import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('accounts', {
  title: ['Sachkonten', 'Ledger accounts'],
  new: ['Neues Sachkonto', 'New ledger account'],
  number: ['Nummer', 'Number'],
  name: ['Bezeichnung', 'Name'],
  type: ['Kontoart', 'Type'],
  byClass: ['nach der Kontenklasse', "by the number's class"],
  kind: ['Verwendung', 'Use'],
  taxCode: ['Steuercode', 'Tax code'],
  taxCodeHint: ['Gilt, wenn die Buchung keinen nennt', 'Applies where an entry names none'],
  keepsOpenItems: ['Führt offene Posten', 'Keeps open items'],
  blocked: ['Für direkte Buchungen gesperrt', 'Blocked for direct posting'],
  quickClearing: [
    'Eine Zahlung, die das Konto ausgleicht, ziffert alles aus',
    'A payment that settles the account clears all items',
  ],
  currency: ['Währung', 'Currency'],
  costCentre: ['Übliche Kostenstelle', 'Usual cost centre'],
  costCentreRequired: ['Verlangt eine Kostenstelle', 'Needs a cost centre'],
  costObjectRequired: ['Verlangt einen Kostenträger', 'Needs a cost object'],
  asksSpread: [
    'Verlangt die Monate, auf die sich der Betrag verteilt',
    'Needs the months over which the amount is spread',
  ],
  nonDeductibleAccount: [
    'Konto für den nicht abziehbaren Teil',
    'Account for the non-deductible share',
  ],
  nonDeductibleHint: ['Nur bei Bewirtung', 'Only for entertainment'],
  remarks: ['Hinweise', 'Remarks'],
  sheet: ['Kontoblatt', 'Account sheet'],
  defaults: ['Standardkonten', 'Default accounts'],
  defaultsHint: [
    'Auf diese Konten bucht Kontor von selbst. Eine Änderung gilt für neue Buchungen und Partner.',
    'Kontor posts to these accounts by itself. A change applies to new postings and partners.',
  ],
  purpose: ['Zweck', 'Purpose'],
});
