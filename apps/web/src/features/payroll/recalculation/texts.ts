import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payroll-recalculation', {
  title: ['Aufrollung', 'Recalculation'],
  hint: [
    'Ändern Sie zuerst Stammdaten oder Erfassung der abgeschlossenen Monate. Gezahltes bleibt; die Differenz geht in den offenen Monat.',
    'First change the master data or entries of the closed months. What was paid stays; the difference goes to the open month.',
  ],
  from: ['Ab Monat', 'From month'],
  who: ['Person (leer: alle)', 'Person (empty: all)'],
  preview: ['Vorschau', 'Preview'],
  commit: ['In den {{month}} übernehmen', 'Carry into {{month}}'],
  done: [
    'Aufgerollt. Die Differenz wird im {{month}} ausgeglichen.',
    'Recalculated. The difference is settled in {{month}}.',
  ],
  unchanged: ['Es ändert sich nichts.', 'Nothing changes.'],
  month: ['Monat', 'Month'],
  before: ['Bisher', 'Before'],
  after: ['Neu', 'After'],
  difference: ['Differenz', 'Difference'],
  payouts: ['Auszahlung je Monat', 'Payout by month'],
  figure: ['Wert', 'Figure'],
  details: ['Geänderte Werte', 'Figures that change'],
  onlyTotals: ['Nur die Jahressummen ändern sich.', 'Only the year’s totals change.'],
  backPay: [
    '{{name}}: Die Lohnsteuer des Vorjahres steht fest; {{amount}} werden im offenen Monat versteuert.',
    '{{name}}: last year’s wage tax is final; {{amount}} is taxed in the open month.',
  ],
  proposed: [
    'Rückwirkend geändert, aufzurollen ab {{month}}: {{names}}',
    'Changed after the close, to be recalculated from {{month}}: {{names}}',
  ],
  others: ['und {{count}} weitere', 'and {{count}} more'],
  review: ['Aufrollung ansehen', 'Review the recalculation'],
});
