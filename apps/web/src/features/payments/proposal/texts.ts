import type { Direction } from '@kontor/domain/payments';
import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('payment-proposal', {
  keyTick: ['Posten oder Partner an- oder abwählen', 'Tick or untick the item or partner'],
  keyMend: ['Zahlungsangaben ändern', 'Change the payment details'],
  keyRun: ['Den Lauf erstellen', 'Create the run'],
  dueBy: ['Fällig oder Skonto bis', 'Due or discount by'],
  template: ['Verwendungszweck', 'Remittance text'],
  usualText: ['Belege mit Beträgen', 'Vouchers with amounts'],
  speed: ['Art', 'Kind'],
  withoutMandate: ['Auch Kunden ohne Mandat', 'Customers without a mandate too'],
  chooseAll: ['Alle', 'All'],
  chooseNone: ['Keine', 'None'],
  chooseProposed: ['Wie vorgeschlagen', 'As proposed'],
  items: ['Offene Posten', 'Open items'],
  dueDate: ['Fällig', 'Due'],
  discountUntil: ['Skonto bis', 'Disc. until'],
  owed: ['Offen', 'Owed'],
  discount: ['Skonto', 'Discount'],
  toPay: ['Zahlbetrag', 'To pay'],
  edit: ['Zahlungsangaben zu {{what}} ändern', 'Change the payment details of {{what}}'],
  toSettings: ['Zu den SEPA-Einstellungen', 'Open the SEPA settings'],
  notPositive: [
    'Bei {{name}} bleibt nichts zu zahlen. Wählen Sie weitere Rechnungen oder weniger Gutschriften.',
    'Nothing is left to pay for {{name}}. Choose more invoices or fewer credit notes.',
  ],
  hold: ['Zur Prüfung vormerken', 'Hold for review'],
  submitForApproval: ['Zur Freigabe vorlegen', 'Submit for approval'],
  confirm: ['Datei erstellen und buchen', 'Create file and post'],
  effect: [
    'Kontor erstellt die Datei, bucht die Zahlungen und gleicht die Posten aus.',
    'Kontor creates the file, posts the payments and clears the items.',
  ],
  leftOut_one: [
    'Ein Posten hat ein Hindernis und bleibt offen.',
    'One item has an obstacle and stays open.',
  ],
  leftOut_other: [
    '{{count}} Posten haben ein Hindernis und bleiben offen.',
    '{{count}} items have an obstacle and stay open.',
  ],
  instruction: ['Zahlungsangaben zu {{number}}', 'Payment details of {{number}}'],
  instructions: ['Zahlungsangaben', 'Payment details'],
  bankAccount: ['Bankverbindung', 'Bank account'],
  usualAccount: ['die übliche des Partners', "the partner's usual one"],
  reference: ['Zahlungsreferenz', 'Structured reference'],
  referenceHint: [
    'Ersetzt den Verwendungszweck; der Posten wird für sich gezahlt.',
    'Replaces the remittance text; the item is paid by itself.',
  ],
  blocked: ['Zahlsperre', 'Payment block'],
});

const useTransferTexts = defineTexts('transfer-proposal', {
  title: ['Zahlungsvorschlag', 'Payment proposal'],
  hint: [
    'Pfeiltasten und Leertaste wählen Posten oder Lieferanten, F2 ändert ihre Zahlungsangaben, Strg+Enter erstellt den Lauf.',
    'The arrow keys and Space choose items or suppliers, F2 changes their payment details, Ctrl+Enter creates the run.',
  ],
  empty: [
    'Es ist nichts zu zahlen. Gebuchte Eingangsrechnungen erscheinen hier von selbst.',
    'There is nothing to pay. Purchase invoices appear here once they are entered.',
  ],
  executionDate: ['Ausführung am', 'Execution date'],
  choose: ['{{what}} zahlen', 'Pay {{what}}'],
  partnerOrItem: ['Lieferant und Beleg', 'Supplier and voucher'],
  create: ['Zahlungslauf erstellen', 'Create payment run'],
  question_one: [
    'Eine Überweisung über {{total}} € am {{date}} von „{{bank}}“.',
    'One transfer of €{{total}} on {{date}} from “{{bank}}”.',
  ],
  question_other: [
    '{{count}} Überweisungen über zusammen {{total}} € am {{date}} von „{{bank}}“.',
    '{{count}} transfers totalling €{{total}} on {{date}} from “{{bank}}”.',
  ],
});

const useDebitTexts: typeof useTransferTexts = defineTexts('debit-proposal', {
  title: ['Lastschriften', 'Direct debits'],
  hint: [
    'Pfeiltasten und Leertaste wählen Posten oder Kunden, F2 ändert Mandat und Zahlungsangaben, Strg+Enter erstellt den Lauf.',
    'The arrow keys and Space choose items or customers, F2 changes mandate and payment details, Ctrl+Enter creates the run.',
  ],
  empty: [
    'Es ist nichts einzuziehen. Hier erscheinen die offenen Rechnungen der Kunden, die ein Mandat haben.',
    'There is nothing to collect. The open invoices of customers with a mandate appear here.',
  ],
  executionDate: ['Einzug am', 'Collection date'],
  choose: ['{{what}} einziehen', 'Collect {{what}}'],
  partnerOrItem: ['Kunde und Beleg', 'Customer and voucher'],
  create: ['Lastschriftlauf erstellen', 'Create debit run'],
  question_one: [
    'Eine Lastschrift über {{total}} € am {{date}} auf „{{bank}}“.',
    'One debit of €{{total}} on {{date}} to “{{bank}}”.',
  ],
  question_other: [
    '{{count}} Lastschriften über zusammen {{total}} € am {{date}} auf „{{bank}}“.',
    '{{count}} debits totalling €{{total}} on {{date}} to “{{bank}}”.',
  ],
});

export function useDirectionTexts(direction: Direction): ReturnType<typeof useTransferTexts> {
  return { transfer: useTransferTexts(), debit: useDebitTexts() }[direction];
}
