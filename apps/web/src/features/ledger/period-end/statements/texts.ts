import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('statements', {
  positions: ['Kontenzuordnung', 'Account positions'],
  positionsHint: [
    'Wo jedes Sachkonto in Bilanz, GuV und BWA steht. Ohne Ihre Wahl entscheidet die Kontonummer.',
    'Where each ledger account stands in the statements. Unless you choose, its number decides.',
  ],
  position: ['Posten', 'Position'],
  type: ['Kontoart', 'Type'],
  origin: ['Herkunft', 'Origin'],
  usual: ['Kontonummer', 'By number'],
  chosen: ['Gewählt', 'Chosen'],
  missing: ['Ohne Posten', 'No position'],
  byNumber: ['Nach der Kontonummer: {{position}}', 'By its number: {{position}}'],
  byPosition: ['Nach dem Posten: {{area}}', 'By its position: {{area}}'],
  noArea: ['Keiner', 'None'],
  areaHint: [
    'Im Umsatzkostenverfahren, wo keine Kostenstelle ihn vorgibt',
    'In the cost-of-sales format, where no cost centre decides it',
  ],
  toBeCleared: ['Vor dem Bilanzieren auszubuchen', 'To be cleared before finalising'],
  unassigned_one: [
    'Ein Konto hat keinen Posten; es steht zuoberst.',
    'One account has no position; it is listed first.',
  ],
  unassigned_other: [
    '{{count}} Konten haben keinen Posten; sie stehen zuoberst.',
    '{{count}} accounts have no position; they are listed first.',
  ],
  byMonth: ['Jahresübersicht', 'Results by month'],
  resultChart: [
    'Gesamtleistung, Kosten und Ergebnis je Monat',
    'Output, costs and result by month',
  ],
  output: ['Gesamtleistung', 'Total output'],
  spending: ['Aufwand, saldiert', 'Net expenses'],
  result: ['Ergebnis', 'Result'],
  ageingChart: ['Offene Beträge nach Tagen im Verzug', 'Open amounts by days overdue'],
  open: ['Offen', 'Open'],
});
