import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('frame', {
  company: ['Firma wechseln', 'Switch company'],
  newCompany: ['Neue Firma', 'New company'],
  period: ['Periode', 'Period'],
  find: ['Suchen', 'Find'],
  findKey: ['Strg K', 'Ctrl K'],
  findHint: [
    'Seite, Konto, Partner, Beleg, Anlage oder Person',
    'Screen, account, partner, voucher, asset or person',
  ],
  report: ['Auswertung', 'Report'],
  profile: ['Passwort und API-Tokens', 'Password and API tokens'],
  users: ['Benutzer der Installation', "The installation's users"],
  apiDocs: ['API-Dokumentation', 'API reference'],
  otherLanguage: ['English', 'Deutsch'],
  dark: ['Dunkle Darstellung', 'Dark appearance'],
  light: ['Helle Darstellung', 'Light appearance'],
  signOut: ['Abmelden', 'Sign out'],
});
