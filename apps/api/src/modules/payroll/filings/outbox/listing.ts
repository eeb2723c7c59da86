// How the outbox appears in the change log.

import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';

const WITHDRAWN = wording('Zurückgenommen', 'Withdrawn');

export const outboxSubjects: ChangeSubject[] = [
  {
    key: 'outbox-file',
    label: wording('Meldedatei', 'Report file'),
    right: 'payroll-all:read',
    async title({ db }, ids) {
      const files = await db.file.findMany({
        where: { id: { in: ids } },
        select: { id: true, name: true },
      });
      return new Map(files.map(({ id, name }) => [id, name]));
    },
    fields: {
      test: wording('Testdaten', 'Test data'),
      sentOn: wording('Gesendet am', 'Sent on'),
      protocolNumber: wording('Protokollnummer', 'Protocol number'),
      withdrawn: WITHDRAWN,
    },
  },
  {
    key: 'filed-report',
    label: wording('Meldung', 'Report'),
    right: 'payroll-all:read',
    title: ['name'],
    fields: { period: wording('Betrifft', 'For'), withdrawn: WITHDRAWN },
  },
];
