import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payroll-settings', {
  setUp: ['Personalverrechnung einrichten', 'Set up payroll'],
  setUpHint: [
    'Zum Abrechnen genügt das Bundesland. Lohnarten und Konten legt Kontor an; alles lässt sich später ändern.',
    'The state is all that settling needs. Kontor adds the wage types and accounts; everything can be changed later.',
  ],
  setUpNow: ['Einrichten', 'Set up'],
  establishment: ['Betrieb', 'Establishment'],
  stateHint: [
    'Der Arbeitsort bestimmt DZ und ÖGK-Landesstelle.',
    'The place of work decides DZ and the insurer’s office.',
  ],
  choose: ['Bitte wählen', 'Please choose'],
  forMbgm: ['Erst für die mBGM nötig', 'Needed only for the mBGM'],
  testHint: [
    'Das Dateiformat hat den ELDA-Kundentest nicht durchlaufen. Senden Sie zuerst Testdaten.',
    'The file layout has not passed ELDA’s customer test. Send test data first.',
  ],
  asCompany: ['Wie die Firma', 'As the company'],
  wageTypes: ['Lohnarten', 'Wage types'],
  newWageType: ['Neue Lohnart', 'New wage type'],
  wageTypeName: ['Bezeichnung', 'Name'],
  byGroup: ['nach Gruppe', 'by group'],
  inactive: ['{{name}} (inaktiv)', '{{name}} (inactive)'],
  accountHint: [
    'Leer: das Lohn- oder Gehaltskonto der Beschäftigtengruppe. Sachbezüge werden nicht gebucht.',
    'Empty: the wage or salary account of the employee’s group. Benefits in kind are not posted.',
  ],
  accounts: ['Kontierung', 'Posting accounts'],
  accountsHint: [
    'Auf diese Konten bucht die Abrechnung. Nach einer Änderung lassen sich gebuchte Monate umbuchen.',
    'Payroll posts to these accounts. After a change, months already posted can be moved over.',
  ],
  purpose: ['Zweck', 'Purpose'],
  accountName: ['Kontobezeichnung', 'Account name'],
});
