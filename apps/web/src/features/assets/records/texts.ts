import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('assets', {
  title: ['Anlagegüter', 'Assets'],
  empty: [
    'Legen Sie Ihre erste Anlage an. Den Kauf buchen Sie wie jede Eingangsrechnung.',
    'Add your first asset. Book its purchase like any other invoice.',
  ],
  new: ['Neue Anlage', 'New asset'],
  newHint: [
    'Die Anlage bucht nur die AfA. Den Kauf buchen Sie wie jede Eingangsrechnung.',
    'The asset posts only depreciation. Book its purchase like any other invoice.',
  ],
  number: ['Nummer', 'Number'],
  years: ['Jahre', 'Years'],
  nextFree: ['nächste freie', 'next free one'],
  usual: ['Standardkonto', 'default account'],
  asAcquired: ['wie Anschaffung', 'as acquired'],
  highest: ['höchster', 'highest'],
  underConstruction: ['In Bau', 'Under construction'],
  commercialDiffers: [
    'Im Handelsrecht anders abschreiben',
    'Depreciate differently in the commercial book',
  ],
  moreRules: ['Regeln und Restwerte: {{book}}', 'Rules and residual values: {{book}}'],
  specialIn: ['{{year}}. Jahr', 'Year {{year}}'],
  deleteQuestion: ['„{{title}}“ wird endgültig gelöscht.', '“{{title}}” will be deleted for good.'],
  plan: ['AfA-Plan', 'Depreciation plan'],
  postings: ['Gebuchte AfA', 'Posted depreciation'],
  noPostings: ['Noch kein AfA-Lauf hat diese Anlage gebucht.', 'No run has posted this asset yet.'],
  debit: ['Soll', 'Debit'],
  credit: ['Haben', 'Credit'],
});
