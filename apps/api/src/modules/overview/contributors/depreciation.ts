import { formatMonth } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { screenLink, type Contributor } from '../contributor.ts';

export const depreciation: Contributor = {
  right: 'assets:read',
  async steps({ db, companyId }, month) {
    if (!(await db.asset.findFirst({ where: { companyId }, select: { id: true } }))) return [];
    const where = { companyId, undoneAt: null, kind: { not: 'imputed' } };
    const latest = (await db.depreciationRun.findFirst({ where, orderBy: { month: 'desc' } }))
      ?.month;
    return [
      {
        key: 'depreciation',
        title: wording('AfA buchen', 'Post the depreciation'),
        detail: latest
          ? wording(
              `Gebucht bis ${formatMonth(latest, 'de')}`,
              `Posted up to ${formatMonth(latest, 'en')}`,
            )
          : wording('Noch kein AfA-Lauf', 'No depreciation run yet'),
        state: latest && latest >= month ? 'done' : 'open',
        link: screenLink('depreciation-runs'),
      },
    ];
  },
};
