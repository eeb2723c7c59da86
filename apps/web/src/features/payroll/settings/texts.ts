import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payroll-settings', {
  setUp: ['Personalverrechnung einrichten', 'Set up payroll'],
  setUpHint: [
    'Zum Abrechnen genügt das Bundesland. Lohnarten und Konten legt Kontor an; alles lässt sich später ändern.',
    'The state is all that settling needs. Kontor adds the wage types and accounts; everything can be changed later.',
  ],
  setUpNow: ['Einrichten', 'Set up'],
  testHint: [
    'Das Dateiformat hat den ELDA-Kundentest nicht durchlaufen. Senden Sie zuerst Testdaten.',
    'The file layout has not passed ELDA’s customer test. Send test data first.',
  ],
  accounts: ['Kontierung', 'Posting accounts'],
  accountsHint: [
    'Auf diese Konten bucht die Abrechnung. Nach einer Änderung lassen sich gebuchte Monate umbuchen.',
    'Payroll posts to these accounts. After a change, months already posted can be moved over.',
  ],
  purpose: ['Zweck', 'Purpose'],
  accountName: ['Kontobezeichnung', 'Account name'],
});
