import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('pay-entry', {
  hint: [
    'Eine Zeile ersetzt den Vorschlag ihrer Lohnart; mit 0 entfällt er. Leeres füllt die Formel.',
    'A line replaces the proposal of its wage type; 0 removes it. The formula fills what is empty.',
  ],
  lines: ['Zeilen', 'Lines'],
  change: ['Ändern', 'Change'],
  more: ['Mehr', 'More'],
  remove: ['Zeile entfernen', 'Remove the line'],
  net: ['Gewünschtes Netto', 'Net wanted'],
  solve: ['Betrag dafür berechnen', 'Solve for the amount'],
  parameters: ['Tage, Pfändung und Hinweis', 'Days, garnishment and remark'],
  saveAndSettle: ['Speichern und abrechnen', 'Save and settle'],
  recalculate: ['Aufrollung ansehen', 'Review the recalculation'],
  closed: [
    'Der Monat ist abgeschlossen. Änderungen werden erst mit der Aufrollung gespeichert.',
    'The month is closed. Changes are stored only with the recalculation.',
  ],
  untouched: ['Noch nichts erfasst', 'Nothing entered yet'],
  entered: ['Erfasst, nicht abgerechnet', 'Entered, not settled'],
  settledAt: ['Abgerechnet {{moment}}', 'Settled {{moment}}'],
  advancePaidOn: ['Vorschuss gezahlt am {{date}}', 'advance paid on {{date}}'],
  paidOn: ['ausgezahlt am {{date}}', 'paid on {{date}}'],
  recalculated: ['{{count}}-mal aufgerollt', 'recalculated {{count}} ×'],
  alreadyPaid: [
    'Der Monat ist schon ausgezahlt. Nach einer Änderung wird nur die Differenz angeboten.',
    'The month is paid already. After a change, only the difference is offered.',
  ],
  excluded: [
    'Diese Person ist inaktiv oder nicht abzurechnen; „Alle abrechnen“ lässt sie aus.',
    'This person is inactive or not to be settled; “Settle all” leaves them out.',
  ],
  wageAccount: ['Lohnkonto', 'Wage account'],
  absences: ['Fehlzeiten', 'Absences'],
  saveOnly: ['Nur speichern', 'Save only'],
  previous: ['Vorige Person', 'Previous person'],
  next: ['Nächste Person', 'Next person'],
  back: ['Zum Monat', 'To the month'],
  employee: ['Zur Person', 'To the employee'],
  result: ['Ergebnis', 'Result'],
  mend: ['Beheben', 'Mend it'],
});
