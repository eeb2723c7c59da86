import { MAX_PAGE_SIZE } from '@kontor/contracts/endpoint';
import type { AuditTable } from '@kontor/formats/audit';
import type { Cell } from '@kontor/formats/tables';
import { listChanges, type ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';

const ACTIONS = { created: 'Angelegt', changed: 'Geändert', deleted: 'Gelöscht' };
const HEADINGS = ['Zeitpunkt (UTC)', 'Benutzer', 'Bereich', 'Datensatz', 'Aktion'];
const FIELD_HEADINGS = ['Feld', 'Vorher', 'Nachher'];

/** The whole log, since a period's records may have been changed long after it. */
export function changeTable(context: Context, subjects: readonly ChangeSubject[]): AuditTable {
  const visible = subjects.filter(({ right }) => context.rights.includes(right));
  const filter = { companyId: context.companyId, key: undefined };

  async function* pages(): AsyncIterable<Cell[][]> {
    let cursor: string | undefined;
    do {
      const page = await listChanges(context, visible, filter, { cursor, limit: MAX_PAGE_SIZE });
      yield page.items.flatMap(({ at, user, subjectLabel, title, action, fields }) => {
        const head = [at, user, subjectLabel, title, ACTIONS[action]];
        const rows = fields.map(({ label, before, after }) => [...head, label, before, after]);
        return rows.length > 0 ? rows : [head];
      });
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
  }

  return {
    name: 'Aenderungen',
    description: 'Änderungsprotokoll, eine Zeile je Feld',
    columns: [...HEADINGS, ...FIELD_HEADINGS].map((name) => ({ name, type: 'text' })),
    pages: pages(),
  };
}
