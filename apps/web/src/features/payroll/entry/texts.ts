import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('pay-entry', {
  hint: [
    'Eine erfasste Zeile ersetzt den Vorschlag derselben Lohnart; mit dem Betrag 0 entfällt er. Leere Felder füllt die Formel.',
    'An entered line replaces the proposal of its wage type; an amount of 0 removes it. The formula fills empty fields.',
  ],
  lines: ['Zeilen', 'Lines'],
  change: ['Ändern', 'Change'],
  more: ['Mehr', 'More'],
  remove: ['Zeile entfernen', 'Remove the line'],
  net: ['Gewünschtes Netto', 'Net wanted'],
  solve: ['Betrag dafür berechnen', 'Solve for the amount'],
  parameters: ['Tage, Pfändung und Hinweis', 'Days, garnishment and remark'],
  saveAndSettle: ['Speichern und abrechnen', 'Save and settle'],
  saveOnly: ['Nur speichern', 'Save only'],
  previous: ['Vorige Person', 'Previous person'],
  next: ['Nächste Person', 'Next person'],
  back: ['Zum Monat', 'To the month'],
  employee: ['Zur Person', 'To the employee'],
  result: ['Ergebnis', 'Result'],
  mend: ['Beheben', 'Mend it'],
});
