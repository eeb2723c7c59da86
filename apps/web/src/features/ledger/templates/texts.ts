import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('templates', {
  title: ['Vorlagen und Dauerbuchungen', 'Templates and recurring vouchers'],
  hint: [
    'Beim Buchen holt F4 eine Vorlage. Eine mit Termin wird dort vorgeschlagen, sobald sie fällig ist.',
    'In voucher entry, F4 fetches a template. One with a date is proposed there once it is due.',
  ],
  empty: [
    'Legen Sie an, was oft gleich gebucht wird, etwa die Miete.',
    'Add what is often posted alike, such as the rent.',
  ],
  new: ['Neue Vorlage', 'New template'],
  keyword: ['Stichwort', 'Keyword'],
  type: ['Belegart', 'Type'],
  number: ['Belegnummer', 'Number'],
  contraAccount: ['Gegenkonto', 'Contra account'],
  split: ['geteilt', 'split'],
  taxCode: ['Steuercode', 'Tax code'],
  costCentre: ['Kostenstelle', 'Cost centre'],
  costObject: ['Kostenträger', 'Cost object'],
  monthHint: [
    '{Monat} wird in Nummer und Text zum Monat',
    'In number and text, {month} becomes the month',
  ],
  nextDate: ['Nächster Termin', 'Next due'],
  everyMonths: ['Alle … Monate', 'Every … months'],
  lastDate: ['Längstens bis', 'Until'],
  texts: ['Standardtexte', 'Standard texts'],
  textsHint: [
    'Beim Buchen holt #1 im Text den Standardtext 1.',
    'In voucher entry, #1 in the text fetches standard text 1.',
  ],
  noTexts: ['Legen Sie Texte an, die Sie oft schreiben.', 'Add texts that you often type.'],
  newText: ['Neuer Standardtext', 'New standard text'],
  code: ['Kürzel', 'Code'],
});
