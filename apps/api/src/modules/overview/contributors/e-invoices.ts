import { wording } from '@kontor/domain/wording';
import { countWaitingInvoices } from '#modules/exchange';
import { screenLink, type Contributor } from '../contributor.ts';

export const eInvoices: Contributor = {
  right: 'ledger:read',
  async steps(context) {
    const waiting = await countWaitingInvoices(context);
    if (waiting === 0) return [];
    return [
      {
        key: 'e-invoices',
        title: wording('E-Rechnungen buchen', 'Book the e-invoices'),
        detail: wording(`Im Eingang: ${waiting}`, `Waiting: ${waiting}`),
        state: 'open',
        link: screenLink('e-invoices'),
      },
    ];
  },
};
