// How payment runs appear in the change log.

import { RETURN_REASONS } from '@kontor/domain/payments';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';

export const paymentRunSubject: ChangeSubject = {
  key: 'payment-run',
  label: wording('Zahlungslauf', 'Payment run'),
  right: 'payments:read',
  title: ['number'],
  fields: {
    executionDate: wording('Ausführung', 'Execution date'),
    total: { label: wording('Summe', 'Total'), type: 'money' },
    discount: { label: wording('Skonto', 'Discount'), type: 'money' },
    releasedAt: { label: wording('Freigegeben', 'Released'), type: 'moment' },
    cancelledAt: { label: wording('Storniert', 'Cancelled'), type: 'moment' },
  },
};

export const paymentSubject: ChangeSubject = {
  key: 'payment',
  label: wording('Zahlung', 'Payment'),
  right: 'payments:read',
  title: ['endToEndId'],
  fields: {
    remittanceText: wording('Verwendungszweck', 'Remittance text'),
    reference: wording('Zahlungsreferenz', 'Structured reference'),
    returnedOn: wording('Rückleitung', 'Returned'),
    returnReason: { label: wording('Grund', 'Reason'), choices: RETURN_REASONS },
  },
};
