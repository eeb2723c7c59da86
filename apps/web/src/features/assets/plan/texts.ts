import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('asset-plan', {
  plan: ['AfA-Plan', 'Depreciation plan'],
  chart: ['AfA und Buchwert je Jahr', 'Depreciation and book value by year'],
  book: ['Bereich', 'Book'],
  posted: ['{{book}} (wird gebucht)', '{{book}} (posted)'],
  incomplete: [
    'Der Plan erscheint, sobald Anschaffungskosten, Datum und Nutzungsdauer eingetragen sind.',
    'The plan appears as soon as cost, date and useful life are entered.',
  ],
  annual: ['Jahres-AfA', 'Annual amount'],
  valueOn: ['Buchwert {{date}}', 'Book value {{date}}'],
  remaining: ['Restdauer am Jahresende', 'Life left at year end'],
  yearsAndMonths: ['{{years}} J. {{months}} Mon.', '{{years}} y {{months}} m'],
  left: ['Abgang', 'Disposal'],
  result: ['Gewinn oder Verlust', 'Gain or loss'],
  fixed: ['{{year}} ✓', '{{year}} ✓'],
  year: ['Jahr', 'Year'],
  opening: ['Anfangswert', 'Opening value'],
  depreciation: ['AfA', 'Depreciation'],
  special: ['Sonder-AfA', 'Special'],
  bookValue: ['Buchwert', 'Book value'],
});
