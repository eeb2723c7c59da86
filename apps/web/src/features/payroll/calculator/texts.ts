import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('gross-net', {
  title: ['Brutto-Netto-Rechner', 'Gross to net'],
  hint: [
    'Zwölf Monate durch dieselbe Berechnung wie eine Abrechnung, ohne e-card-Entgelt. Jeder Betrag öffnet seine Berechnung.',
    'Twelve months through the same calculation as a settlement, without the e-card fee. Each amount opens its calculation.',
  ],
  given: ['Gegeben ist', 'Amount is'],
  monthlyGross: ['Brutto', 'Gross'],
  net: ['Netto', 'Net'],
  amount: ['Betrag im Monat', 'Amount a month'],
  year: ['Jahr', 'Year'],
  state: ['Bundesland', 'State'],
  apprentice: ['Lehrling', 'Apprentice'],
  marginal: ['Geringfügig', 'Marginal'],
  specialPayments: [
    '13. und 14. Bezug im Juni und November',
    '13th and 14th pay in June and November',
  ],
  under18: ['Kinder unter 18', 'Minor children'],
  from18: ['Kinder ab 18', 'Adult children'],
  none: ['Keines', 'None'],
  km: ['km', 'km'],
  days: ['Tage', 'Days'],
  startedFrom2027: ['Dienstverhältnis ab 2027 begonnen', 'Employment began in 2027 or later'],
  result: ['Ergebnis', 'Result'],
  regular: ['Laufend', 'Regular'],
  special: ['{{number}}. Bezug', '{{number}}th pay'],
  empty: ['Geben Sie einen Betrag ein.', 'Enter an amount.'],
});
