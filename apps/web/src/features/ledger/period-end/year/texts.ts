import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('year-end', {
  title: ['Jahresabschluss {{name}}', 'Year end {{name}}'],
  year: ['Wirtschaftsjahr', 'Fiscal year'],
  done: ['Erledigt', 'Done'],
  due: ['Offen', 'To do'],

  opening: ['Eröffnungswerte', 'Opening balances'],
  carried: [
    'Die Salden des Vorjahres stehen von selbst in diesem Jahr, auch nach späteren Buchungen.',
    'The balances of the year before stand in this year by themselves, also after late postings.',
  ],
  doubled: [
    'Das Vorjahr wird von selbst vorgetragen, und das Jahr hat zudem Saldovorträge. Prüfen Sie, ob Salden doppelt stehen.',
    'The year before is carried forward by itself, and this year has opening vouchers too. Check that no balance counts twice.',
  ],
  broughtForward_one: ['Ein Saldovortrag ist übernommen.', 'One opening voucher is posted.'],
  broughtForward_other: [
    '{{count}} Saldovorträge sind übernommen.',
    '{{count}} opening vouchers are posted.',
  ],
  noOpening: [
    'Übernehmen Sie Salden und offene Posten aus früheren Büchern mit der Belegart SV, auch mitten im Jahr.',
    'Bring balances and open items from earlier books with the voucher type SV, also in mid-year.',
  ],
  trialBalance: ['Saldenliste', 'Trial balance'],

  nextYear: ['Folgejahr', 'Next year'],
  nextYearOpen: ['Das Folgejahr ist eröffnet.', 'The next year is open.'],
  nextYearMissing: [
    'Eröffnen Sie das Folgejahr; dieses Jahr bleibt daneben offen.',
    'Open the next year; this one stays open beside it.',
  ],
  openYear: ['Folgejahr eröffnen', 'Open the next year'],

  rebooking: ['Leistungsabgrenzung', 'Rebooking by service date'],
  noRebookings: [
    'Keine Leistung ist über die Jahresgrenze umzubuchen.',
    'No service is left to be rebooked across the ends of the year.',
  ],
  rebookings_one: ['Eine Zeile gehört in ein anderes Jahr.', 'One row belongs in another year.'],
  rebookings_other: [
    '{{count}} Zeilen gehören in ein anderes Jahr.',
    '{{count}} rows belong in another year.',
  ],
  preview: ['Vorschau', 'Preview'],

  valuation: ['Kursbewertung', 'Currency valuation'],
  noHoldings: [
    'Am Stichtag steht nichts in Fremdwährung.',
    'Nothing stands in foreign currency on the last day.',
  ],
  valued: [
    'Bewertungsergebnis {{adjustment}} €, davon gebucht {{posted}} €.',
    'The valuation comes to €{{adjustment}}, of which €{{posted}} is posted.',
  ],
  ruleAT: [
    'Verluste werden gebucht, nicht realisierte Gewinne nicht (§ 201 Abs. 2 Z 4 UGB). Die Buchung steht in Periode 13 und wird im Folgejahr aufgelöst.',
    'Losses are posted, unrealised gains are not (§ 201 Abs. 2 Z 4 UGB). The entry stands in period 13 and is reversed in the next year.',
  ],
  ruleDE: [
    'Verluste werden gebucht, Gewinne bei einer Restlaufzeit bis zu einem Jahr (§ 256a HGB). Die Buchung steht in Periode 13 und wird im Folgejahr aufgelöst.',
    'Losses are posted, and gains where a year or less is left (§ 256a HGB). The entry stands in period 13 and is reversed in the next year.',
  ],
  rateHint: [
    'Es gilt der letzte Kurs, der bis zum Stichtag erfasst ist.',
    'The last rate entered up to that day applies.',
  ],
  rates: ['Kurse', 'Exchange rates'],
  holdings: ['Posten ansehen', 'Show the items'],
  voucher: ['Beleg', 'Voucher'],
  foreignAmount: ['In Währung', 'In currency'],
  bookValue: ['Buchwert', 'Book value'],
  rate: ['Kurs', 'Rate'],
  valueAtRate: ['Stichtagswert', 'At that rate'],
  adjustment: ['Bewertung', 'Adjustment'],
  post: ['Bewertung buchen', 'Post the valuation'],
  undo: ['Zurücknehmen', 'Undo'],
  undoQuestion: [
    'Die Belege der Kursbewertung werden verworfen oder, wenn sie festgeschrieben sind, storniert.',
    'The vouchers of the valuation are discarded or, if closed, reversed.',
  ],

  depreciation: ['Abschreibung', 'Depreciation'],
  noDepreciation: [
    'In diesem Jahr ist noch keine AfA gelaufen.',
    'No depreciation has been run in this year yet.',
  ],
  depreciatedUpTo: [
    'Die AfA ist bis {{month}} gebucht.',
    'Depreciation is posted up to {{month}}.',
  ],
  annualDepreciation: ['Die Jahres-AfA ist gebucht.', 'The annual run is posted.'],
  depreciationRuns: ['Abschreibungsläufe', 'Depreciation runs'],

  closingEntries: ['Abschlussbuchungen', 'Closing entries'],
  noEntries: ['Die Periode 13 ist leer.', 'Period 13 is empty.'],
  entries_one: ['In Periode 13 steht ein Beleg.', 'Period 13 has one voucher.'],
  entries_other: ['In Periode 13 stehen {{count}} Belege.', 'Period 13 has {{count}} vouchers.'],
  staysOpen: [
    'Sie bleibt offen, auch wenn der letzte Monat gesperrt ist.',
    'It stays open even when the last month is locked.',
  ],
  journal: ['Journal', 'Journal'],
  newEntry: ['Abschlussbuchung', 'Closing entry'],
  debitAccount: ['Soll', 'Debit'],
  creditAccount: ['Haben', 'Credit'],
  postEntry: ['Buchen', 'Post'],

  batches: ['Festschreiben', 'Close the batches'],
  allClosed: ['Alle Belege sind festgeschrieben.', 'All vouchers are closed.'],
  staged_one: ['Ein Beleg ist noch offen.', 'One voucher is still staged.'],
  staged_other: ['{{count}} Belege sind noch offen.', '{{count}} vouchers are still staged.'],
  toBatches: ['Stapel', 'Batches'],

  result: ['Ergebnis', 'Result'],
  profit: [
    'Jahresüberschuss {{amount}} €. Das Folgejahr zeigt ihn von selbst auf dem Konto {{account}}.',
    'Profit of €{{amount}}. The next year shows it on the account {{account}} by itself.',
  ],
  loss: [
    'Jahresfehlbetrag {{amount}} €. Das Folgejahr zeigt ihn von selbst auf dem Konto {{account}}.',
    'Loss of €{{amount}}. The next year shows it on the account {{account}} by itself.',
  ],
  balanceSheet: ['Bilanz', 'Balance sheet'],
  profitAndLoss: ['GuV', 'Profit and loss'],

  finalise: ['Bilanzieren', 'Finalise'],
  ready: [
    'Sperrt alle Monate des Jahres und die Periode 13.',
    'Locks all months of the year and period 13.',
  ],
  finalised: [
    'Das Jahr ist bilanziert; niemand bucht mehr hinein.',
    'The year is finalised; nobody can post into it.',
  ],
  reopen: ['Wieder öffnen', 'Reopen'],
  reopenQuestion: [
    'Die Periode 13 nimmt wieder Buchungen an; die Monate bleiben gesperrt. Das Änderungsprotokoll hält das fest.',
    'Period 13 takes postings again; the months stay locked. The change log records this.',
  ],
});
