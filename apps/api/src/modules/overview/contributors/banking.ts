import { lastDayOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { dateColumn } from '#platform/database';
import { screenLink, type Contributor } from '../contributor.ts';

export const bankLines: Contributor = {
  right: 'payments:read',
  async steps({ db, companyId }, month) {
    if (!(await db.bankStatement.findFirst({ where: { companyId } }))) return [];
    const open = await db.bankLine.count({
      where: { companyId, state: 'open', bookingDate: { lte: dateColumn(lastDayOf(month)) } },
    });
    return [
      {
        key: 'bank-lines',
        title: wording('Bankumsätze zuordnen', 'Match the bank lines'),
        detail:
          open > 0
            ? wording(`Offene Umsätze: ${open}`, `Lines not booked yet: ${open}`)
            : wording('Alle importierten sind gebucht', 'All imported ones are booked'),
        state: open > 0 ? 'open' : 'done',
        link: screenLink('bank-lines'),
      },
    ];
  },
};
