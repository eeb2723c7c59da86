import { wording } from '@kontor/domain/wording';
import { findDueOnPersons } from '#modules/payroll';
import type { Contributor } from '../contributor.ts';

export const insuredPersons: Contributor = {
  right: 'payroll-all:read',
  async steps(context, month) {
    const { db, companyId } = context;
    if ((await db.establishment.count({ where: { companyId } })) === 0) return [];
    const dates = (await findDueOnPersons(context)).map(({ dueOn }) => dueOn).sort();
    if (dates.length === 0) return [];
    return [
      {
        key: 'insured-persons',
        title: wording('An- und Abmeldungen', 'Registrations and deregistrations'),
        detail: wording(`${dates.length} zu melden`, `${dates.length} to report`),
        state: 'open',
        dueDate: dates[0],
        link: { target: 'outbox', key: month },
      },
    ];
  },
};
