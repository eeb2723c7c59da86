import { ROWS_LISTED } from '@kontor/contracts/exchange';
import { defineError, KontorError } from '@kontor/domain/errors';
import type { BmdDialect, PostingRow } from '@kontor/domain/exchange';
import type { Books } from '@kontor/domain/ledger';
import { formatMoney, Money } from '@kontor/domain/money';
import { findRate, splitGross } from '@kontor/domain/tax';
import { wording } from '@kontor/domain/wording';
import { bmdDialectOf, readBmd, type BmdFile } from '@kontor/formats/bmd';
import { getCompany, loadBooks } from '#modules/companies';
import { convertRows, defineImporter, type Importer } from '#platform/imports';
import { inspectVouchers, VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { planVouchers } from '../vouchers/plan.ts';
import { loadTaxKeys } from '../vouchers/tax-keys.ts';
import { toPostingRow } from './posting-row.ts';

/** Tax is rounded by invoice or by line, which explains this much. */
const ROUNDING = Money.of('0.05');

export const notAustrian = defineError('bmd-company-not-austrian', () =>
  wording(
    'BMD-Konten und -Steuercodes passen nur zu einer österreichischen Firma. Wechseln Sie die Firma.',
    'BMD accounts and tax codes fit only an Austrian company. Switch to one.',
  ),
);

const taxDiffers = defineError('bmd-tax-differs', (p: { stated: Money; computed: Money }) => ({
  de: `Die Steuer von ${formatMoney(p.stated, 'de')} wird wie angegeben gebucht; aus dem Satz ergäben sich ${formatMoney(p.computed, 'de')}.`,
  en: `The tax of ${formatMoney(p.stated, 'en')} is booked as stated; the rate would give ${formatMoney(p.computed, 'en')}.`,
}));

const codeDiffers = defineError('bmd-account-code-differs', (p: { accounts: string }) => ({
  de: `Die Datei bucht auf diesen Erlöskonten mit einem anderen Steuercode, als sie hier führen: ${p.accounts}. Es gilt die Datei; prüfen Sie den Kontenplan.`,
  en: `The file posts to these revenue accounts with another tax code than they carry here: ${p.accounts}. The file counts; check the chart of accounts.`,
}));

export const bmdImporters = [
  bmdImporter('ntcs', 'bmd-ntcs', 'BMD NTCS'),
  bmdImporter('5.5', 'bmd-55', 'BMD 5.5'),
];

function bmdImporter(dialect: BmdDialect, format: string, name: string): Importer {
  return defineImporter<BmdFile>({
    format,
    title: wording(`Buchungen aus ${name}`, `${name} bookings`),
    ...VOUCHER_RIGHTS,
    async recognise(upload) {
      const table = await upload.table();
      const found = table instanceof KontorError ? undefined : bmdDialectOf(table);
      return found?.dialect === dialect ? found.score : 0;
    },
    async read(upload, today) {
      const table = await upload.table();
      if (table instanceof KontorError) throw table;
      return readBmd(table, dialect, today);
    },
    inspect: (file) => inspectVouchers(file, (row) => row),

    async preview(context, { rows: bookings }, options) {
      const books = await loadBooks(context);
      const keys = await loadTaxKeys(context, format, books, options);
      const { rows, faults } = convertRows(bookings, (row, index) =>
        toPostingRow(row, bookings[index - 1], { dialect, books, keys }),
      );
      const batchName = `BMD: ${options.name || name}`;
      const plan = await planVouchers(context, { batchName, statesTax: true, rows }, options);
      if ((await getCompany(context)).country !== 'AT') {
        return { ...plan, obstacles: [notAustrian()], decisions: {} };
      }
      return {
        ...plan,
        faults: [...faults, ...plan.faults],
        warnings: [...taxWarnings(rows, books), ...(plan.warnings ?? [])],
        decisions: { ...plan.decisions, taxKeys: keys.questions() },
        async run(progress) {
          await keys.remember();
          return plan.run(progress);
        },
      };
    },
  });
}

function taxWarnings(rows: readonly PostingRow[], books: Books): KontorError[] {
  const warnings: KontorError[] = [];
  const recoded = new Set<string>();
  for (const { line, amount, date, taxCode, tax } of rows) {
    const code = books.taxCodes.get(taxCode ?? '');
    const rate = code && findRate(code, date);
    if (!code || !rate) continue;
    const account = books.accounts.get(tax?.account ?? '');
    if (account?.type === 'revenue' && (account.taxCode ?? code.code) !== code.code) {
      recoded.add(account.number);
    }
    if (!tax?.amount || tax.amount.isZero() || warnings.length >= ROWS_LISTED) continue;
    const computed = splitGross(amount, { code, rate }).tax;
    if (computed.minus(tax.amount).abs().greaterThan(ROUNDING)) {
      warnings.push(taxDiffers({ stated: tax.amount, computed }).at(line));
    }
  }
  const accounts = [...recoded].sort().join(', ');
  return accounts ? [codeDiffers({ accounts }), ...warnings] : warnings;
}
