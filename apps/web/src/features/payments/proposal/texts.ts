import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payment-proposal', {
  title: ['Zahlungsvorschlag', 'Payment proposal'],
  hint: [
    'Pfeiltasten und Leertaste wählen Posten oder ganze Lieferanten, Strg+Enter erstellt den Lauf.',
    'The arrow keys and Space choose items or whole suppliers; Ctrl+Enter creates the run.',
  ],
  empty: [
    'Es ist nichts zu zahlen. Gebuchte Eingangsrechnungen erscheinen hier von selbst.',
    'There is nothing to pay. Purchase invoices appear here once they are entered.',
  ],
  noBank: [
    'Für die Überweisungsdatei braucht Kontor Ihr Bankkonto.',
    'Kontor needs your bank account for the transfer file.',
  ],
  addBank: ['Hausbank anlegen', 'Add a bank account'],
  bank: ['Hausbank', 'Own bank'],
  executionDate: ['Ausführung am', 'Execution date'],
  dueBy: ['Fällig oder Skontofrist bis', 'Due or discount ends by'],
  inThePast: [
    'Dieser Tag ist vorbei. Die Bank überweist später, vielleicht nach der Skontofrist.',
    'This day has passed. The bank will pay later, perhaps after a discount has ended.',
  ],
  chooseAll: ['Alle', 'All'],
  chooseNone: ['Keine', 'None'],
  chooseProposed: ['Wie vorgeschlagen', 'As proposed'],
  items: ['Offene Posten', 'Open items'],
  pay: ['{{what}} zahlen', 'Pay {{what}}'],
  supplierOrItem: ['Lieferant und Beleg', 'Supplier and voucher'],
  dueDate: ['Fällig', 'Due'],
  discountUntil: ['Skonto bis', 'Disc. until'],
  owed: ['Offen', 'Owed'],
  discount: ['Skonto', 'Discount'],
  toPay: ['Zahlbetrag', 'To pay'],
  notPositive: [
    'Bei {{name}} bleibt nichts zu zahlen. Wählen Sie weitere Rechnungen oder weniger Gutschriften.',
    'Nothing is left to pay to {{name}}. Choose more invoices or fewer credit notes.',
  ],
  create: ['Zahlungslauf erstellen', 'Create payment run'],
  confirm: ['Datei erstellen und buchen', 'Create file and post'],
  question_one: [
    'Eine Überweisung über {{total}} € am {{date}} von „{{bank}}“. Kontor erstellt die Datei, bucht die Zahlung und gleicht die Posten aus.',
    'One transfer of €{{total}} on {{date}} from “{{bank}}”. Kontor creates the file, posts the payment and clears the items.',
  ],
  question_other: [
    '{{count}} Überweisungen über zusammen {{total}} € am {{date}} von „{{bank}}“. Kontor erstellt die Datei, bucht die Zahlungen und gleicht die Posten aus.',
    '{{count}} transfers totalling €{{total}} on {{date}} from “{{bank}}”. Kontor creates the file, posts the payments and clears the items.',
  ],
});
