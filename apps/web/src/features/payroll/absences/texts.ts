import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payroll-absences', {
  title: ['Fehlzeiten {{period}}', 'Absences in {{period}}'],
  hint: [
    'Ein Klick auf einen Tag erfasst oder ändert eine Fehlzeit. Grau sind freie Tage, gelb die Feiertage.',
    'Click a day to record or change an absence. Days off are grey, public holidays yellow.',
  ],
  who: ['Jahr einer Person', 'One person’s year'],
  everyone: ['Alle im Monat', 'Everyone in the month'],
  overview: ['Übersicht', 'Overview'],
  log: ['Protokoll', 'Log'],
  month: ['Monat', 'Month'],
  leaveLeft: ['Resturlaub', 'Leave left'],
  absence: ['Fehlzeit: {{name}}', 'Absence: {{name}}'],
  empty: ['In diesem Monat ist niemand beschäftigt.', 'Nobody is employed in this month.'],
});
