import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('batches', {
  title: ['Stapel', 'Batches'],
  hint: [
    'Belege warten in einem Stapel, bis er festgeschrieben wird. Bis dahin lassen sie sich verwerfen.',
    'Vouchers wait in a batch until it is closed. Until then they can be discarded.',
  ],
  empty: [
    'Der erste Stapel entsteht von selbst, sobald Sie buchen oder importieren.',
    'The first batch starts by itself once you enter or import a voucher.',
  ],
  new: ['Neuer Stapel', 'New batch'],
  batch: ['Stapel', 'Batch'],
  state: ['Stand', 'State'],
  open: ['offen', 'open'],
  closed: ['festgeschrieben', 'closed'],
  createdBy: ['Angelegt von', 'Made by'],
  createdAt: ['Angelegt', 'Made'],
  closedAt: ['Festgeschrieben', 'Closed'],
  vouchers: ['Belege', 'Vouchers'],
  origin: ['Herkunft', 'Origin'],
  toRun: ['Zum Lauf', 'To the run'],
  enter: ['Hier buchen', 'Enter here'],
  close: ['Festschreiben', 'Close batch'],
  closeQuestion_one: [
    'Der Beleg erhält seine Journalnummer und lässt sich danach nur noch stornieren.',
    'The voucher gets its journal number and can then only be reversed.',
  ],
  closeQuestion_other: [
    'Die {{count}} Belege erhalten ihre Journalnummern und lassen sich danach nur noch stornieren.',
    'The {{count}} vouchers get their journal numbers and can then only be reversed.',
  ],
  closeAll: ['Bis {{month}} festschreiben', 'Close up to {{month}}'],
  closeAllQuestion: [
    'Jeder Stapel mit Belegen bis Ende {{month}} wird als Ganzes festgeschrieben, auch die anderer Benutzer. Danach lassen sich die Belege nur noch stornieren.',
    "Every batch with vouchers up to the end of {{month}} is closed as a whole, other users' too. After that, the vouchers can only be reversed.",
  ],
  closing: ['Wird festgeschrieben', 'Closing'],
  closedAs: [
    'Festgeschrieben als Journal {{first}} bis {{last}}.',
    'Closed as journal numbers {{first}} to {{last}}.',
  ],
  discard: ['Stapel verwerfen', 'Discard batch'],
  discarding: ['Wird verworfen', 'Discarding'],
  discardQuestion: [
    'Der Stapel „{{name}}“ wird mit allen Belegen gelöscht.',
    'The batch “{{name}}” will be deleted with all its vouchers.',
  ],
  log: ['Erfassungsprotokoll', 'Entry log'],
  redate: ['Datum ändern', 'Change dates'],
  redateHint: [
    'Ein leeres Datum bleibt, wie es ist. Fälligkeiten wandern mit dem Belegdatum.',
    "An empty date stays as it is. Due dates move with the voucher's date.",
  ],
  redated_one: ['{{count}} Beleg geändert.', '{{count}} voucher changed.'],
  redated_other: ['{{count}} Belege geändert.', '{{count}} vouchers changed.'],
  fromPosition: ['Von Position', 'From position'],
  toPosition: ['Bis Position', 'To position'],
  date: ['Neues Belegdatum', 'New voucher date'],
  postingDate: ['Neues Buchungsdatum', 'New posting date'],
  noVouchers: ['Dieser Stapel ist leer.', 'This batch is empty.'],
});
