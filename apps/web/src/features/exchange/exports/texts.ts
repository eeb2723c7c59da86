import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('exports', {
  title: ['Export für Kanzlei und Prüfung', 'Export for adviser and audit'],
  hint: ['Jede Datei bleibt unter „Dateien“ aufbewahrt.', 'Each file is kept under “Files”.'],
  target: ['Format', 'Format'],
  datev: ['DATEV (EXTF)', 'DATEV (EXTF)'],
  ntcs: ['BMD NTCS', 'BMD NTCS'],
  old: ['BMD 5.5', 'BMD 5.5'],
  audit: ['Betriebsprüfung (CSV mit index.xml)', 'Tax audit (CSV with index.xml)'],
  adviserHint: [
    'Bitten Sie Ihre Kanzlei beim ersten Mal um einen Probelauf.',
    'The first time, ask your adviser for a trial run.',
  ],
  auditHint: [
    'Journal, Konten, Partner, offene Posten, Anlagen, Änderungsprotokoll und, wenn Sie sie sehen dürfen, die Lohnkonten.',
    'Journal, accounts, partners, open items, assets, change log and, if you may see them, the wage accounts.',
  ],
  from: ['Von', 'From'],
  to: ['Bis', 'To'],
  consultant: ['Beraternummer', 'Adviser number'],
  client: ['Mandantennummer', 'Client number'],
  openingBalances: ['Mit Anfangssalden und offenen Posten', 'With opening balances and open items'],
  openingHint: [
    'Nur wenn der Empfänger die Zeit davor nicht hat.',
    'Only if the receiver lacks the time before.',
  ],
  receipts: ['Mit Belegdateien', 'With receipts'],
  running: ['Wird exportiert', 'Exporting'],
  done: ['Exportierte Buchungszeilen: {{rows}}', 'Rows of postings exported: {{rows}}'],
});
