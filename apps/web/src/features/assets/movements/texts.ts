import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('asset-movements', {
  title: ['Bewegung: {{title}}', 'Movement: {{title}}'],
  movements: ['Bewegungen', 'Movements'],
  none: ['Noch keine Bewegung seit der Anschaffung.', 'No movement since the acquisition.'],
  kind: ['Bewegung', 'Movement'],
  cost: ['Anschaffungskosten', 'Historical cost'],
  all: ['alles', 'all of it'],
  same: ['wie Steuerrecht', 'as for tax'],
  calculated: ['berechnet', 'calculated'],
  usual: ['wie üblich', 'as usual'],
  proceeds: ['Erlös netto', 'Net proceeds'],
  depreciation: ['Abgangs-AfA', 'Depreciation until disposal'],
  start: ['AfA ab', 'Depreciates from'],
  target: ['Auf Anlage', 'To asset'],
  further: ['Weitere Anlage, die ganz mit umgebucht wird', 'Further asset to transfer as a whole'],
  withParts: ['Mit Subanlagen', 'With sub-assets'],
  deactivate: ['Danach inaktiv setzen', 'Make inactive afterwards'],
  hintCost: [
    'Die Rechnung oder Zahlung buchen Sie wie gewohnt auf das Anlagekonto. Ein Minus mindert die Kosten.',
    'Book the invoice or payment to the asset account as usual. A minus lowers the cost.',
  ],
  hintGrant: [
    'Mindert Kosten und Buchwert ab Jahresbeginn. Die Zahlung buchen Sie ins Haben des Anlagekontos.',
    'Lowers cost and book value from the start of the year. Credit the payment to the asset account.',
  ],
  hintTransfer: [
    'Kosten und bisherige AfA gehen auf die andere Anlage über.',
    'Cost and accumulated depreciation pass to the other asset.',
  ],
  hintDisposal: [
    'Gebucht wird der Buchwertabgang. Den Erlös buchen Sie selbst, oder Sie wählen „Verkaufen“.',
    'The book value is written off. Book the proceeds yourself, or choose “Sell”.',
  ],
  hintManual: [
    'Ersetzt die berechnete AfA dieses Jahres.',
    "Replaces this year's calculated depreciation.",
  ],
  hintAdjustment: [
    'Kommt in diesem Monat zur berechneten AfA dazu; ein Minus mindert sie.',
    'Is added to the calculated depreciation in this month; a minus lowers it.',
  ],
  hintEnds: [
    'Zum ersten Tag des Jahres wirkt der Betrag vor dessen AfA, zum letzten danach.',
    "On the year's first day the amount acts before its depreciation, on the last day after it.",
  ],
  hintReserve: [
    'Überträgt einen Veräußerungsgewinn und mindert den Buchwert im Steuerrecht.',
    'Carries over a gain from a sale and lowers the value in the tax book.',
  ],
  incomplete: [
    'Die Vorschau erscheint, sobald alles eingetragen ist.',
    'The preview appears once everything is entered.',
  ],
  book: ['Bereich', 'Book'],
  disposedValue: ['Buchwert des Abgangs', 'Book value disposed'],
  result: ['Gewinn oder Verlust', 'Gain or loss'],
  postings: ['Buchungen', 'Postings'],
  noPostings: [
    'Jetzt wird nichts gebucht. Geänderte AfA bucht der nächste Lauf.',
    'Nothing is posted now. The next run posts any change of depreciation.',
  ],
  debit: ['Soll', 'Debit'],
  credit: ['Haben', 'Credit'],
  undo: ['Zurücknehmen', 'Undo'],
  undoQuestion: [
    'Die Bewegung wird entfernt, mit allem, was zugleich erfasst wurde. Ihre Belege werden verworfen oder, wenn festgeschrieben, storniert.',
    'The movement is removed with all that was entered together with it. Its vouchers are discarded or, if closed, reversed.',
  ],
  sale: ['Anlagenverkauf', 'Sale of assets'],
  saleHint: [
    'Bucht die Ausgangsrechnung mit offenem Posten und den Abgang jeder Anlage.',
    'Posts the invoice with its open item, and the disposal of each asset.',
  ],
  customer: ['Kunde', 'Customer'],
  number: ['Rechnungsnummer', 'Invoice number'],
  asset: ['Anlage', 'Asset'],
  revenueAccount: ['Erlöskonto', 'Revenue account'],
  valueAccount: ['Konto für den Buchwert', 'Write-off account'],
  byResult: ['nach Ergebnis', 'by the result'],
  addLine: ['Weitere Anlage', 'Another asset'],
  sell: ['Verkauf buchen', 'Post the sale'],
});
