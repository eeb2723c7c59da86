import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('backups', {
  title: ['Sicherung', 'Backup'],
  hint: [
    'Eine Sicherung ist eine Datei mit allen Daten, auch den Gehältern. Sie ist nicht verschlüsselt.',
    'A backup is one file with all data, salaries included. It is not encrypted.',
  ],
  ofCompany: ['Diese Firma sichern', 'Back up this company'],
  ofInstallation: ['Alle Firmen und Benutzer sichern', 'Back up all companies and users'],
  restore: ['Sicherung einspielen', 'Restore a backup'],
  restoreQuestion: [
    'Kontor prüft „{{name}}“ und ersetzt dann die Firma darin oder, bei einer Gesamtsicherung, alle Firmen und Benutzer. Was seither gebucht wurde, bleibt nur in einer Sicherheitskopie auf dem Server.',
    'Kontor verifies “{{name}}” and then replaces the company in it or, with a backup of everything, all companies and users. What has been posted since stays only in a safety copy on the server.',
  ],
  replace: ['Prüfen und ersetzen', 'Verify and replace'],
  restoring: [
    'Die Sicherung wird geladen und geprüft. Bei großen Büchern dauert das einige Minuten.',
    'The backup is being loaded and verified. With large books this takes some minutes.',
  ],
  restoreThis: ['Einspielen', 'Restore'],
  stored: ['Automatische Sicherungen', 'Automatic backups'],
  storedHint: [
    'Sie liegen auf dem Server. Bewahren Sie regelmäßig eine anderswo auf.',
    'They are on the server. Keep one elsewhere at regular times.',
  ],
  noneStored: [
    'Noch keine. Kontor legt sie vor Updates und, mit der eingebauten Datenbank, täglich an.',
    'None yet. Kontor makes them before upgrades and, with the embedded database, daily.',
  ],
  occasion: ['Anlass', 'Occasion'],
  daily: ['Täglich', 'Daily'],
  'before-upgrade': ['Vor einem Update', 'Before an upgrade'],
  'before-restore': ['Vor dem Einspielen einer Sicherung', 'Before a restore'],
});
