import { exportApi } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { datevPostings } from '@kontor/domain/exchange';
import { isPartnerKind, type Books } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import * as datev from '@kontor/formats/datev';
import { findPartners, getCompany, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineJob } from '#platform/jobs';
import { periodOf, postedIn, type Period } from '../outgoing/period.ts';
import { keylessNotes, storeExport, type ExportedFile } from '../outgoing/result.ts';
import { outgoingVouchers } from '../outgoing/vouchers.ts';
import { DATEV_BOOKINGS } from './bookings.ts';
import { accountLengthOf, toBooking } from './outgoing-row.ts';

const RECEIPT_LIMITS = { megabytes: 200, count: 50_000 };

const tooManyReceipts = defineError(
  'export-receipts-too-large',
  () =>
    wording(
      `Die Belegdateien dieses Zeitraums sind zu viele oder haben mehr als ${RECEIPT_LIMITS.megabytes} MB. Exportieren Sie weniger Monate auf einmal.`,
      `This period's receipts are too many or exceed ${RECEIPT_LIMITS.megabytes} MB. Export fewer months at a time.`,
    ),
  'too-large',
);

export const datevExport = defineJob({
  kind: 'datev-export',
  endpoint: exportApi.datev,
  input: exportApi.datev.body,
  async run(context, request, { progress }) {
    const { chart } = await getCompany(context);
    const books = await loadBooks(context);
    const period = { ...request, ...(await periodOf(context, request)) };
    const accountLength = accountLengthOf(books);
    const origin = {
      ...request,
      createdAt: context.now,
      fiscalYearStart: period.year.start,
      accountLength,
      chart: chart.replace('SKR', ''),
    };
    const receipts = request.receipts ? await receiptsIn(context, period) : [];
    const receiptIds = new Map(receipts.toReversed().map(({ voucherId, id }) => [voucherId, id]));
    const postingsOf = datevPostings({ books, chart, ownKeys: await ownKeys(context) });

    const from = period.first < period.year.start ? period.year.start : period.first;
    const head = { name: `Kontor ${period.name}`, from, to: period.last };
    const parts = [datev.writeBookingHead(origin, head)];
    const keyless = new Set<string>();
    let rowCount = 0;
    for await (const vouchers of outgoingVouchers(context, books, period, progress)) {
      const bookings = vouchers.flatMap((voucher) =>
        postingsOf(voucher).map((posting) => {
          if (posting.lacksKey && posting.notedCode) keyless.add(posting.notedCode);
          const booking = toBooking(posting, voucher, books, accountLength);
          return { ...booking, receiptId: receiptIds.get(voucher.id) };
        }),
      );
      rowCount += bookings.length;
      parts.push(datev.writeBookings(bookings));
    }

    const files: ExportedFile[] = [
      {
        name: `EXTF_Buchungsstapel_${period.name}.csv`,
        title: wording('Buchungsstapel', 'Posting batch'),
        content: Buffer.concat(parts),
      },
      ...(await masterDataFiles(context, books, origin)),
    ];
    if (receipts.length > 0) {
      const content = datev.writeReceiptArchive(receipts, context.now);
      files.push({
        name: `Belege_${period.name}.zip`,
        title: wording('Belege', 'Receipts'),
        content,
      });
    }
    return storeExport(context, 'datev', period, { files, rowCount, notes: keylessNotes(keyless) });
  },
});

async function masterDataFiles(
  context: Context,
  books: Books,
  origin: datev.DatevOrigin,
): Promise<ExportedFile[]> {
  const accounts = [...books.accounts.values()]
    .filter(({ kind }) => !isPartnerKind(kind))
    .map(({ number, name }) => ({ number: number.padEnd(origin.accountLength, '0'), name }))
    .sort((first, second) => first.number.localeCompare(second.number));
  return [
    {
      name: 'EXTF_Debitoren_Kreditoren.csv',
      title: wording('Debitoren/Kreditoren', 'Partners'),
      content: datev.writePartners(origin, await findPartners(context)),
    },
    {
      name: 'EXTF_Kontenbeschriftungen.csv',
      title: wording('Kontenbeschriftungen', 'Account names'),
      content: datev.writeAccountNames(origin, accounts),
    },
  ];
}

/** What the user has said on import that a key means holds for the way back too. */
async function ownKeys({ db, companyId }: Context): Promise<Map<string, string>> {
  const mappings = await db.taxKeyMapping.findMany({
    where: { companyId, format: DATEV_BOOKINGS },
  });
  return new Map(mappings.flatMap(({ taxCode, key }) => (taxCode ? [[taxCode, key]] : [])));
}

async function receiptsIn(
  { db, companyId }: Context,
  period: Period,
): Promise<(datev.LinkedReceipt & { voucherId: string | null })[]> {
  const where = { companyId, voucher: postedIn(period) };
  const { _sum, _count } = await db.receipt.aggregate({
    where,
    _sum: { size: true },
    _count: true,
  });
  if ((_sum.size ?? 0) > RECEIPT_LIMITS.megabytes * 2 ** 20 || _count > RECEIPT_LIMITS.count) {
    throw tooManyReceipts().at('receipts');
  }
  return db.receipt.findMany({ where, orderBy: { id: 'asc' } });
}
