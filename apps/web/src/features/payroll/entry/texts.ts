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
  saveOnly: ['Nur speichern', 'Save only'],
  previous: ['Vorige Person', 'Previous person'],
  next: ['Nächste Person', 'Next person'],
  back: ['Zum Monat', 'To the month'],
  employee: ['Zur Person', 'To the employee'],
  result: ['Ergebnis', 'Result'],
  mend: ['Beheben', 'Mend it'],
});
