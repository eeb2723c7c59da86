// The books for a tax audit (§ 147 Abs. 6 AO, § 131 Abs. 3 BAO). Auditors read German.

import { exportApi } from '@kontor/contracts/exchange';
import { monthFrom, yearOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { writeAuditSet, type AuditTable } from '@kontor/formats/audit';
import { assets } from '#modules/assets';
import { banking } from '#modules/banking';
import { companies, getCompany } from '#modules/companies';
import { dunning, ledger, periodEnd } from '#modules/ledger';
import { payments } from '#modules/payments';
import { payroll } from '#modules/payroll';
import { tax } from '#modules/tax';
import type { Context } from '#platform/context';
import { importSubject } from '#platform/imports';
import { defineJob } from '#platform/jobs';
import { periodOf, type Period } from '../outgoing/period.ts';
import { storeExport, type ExportedFile } from '../outgoing/result.ts';
import { changeTable } from './change-table.ts';
import { accountsTable, chainHead, journalTable } from './journal-table.ts';
import { reportTable } from './report-table.ts';

const BOOK_SUBJECTS = [companies, ledger, periodEnd, dunning, tax, payments, banking, assets]
  .flatMap(({ changeSubjects = [] }) => changeSubjects)
  .concat(importSubject);

export const auditExport = defineJob({
  kind: 'audit-export',
  endpoint: exportApi.audit,
  input: exportApi.audit.body,
  async run(context, request, { progress }) {
    const { db, companyId } = context;
    const german = { ...context, language: 'de' } as const;
    const { name, town } = await getCompany(context);
    const period = await periodOf(context, request);
    const head = await chainHead(context);
    const comment = head
      ? `Letzte Journalnummer ${head.journalNumber}, SHA-256 der Belegkette ${head.hash}`
      : 'Kein Beleg ist festgeschrieben.';
    const supplier = { name, location: town ?? '', comment };
    const write = (tables: readonly AuditTable[]): Promise<Buffer> =>
      writeAuditSet({ supplier, from: period.first, to: period.last, tables });

    const { _sum } = await db.accountBalance.aggregate({
      where: { companyId, month: { gte: period.from, lte: period.to } },
      _sum: { lineCount: true },
    });
    const rowCount = _sum.lineCount ?? 0;
    const journal = journalTable(german, period, (done) => progress((0.9 * done) / rowCount));
    const files: ExportedFile[] = [
      {
        name: `Pruefung_Buchhaltung_${period.name}.zip`,
        title: wording('Buchhaltung', 'Books'),
        content: await write([journal, ...(await bookTables(german, period))]),
      },
    ];
    // Pay is a file of its own, since those who may see it and those who may see the books differ.
    const wages = await wageTables(german, period);
    if (wages.length > 0) {
      files.push({
        name: `Pruefung_Lohn_${period.name}.zip`,
        title: wording('Lohnkonten', 'Wage accounts'),
        right: 'payroll-all:read',
        content: await write(wages),
      });
    }
    const notes = head
      ? [
          wording(
            comment,
            `Last journal number ${head.journalNumber}, SHA-256 of the chain ${head.hash}`,
          ),
        ]
      : [];
    return storeExport(context, 'audit', period, { files, rowCount, notes });
  },
});

async function bookTables(context: Context, { from, to, last }: Period): Promise<AuditTable[]> {
  return [
    await accountsTable(context),
    ...(await reportTable(context, 'Saldenliste', ledger, 'trial-balance', { from, to })),
    ...(await reportTable(context, 'Partner', companies, 'partners', {})),
    ...(await reportTable(context, 'Steuercodes', companies, 'tax-codes', {})),
    ...(await reportTable(context, 'OffenePosten', ledger, 'open-items', { date: last })),
    ...(await reportTable(context, 'Anlagen', assets, 'asset-register', { to, details: 'true' })),
    changeTable(context, BOOK_SUBJECTS),
  ];
}

/** A wage account covers a calendar year, and a fiscal year may touch two. */
async function wageTables(context: Context, { from, to }: Period): Promise<AuditTable[]> {
  const { db, companyId, rights } = context;
  const mayRead = rights.includes('payroll-all:read');
  if (!mayRead || !(await db.payrollMonth.findFirst({ where: { companyId } }))) return [];

  const tables: AuditTable[] = [];
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    const until = { to: year === yearOf(to) ? to : monthFrom(year, 12) };
    tables.push(
      ...(await reportTable(context, `Lohnkonten${year}`, payroll, 'wage-account', until)),
    );
  }
  return [...tables, changeTable(context, payroll.changeSubjects ?? [])];
}
