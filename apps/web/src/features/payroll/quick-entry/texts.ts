import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payroll-quick-entry', {
  title: ['Schnellerfassung {{month}}', 'Quick entry for {{month}}'],
  hint: [
    'Zeilen in beliebiger Reihenfolge. Was leer bleibt, rechnet die Formel der Lohnart.',
    'Lines in any order. What stays empty is calculated by the wage type’s formula.',
  ],
  closed: [
    'Dieser Monat ist abgeschlossen. Wählen Sie oben einen offenen.',
    'This month is closed. Choose an open one above.',
  ],
  generator: ['Zeilen für mehrere Personen vorbereiten', 'Prepare lines for several people'],
  first: ['Von Person', 'From person'],
  last: ['Bis Person', 'To person'],
  wageTypes: ['Lohnarten', 'Wage types'],
  generate: ['Zeilen einfügen', 'Insert the lines'],
  result: ['Ergibt', 'Comes to'],
  dropUnused: ['Ungenutzte Zeilen entfernen', 'Remove unused lines'],
  added: ['Zeilen hinzugefügt: {{count}}', 'Lines added: {{count}}'],
  totals: ['Menge {{quantity}} · Betrag {{amount}}', 'Quantity {{quantity}} · amount {{amount}}'],
  remove: ['Zeile entfernen', 'Remove the row'],
});
