import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('open-items', {
  title: ['Ausziffern', 'Clear items'],
  hint: [
    'Posten nachträglich gegeneinander stellen, wieder öffnen oder mit anderen Konditionen versehen.',
    'Set items against each other later, reopen them, or give them other terms.',
  ],
  chooseAccount: [
    'Wählen Sie oben einen Kunden, Lieferanten oder ein Konto mit offenen Posten.',
    'Choose a customer, a supplier or an account with open items above.',
  ],
  noItems: ['Auf diesem Konto ist nichts offen.', 'Nothing is open on this account.'],
  includeCleared: ['Auch ausgezifferte', 'Cleared ones too'],
  items: ['Posten', 'Items'],
  item: ['Posten', 'Item'],
  choose: ['{{number}} wählen', 'Choose {{number}}'],
  dueDate: ['Fällig', 'Due'],
  discountUntil: ['Skonto bis', 'Discount by'],
  discountPercent: ['Skonto %', 'Discount %'],
  secondDiscountUntil: ['Zweites Skonto bis', 'Second discount by'],
  secondDiscountPercent: ['Zweites Skonto %', 'Second discount %'],
  paymentDetails: ['Bankverbindung und Zahlsperre', 'Bank account and payment block'],
  discountableAmount: ['Skontierfähiger Betrag', 'Discountable amount'],
  openingTaxCode: ['Früherer Steuercode', 'Earlier tax code'],
  openingTaxCodeHint: [
    'Nur bei einem Saldovortrag: Diese Steuer berichtigt ein Skonto.',
    'Only for an opening balance: a discount corrects this tax.',
  ],
  whole: ['der ganze', 'all of it'],
  open: ['Offen', 'Open'],
  currency: ['Währung', 'Currency'],
  chosen: ['Gewählt: {{sum}}', 'Chosen: {{sum}}'],

  keyTick: ['Posten an- oder abwählen', 'Tick or untick the item'],
  clear: ['Ausziffern', 'Clear'],
  reopen: ['Wieder öffnen', 'Reopen'],
  terms: ['Konditionen', 'Terms'],
});
