// These do not belong to a month. They show what is due today, and only if something is.

import { addDays } from '@kontor/domain/calendar';
import { formatMoney } from '@kontor/domain/money';
import { inEachLanguage, wording } from '@kontor/domain/wording';
import { countDueReminders } from '#modules/ledger';
import { dateColumn, readDate, readMoney } from '#platform/database';
import { screenLink, type Contributor } from '../contributor.ts';

const REMINDERS_COUNTED = 20;

export const supplierPayments: Contributor = {
  right: 'payments:read',
  async steps({ db, companyId, today }) {
    const { _sum, _min } = await db.openItem.aggregate({
      where: {
        companyId,
        keptOn: { kind: 'supplier' },
        openAmount: { lt: 0 },
        reservedBy: null,
        dueDate: { lte: dateColumn(addDays(today, 7)) },
      },
      _sum: { openAmount: true },
      _min: { dueDate: true },
    });
    if (!_sum.openAmount || !_min.dueDate) return [];
    const owed = readMoney(_sum.openAmount).negated();
    return [
      {
        key: 'supplier-payments',
        title: wording('Lieferanten zahlen', 'Pay the suppliers'),
        detail: wording(
          `${formatMoney(owed, 'de')} binnen einer Woche fällig`,
          `${formatMoney(owed, 'en')} due within a week`,
        ),
        state: 'open',
        dueDate: readDate(_min.dueDate),
        link: screenLink('payment-proposal'),
      },
    ];
  },
};

export const waitingRuns: Contributor = {
  right: 'payments:read',
  async steps({ db, companyId }) {
    const where = { companyId, releasedAt: null, cancelledAt: null };
    const runs = await db.paymentRun.findMany({ where, orderBy: { number: 'asc' } });
    return runs.map(({ id, number, total, executionDate }) => ({
      key: `payment-run-${number}`,
      title: wording(`Zahlungslauf ${number} freigeben`, `Release payment run ${number}`),
      detail: inEachLanguage((language) => formatMoney(readMoney(total), language)),
      state: 'open',
      dueDate: readDate(executionDate),
      link: { target: 'payment-run', key: id },
    }));
  },
};

export const reminders: Contributor = {
  right: 'payments:read',
  async steps(context) {
    const due = await countDueReminders(context, context.today, REMINDERS_COUNTED);
    if (due === 0) return [];
    return [
      {
        key: 'reminders',
        title: wording('Kunden mahnen', 'Remind the customers'),
        detail:
          due < REMINDERS_COUNTED
            ? wording(`Fällige Mahnungen: ${due}`, `Reminders due: ${due}`)
            : wording(`Fällige Mahnungen: ${due} oder mehr`, `Reminders due: ${due} or more`),
        state: 'open',
        link: screenLink('dunning'),
      },
    ];
  },
};
