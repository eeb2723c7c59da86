import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('reports', {
  title: ['Auswertungen', 'Reports'],
  ledger: ['Buchhaltung', 'Ledger'],
  'period-end': ['Abschluss', 'Period end'],
  payments: ['Zahlungsverkehr', 'Payments'],
  assets: ['Anlagen', 'Fixed assets'],
  payroll: ['Personalverrechnung', 'Payroll'],
  'master-data': ['Stammdaten', 'Master data'],
  show: ['Anzeigen', 'Show'],
  empty: [
    'Für diese Auswahl gibt es keine Zeilen. Wählen Sie oben einen anderen Zeitraum oder Filter.',
    'There are no rows for this selection. Choose another period or filter above.',
  ],
  filters: ['Filter', 'Filters'],
  saveFilter: ['Diese Auswahl speichern', 'Save this selection'],
  deleteFilter: ['„{{name}}“ löschen', 'Delete “{{name}}”'],
});
