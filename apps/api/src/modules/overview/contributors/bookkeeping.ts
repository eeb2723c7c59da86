import { lastDayOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { dateColumn } from '#platform/database';
import { screenLink, type Contributor, type Step } from '../contributor.ts';

export const inbox: Contributor = {
  right: 'ledger:read',
  async steps({ db, companyId }, month) {
    const nextDate = { lte: dateColumn(lastDayOf(month)) };
    const receipts = await db.receipt.count({ where: { companyId, voucherId: null } });
    const recurring = await db.template.count({ where: { companyId, nextDate } });
    const receiptStep: Step = {
      key: 'receipts',
      title: wording('Belegeingang buchen', 'Enter the receipts'),
      detail: wording(`Im Eingang: ${receipts}`, `In the inbox: ${receipts}`),
      state: 'open',
      link: screenLink('entry'),
    };
    const recurringStep: Step = {
      key: 'recurring',
      title: wording('Wiederkehrendes buchen', 'Post the recurring entries'),
      detail: wording(`Fällige Vorlagen: ${recurring}`, `Templates due: ${recurring}`),
      state: 'open',
      link: screenLink('templates'),
    };
    return [...(receipts > 0 ? [receiptStep] : []), ...(recurring > 0 ? [recurringStep] : [])];
  },
};

export const batches: Contributor = {
  right: 'ledger:read',
  needsVouchers: true,
  async steps({ db, companyId }, month) {
    const postingDate = { lte: dateColumn(lastDayOf(month)) };
    const vouchers = { some: { companyId, journalNumber: null, postingDate } };
    const open = await db.batch.count({ where: { companyId, closedAt: null, vouchers } });
    return [
      {
        key: 'batches',
        title: wording('Stapel festschreiben', 'Close the batches'),
        detail:
          open > 0
            ? wording(`Offene Stapel: ${open}`, `Open batches: ${open}`)
            : wording('Alle Belege sind festgeschrieben', 'Every voucher is closed'),
        state: open > 0 ? 'open' : 'done',
        link: screenLink('batches'),
      },
    ];
  },
};

export const periodLock: Contributor = {
  right: 'periods:write',
  needsVouchers: true,
  async steps({ db, companyId, today }, month) {
    const isLocked = (await db.periodLock.count({ where: { companyId, month } })) > 0;
    const unlocked = today > lastDayOf(month) ? 'open' : 'waiting';
    return [
      {
        key: 'period-lock',
        title: wording('Monat sperren', 'Lock the month'),
        detail: isLocked
          ? wording('Gesperrt', 'Locked')
          : wording('Danach ändert sich nichts mehr', 'After that, nothing changes any more'),
        state: isLocked ? 'done' : unlocked,
        link: screenLink('periods'),
      },
    ];
  },
};
