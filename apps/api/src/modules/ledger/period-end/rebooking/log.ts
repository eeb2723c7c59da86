import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { id } from '@kontor/contracts/endpoint';
import { REBOOKING_CASE_LABELS, type RebookingRow } from '@kontor/contracts/ledger';
import { formatMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import type { RebookingRun } from '#prisma';
import { LABELS, sheetLink } from '../../reports/vocabulary.ts';
import { logOf } from './run.ts';

type LogRow = Partial<RebookingRow> &
  Pick<RebookingRow, 'serviceMonth' | 'case' | 'debit' | 'credit'>;

const DETAILS = ['postingMonth', 'account', 'name', 'costCentre', 'costObject'];
const UNDONE = wording('Dieser Lauf ist zurückgenommen.', 'This run has been undone.');

export const rebookingLog = defineReport({
  key: 'rebooking-log',
  title: wording('Umbuchungsprotokoll', 'Rebooking log'),
  description: wording(
    'Was ein Lauf laut Leistungsdatum umgebucht hat und was nicht; ohne Auswahl der letzte',
    'What a run has rebooked by service date and what it could not; by default the latest',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: {
    run: parameter.record(id),
    show: parameter.choice(wording('Protokoll', 'Log'), {
      details: wording('Leistungsprotokoll, einzeln', 'Service log in detail'),
      totals: wording('Leistungsprotokoll, Summen', 'Service log, totals'),
      errors: wording('Fehlerprotokoll', 'Error log'),
    }),
  },
  async rows(context, { run: runId, show }) {
    const { language } = context;
    const run = await findRun(context, runId);
    const log = (run ? logOf(run) : []).filter(
      ({ problem }) => (show === 'errors') === Boolean(problem),
    );
    const rows: LogRow[] = show === 'totals' ? totalsOf(log) : log;
    return rows.map((row) => ({
      ...row,
      group: show === 'details' ? formatMonth(row.serviceMonth, language) : '',
      case: REBOOKING_CASE_LABELS[row.case][language],
      problem: row.problem?.detail,
    }));
  },
  group: ({ group }) => group,
  columns: {
    serviceMonth: { label: wording('Leistung', 'Service'), type: 'month' },
    postingMonth: { label: wording('Gebucht', 'Posted'), type: 'month' },
    account: {
      label: LABELS.account,
      type: 'text',
      width: 7,
      link: ({ account, postingMonth: month }) =>
        month ? sheetLink(account, { from: month, to: month }) : undefined,
    },
    name: { label: LABELS.name, type: 'text' },
    costCentre: { label: DIMENSION_LABELS.costCentre, type: 'text', width: 12 },
    costObject: { label: DIMENSION_LABELS.costObject, type: 'text', width: 12 },
    case: { label: wording('Fall', 'Case'), type: 'text', width: 20 },
    debit: { label: LABELS.debit, type: 'money', width: 11, total: true },
    credit: { label: LABELS.credit, type: 'money', width: 11, total: true },
    problem: { label: wording('Fehler', 'Error'), type: 'text', width: 60 },
  },
  async headings(_context, { show }) {
    const hidden = {
      details: ['problem'],
      totals: [...DETAILS, 'problem'],
      errors: ['name', 'case'],
    };
    return Object.fromEntries(hidden[show].map((key) => [key, null]));
  },
  async notes(context, { run: runId }) {
    const run = await findRun(context, runId);
    return run ? [wording(run.name, run.name), ...(run.undoneAt ? [UNDONE] : [])] : [];
  },
});

async function findRun(
  { db, companyId }: Context,
  id: string | undefined,
): Promise<RebookingRun | null> {
  const run = await db.rebookingRun.findFirst({
    where: { companyId, id },
    orderBy: { id: 'desc' },
  });
  return id ? found(run) : run;
}

function totalsOf(log: readonly RebookingRow[]): LogRow[] {
  const groups = Map.groupBy(log, (row) => `${row.serviceMonth} ${row.case}`);
  return [...groups.values()].map((rows) => {
    const { serviceMonth, case: kind } = found(rows[0]);
    const sum = (side: 'debit' | 'credit'): string =>
      Money.sum(rows.map((row) => Money.of(row[side]))).toString();
    return { serviceMonth, case: kind, debit: sum('debit'), credit: sum('credit') };
  });
}
