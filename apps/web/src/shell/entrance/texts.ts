import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('entrance', {
  signIn: ['Anmelden', 'Sign in'],
  signOut: ['Abmelden', 'Sign out'],
  expired: [
    'Ihre Anmeldung ist abgelaufen. Was Sie eingegeben haben, bleibt erhalten.',
    'Your sign-in has expired. What you have typed is kept.',
  ],
  password: ['Passwort', 'Password'],
  code: ['Code aus der App', 'Code from the app'],
  passwordRule: ['Mindestens zehn Zeichen', 'At least ten characters'],
  setUp: ['Kontor einrichten', 'Set up Kontor'],
  setUpHint: [
    'Legen Sie das erste Benutzerkonto an. Es administriert diese Installation.',
    'Create the first user. That user administers this installation.',
  ],
  setUpCode: ['Einrichtungscode', 'Set-up code'],
  setUpCodeHint: ['Kontor hat ihn beim Start ausgegeben.', 'Kontor printed it when it started.'],
  continue: ['Weiter', 'Continue'],
  newCompany: ['Neue Firma', 'New company'],
  companyName: ['Firmenname', 'Company name'],
  chart: ['Land und Kontenrahmen', 'Country and chart of accounts'],
  EKR: ['Österreich · EKR', 'Austria · EKR'],
  SKR03: ['Deutschland · SKR03', 'Germany · SKR03'],
  SKR04: ['Deutschland · SKR04', 'Germany · SKR04'],
  fiscalYearStart: ['Beginn des Wirtschaftsjahres', 'Start of the fiscal year'],
  createCompany: ['Firma anlegen', 'Create company'],
  or: ['oder erst einmal umsehen', 'or look around first'],
  sampleHint: [
    'Die Musterfirma ist eine erfundene Tischlerei mit Belegen, Anlagen und Gehältern.',
    'The sample company is an invented joinery with vouchers, assets and salaries.',
  ],
  createSample: ['Musterfirma anlegen', 'Create the sample company'],
  creatingSample: ['Die Musterfirma entsteht', 'Making the sample company'],
  back: ['Zurück', 'Back'],
  noCompany: ['Noch keine Firma', 'No company yet'],
  noCompanyHint: [
    'Sie haben noch in keiner Firma eine Rolle. Wenden Sie sich an die Administration.',
    'You have no role in any company yet. Ask an administrator.',
  ],
});
