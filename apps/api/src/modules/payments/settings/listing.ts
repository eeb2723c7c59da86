// How the settings appear in the change log.

import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';

export const settingsSubjects: ChangeSubject[] = [
  {
    key: 'payment-settings',
    label: wording('SEPA-Einstellungen', 'SEPA settings'),
    right: 'payments:read',
    title: ['creditorId'],
    fields: {
      creditorId: wording('Gläubiger-ID', 'Creditor identifier'),
      noticeDays: wording('Frist der Vorabinformation', 'Days of pre-notification'),
      customersInformed: wording('Kunden werden informiert', 'Customers are informed'),
      needsApproval: wording('Freigabe durch zweite Person', 'Release by a second person'),
    },
  },
  {
    key: 'bank-terms',
    label: wording('Vereinbarung mit der Hausbank', 'Terms of an own bank'),
    right: 'payments:read',
    async title({ db }, ids) {
      const banks = await db.bank.findMany({ where: { id: { in: ids } } });
      return new Map(banks.map(({ id, name }) => [id, name]));
    },
    fields: {
      olderFormat: wording('Älteres Dateiformat', 'Older file format'),
      leadDays: wording('Vorlauftage', 'Lead days'),
      collects: wording('Inkassovereinbarung', 'Collection agreement'),
    },
  },
  {
    key: 'remittance-template',
    label: wording('Vorlage für den Verwendungszweck', 'Remittance template'),
    right: 'payments:read',
    title: ['name'],
    fields: {
      name: wording('Bezeichnung', 'Name'),
      heading: wording('Einleitung', 'Heading'),
      itemText: wording('Text je Beleg', 'Text for each item'),
      mostItems: wording('Höchstzahl der Belege', 'Most items'),
      reference: wording('Zahlungsreferenz', 'Structured reference'),
    },
  },
];
