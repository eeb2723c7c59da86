import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('home', {
  firstSteps: ['Erste Schritte', 'First steps'],
  checklist: ['Zu tun für {{month}}', 'To do for {{month}}'],
  nothingToDo: ['Für diesen Monat steht nichts an.', 'There is nothing to do for this month.'],
  asOf: [
    'Stand Ende {{month}}, auch mit noch nicht festgeschriebenen Belegen',
    'As at the end of {{month}}, including vouchers that are not closed yet',
  ],
  chart: ['Erträge und Aufwand', 'Revenue and expenses'],
  revenue: ['Erträge', 'Revenue'],
  expenses: ['Aufwand', 'Expenses'],
  open: ['Offen', 'Open'],
  overdue: ['Überfällig', 'Overdue'],
  waiting: ['Noch nicht möglich', 'Not possible yet'],
  done: ['Erledigt', 'Done'],
  dueBy: ['bis {{date}}', 'by {{date}}'],
  dueSince: ['seit {{date}}', 'since {{date}}'],
});
