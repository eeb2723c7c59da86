import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('dunning-settings', {
  title: ['Einstellungen des Mahnwesens', 'Dunning settings'],
  level: ['Stufe {{level}}', 'Level {{level}}'],
  daysAfterDue: ['Tage nach Fälligkeit', 'Days after the due date'],
  daysAfterLetter: ['Tage nach dem letzten Brief', 'Days after the last letter'],
  fee: ['Mahnspesen', 'Fee'],
  interest: ['Mit Zinsen', 'With interest'],
  wording: ['Eigener Wortlaut', 'Own wording'],
  heading: ['Betreff', 'Subject'],
  opening: ['Text nach der Anrede', 'Text after the salutation'],
  addLevel: ['Stufe hinzufügen', 'Add a level'],
  removeLevel: ['Letzte Stufe entfernen', 'Remove the last level'],
  rates: ['Verzugszinsen', 'Interest on arrears'],
  ratesAT: [
    'Unternehmer schulden 9,2 Punkte über dem Basiszinssatz des Halbjahrs (§ 456 UGB), Verbraucher 4 % (§ 1000 ABGB).',
    "Businesses owe 9.2 points above the half-year's base rate (§ 456 UGB), consumers 4 % (§ 1000 ABGB).",
  ],
  ratesDE: [
    'Unternehmer schulden 9 Punkte über dem Basiszinssatz, Verbraucher 5 Punkte (§ 288 BGB).',
    'Businesses owe 9 points above the base rate, consumers 5 points (§ 288 BGB).',
  ],
  from: ['Gültig ab', 'Valid from'],
  percent: ['Prozent im Jahr', 'Per cent a year'],
  addRate: ['Zinssatz hinzufügen', 'Add a rate'],
  letters: ['Briefe und Buchung', 'Letters and posting'],
  minimum: ['Mindestbetrag', 'Minimum amount'],
  paymentDays: ['Zahlungsfrist in Tagen', 'Days to pay'],
  postCharges: [
    'Spesen und Zinsen auf das Kundenkonto buchen',
    "Post fees and interest to the customer's account",
  ],
  feeAccount: ['Konto für Mahnspesen', 'Account for fees'],
  interestAccount: ['Konto für Verzugszinsen', 'Account for interest'],
});
