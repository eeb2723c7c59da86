import { ACCOUNT_KIND_LABELS, ACCOUNT_TYPE_LABELS } from '@kontor/contracts/companies';
import type { AuditColumn, AuditTable } from '@kontor/formats/audit';
import type { Cell } from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import type { Period } from '../outgoing/period.ts';

type JournalColumn = readonly [name: string, type: AuditColumn['type'], sql: string];

const VOUCHERS_PER_PAGE = 1000;
const ACCOUNTS = 'Konten';
const KEY_COLUMNS = 2;
const moment = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS')`;

const JOURNAL: readonly JournalColumn[] = [
  ['Beleg-ID', 'text', 'voucher.id'],
  ['Zeile', 'integer', 'line.position + 1'],
  ['Journalnummer', 'integer', 'voucher."journalNumber"'],
  ['Belegart', 'text', 'voucher.type'],
  ['Belegnummer', 'text', 'voucher.number'],
  ['Fremde Nummer', 'text', 'voucher.reference'],
  ['Belegdatum', 'date', `to_char(voucher.date, 'YYYY-MM-DD')`],
  ['Buchungsdatum', 'date', `to_char(voucher."postingDate", 'YYYY-MM-DD')`],
  ['Leistungsdatum', 'date', `to_char(line."serviceDate", 'YYYY-MM-DD')`],
  ['Periode 13', 'integer', 'voucher."yearEnd"::int'],
  ['Konto', 'text', 'line.account'],
  ['Gegenkonto', 'text', 'line."contraAccount"'],
  ['Soll', 'money', `CASE line.side WHEN 'debit' THEN line.amount ELSE 0.00 END`],
  ['Haben', 'money', `CASE line.side WHEN 'credit' THEN line.amount ELSE 0.00 END`],
  ['Steuercode', 'text', 'line."taxCode"'],
  ['Steuersatz', 'number', 'line."taxRate"'],
  ['Steuerbetrag', 'money', 'line."taxAmount"'],
  ['Währung', 'text', 'voucher.currency'],
  ['Fremdbetrag', 'money', 'line."foreignAmount"'],
  ['Text', 'text', 'coalesce(line.text, voucher.text)'],
  ['UID des Partners', 'text', 'voucher."partnerVatId"'],
  ['Kostenstelle', 'text', 'line."costCentre"'],
  ['Kostenträger', 'text', 'line."costObject"'],
  ['Storniert Beleg-ID', 'text', 'voucher."reversesId"'],
  ['Erfasst von', 'text', 'creator.name'],
  ['Erfasst am (UTC)', 'text', moment('voucher."createdAt"')],
  ['Festgeschrieben am (UTC)', 'text', moment('batch."closedAt"')],
  ['SHA-256', 'text', 'voucher.hash'],
];

export function journalTable(
  { db, companyId }: Context,
  { first, last }: Period,
  onLines: (done: number) => Promise<void>,
): AuditTable {
  const cells = Prisma.raw(JOURNAL.map(([, , sql]) => `(${sql})::text`).join(', '));

  async function* pages(): AsyncIterable<Cell[][]> {
    let after = '00000000-0000-0000-0000-000000000000';
    for (let done = 0; ;) {
      const rows = await db.$queryRaw<{ id: string; cells: Cell[] }[]>`
        SELECT voucher.id, json_build_array(${cells}) AS cells
        FROM (
          SELECT * FROM "Voucher"
          WHERE "companyId" = ${companyId}::uuid AND id > ${after}::uuid
            AND "postingDate" BETWEEN ${first}::date AND ${last}::date
          ORDER BY id LIMIT ${VOUCHERS_PER_PAGE}
        ) voucher
        JOIN "Line" line ON line."companyId" = voucher."companyId" AND line."voucherId" = voucher.id
        JOIN "Batch" batch ON batch."companyId" = voucher."companyId" AND batch.id = voucher."batchId"
        JOIN "User" creator ON creator.id = voucher."createdById"
        ORDER BY voucher.id, line.position`;
      const end = rows.at(-1);
      if (!end) return;
      yield rows.map((row) => row.cells);
      await onLines((done += rows.length));
      after = end.id;
    }
  }

  return {
    name: 'Journal',
    description: 'Alle Buchungszeilen in der Reihenfolge der Erfassung',
    columns: JOURNAL.map(([name, type], at) => ({
      name,
      type,
      isKey: at < KEY_COLUMNS,
      ...(name === 'Konto' && { references: ACCOUNTS }),
    })),
    pages: pages(),
  };
}

export async function accountsTable({ db, companyId }: Context): Promise<AuditTable> {
  const accounts = await db.account.findMany({ where: { companyId }, orderBy: { number: 'asc' } });
  const headings = ['Konto', 'Bezeichnung', 'Verwendung', 'Kontoart', 'Sammelkonto', 'Steuercode'];
  const rows = accounts.map(({ number, name, kind, type, controlAccount, taxCode }) => [
    number,
    name,
    ACCOUNT_KIND_LABELS[kind].de,
    ACCOUNT_TYPE_LABELS[type].de,
    controlAccount,
    taxCode,
  ]);
  return {
    name: ACCOUNTS,
    description: 'Sach- und Personenkonten',
    columns: headings.map((name, at) => ({ name, type: 'text', isKey: at === 0 })),
    pages: [rows],
  };
}

/** The last closed voucher. Its hash stands for all before it. */
export function chainHead({
  db,
  companyId,
}: Context): Promise<{ journalNumber: number | null; hash: string | null } | null> {
  return db.voucher.findFirst({
    where: { companyId, journalNumber: { not: null } },
    orderBy: { journalNumber: 'desc' },
  });
}
