import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('access', {
  members: ['Berechtigungen', 'Roles'],
  membersHint: [
    'Wer in dieser Firma arbeitet. Wer die Installation administriert, hat überall alle Rechte.',
    'Who works in this company. Administrators of the installation have all rights everywhere.',
  ],
  noMembers: [
    'Legen Sie einen Benutzer an und geben Sie ihm hier eine Rolle.',
    'Create a user, then give them a role here.',
  ],
  newMember: ['Rolle vergeben', 'Give a role'],
  role: ['Rolle', 'Role'],
  administrator: ['Darf alles, auch Rollen vergeben.', 'May do everything, giving roles included.'],
  accountant: [
    'Darf alles außer Rollen vergeben, also auch Perioden sperren und Gehälter sehen.',
    'May do everything but give roles, so also lock periods and see salaries.',
  ],
  bookkeeper: [
    'Bucht, zahlt und führt die Anlagen. Sieht keine Personaldaten.',
    'Posts, pays and keeps the assets. Sees no payroll data about persons.',
  ],
  'bookkeeping-assistant': [
    'Bucht in eigene Stapel und ändert keine fremden. Keine Zahlungsläufe, keine Anlagen.',
    "Posts in batches of their own and changes nobody else's. No payment runs, no assets.",
  ],
  'payroll-assistant': [
    'Rechnet die Personen ab, deren Berechtigungsprofil es erlaubt. Keine Bank- und ELDA-Dateien.',
    'Settles the people whose access profile allows it. No bank or ELDA files.',
  ],
  'payroll-clerk': [
    'Rechnet Löhne und Gehälter ab. Sieht die Buchhaltung nicht.',
    'Settles wages and salaries. Does not see the ledger.',
  ],
  auditor: ['Liest alles und ändert nichts.', 'Reads everything and changes nothing.'],
  users: ['Benutzer der Installation', "The installation's users"],
  usersHint: [
    'Wer sich anmelden kann. Die Rollen vergeben Sie in jeder Firma unter „Berechtigungen“.',
    'Who can sign in. Give roles in each company under “Roles”.',
  ],
  newUser: ['Neuer Benutzer', 'New user'],
  password: ['Passwort', 'Password'],
  newPassword: ['Neues Passwort', 'New password'],
  currentPassword: ['Bisheriges Passwort', 'Current password'],
  passwordRule: ['Mindestens zehn Zeichen', 'At least ten characters'],
  changePassword: ['Passwort ändern', 'Change password'],
  passwordChanged: ['Das Passwort ist geändert.', 'The password is changed.'],
  isAdministrator: ['Administriert die Installation', 'Administers the installation'],
  active: ['Darf sich anmelden', 'May sign in'],
  profile: ['Passwort und API-Tokens', 'Password and API tokens'],
  secondFactor: ['Zweiter Faktor', 'Second factor'],
  secondFactorOff: [
    'Mit einem zweiten Faktor braucht die Anmeldung zusätzlich einen Code aus einer Authenticator-App.',
    'With a second factor, signing in also needs a code from an authenticator app.',
  ],
  secondFactorOn: [
    'Die Anmeldung braucht den Code aus Ihrer App.',
    'Signing in needs the code from your app.',
  ],
  yourPassword: ['Ihr Passwort', 'Your password'],
  setUp: ['Einrichten', 'Set up'],
  turnOn: ['Einschalten', 'Turn on'],
  turnOff: ['Ausschalten', 'Turn off'],
  qrCode: ['QR-Code für die App', 'QR code for the app'],
  scan: [
    'Scannen Sie das Bild mit der App, oder tippen Sie dort diesen Schlüssel ein:',
    'Scan the picture with the app, or type this key there:',
  ],
  code: ['Code aus der App', 'Code from the app'],
  sessions: ['Anmeldungen', 'Sign-ins'],
  since: ['Seit', 'Since'],
  address: ['Netzwerkadresse', 'Network address'],
  thisOne: ['Diese', 'This one'],
  end: ['Beenden', 'End'],
  tokens: ['API-Tokens', 'API tokens'],
  noTokens: [
    'Mit einem Token darf ein Skript über die API alles, was Sie dürfen.',
    'With a token, a script can do through the API whatever you may do.',
  ],
  tokenName: ['Wofür', 'What for'],
  validDays: ['Gültig für Tage', 'Valid for days'],
  createToken: ['Token erzeugen', 'Create token'],
  tokenShownOnce: [
    'Kopieren Sie das Token jetzt; es wird nur dieses eine Mal angezeigt.',
    'Copy the token now; it is shown this once only.',
  ],
  expires: ['Gültig bis', 'Valid until'],
  revoke: ['Widerrufen', 'Revoke'],
  revokeQuestion: [
    'Skripte mit dem Token „{{name}}“ verlieren sofort den Zugriff.',
    'Scripts with the token “{{name}}” lose access at once.',
  ],
});
