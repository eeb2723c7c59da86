import { createHash } from 'node:crypto';
import { receiptApi, type Receipt } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { idCursor, toPage } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import type { Prisma } from '#prisma';
import { holdOpenBatch } from '../batches/batches.ts';
import { recogniseReceipt } from './media-type.ts';

const MAX_MEGABYTES = 25;

const kindRefused = defineError('receipt-kind-unknown', () => ({
  de: 'Als Beleg lassen sich PDF, JPEG, PNG und WebP ablegen. Diese Datei ist nichts davon.',
  en: 'A receipt can be a PDF, JPEG, PNG or WebP. This file is none of them.',
}));

const tooLarge = defineError(
  'receipt-too-large',
  () => ({
    de: `Ein Beleg darf höchstens ${MAX_MEGABYTES} MB groß sein. Scannen Sie ihn mit geringerer Auflösung.`,
    en: `A receipt may have ${MAX_MEGABYTES} MB at most. Scan it at a lower resolution.`,
  }),
  'too-large',
);

const receiptKept = defineError(
  'receipt-of-closed-voucher',
  () => ({
    de: 'Der Beleg ist festgeschrieben; seine Dateien bleiben aufbewahrt.',
    en: 'The voucher is closed; its receipts are kept.',
  }),
  'conflict',
);

const receiptTaken = defineError('receipt-not-in-inbox', () => ({
  de: 'Diese Datei liegt nicht mehr im Eingang. Jemand hat sie inzwischen zugeordnet oder gelöscht.',
  en: 'This file is no longer in the inbox. Someone has attached or deleted it meanwhile.',
}));

export const receiptSubject: ChangeSubject = {
  key: 'receipt',
  label: wording('Belegdatei', 'Receipt'),
  right: 'ledger:read',
  title: ['name'],
  fields: {},
};

export const receiptRoutes = [
  route(receiptApi.list, async (context, { query }) => {
    const where = { voucherId: query.voucherId ?? null, id: { gt: idCursor(query) } };
    return toPage(await findReceipts(context, where, query.limit + 1), query, ({ id }) => id);
  }),

  route(receiptApi.upload, (context, { query, body }) =>
    storeReceipt(context, { ...query, content: body }),
  ),

  route(receiptApi.content, async ({ db, companyId }, { params }) => {
    const receipt = found(
      await db.receipt.findFirst({ where: { companyId, id: params.receiptId } }),
    );
    return new Download(receipt.name, receipt.mediaType, receipt.content);
  }),

  route(receiptApi.remove, async (context, { params }) => {
    const { db, companyId } = context;
    const { id, voucherId } = found((await findReceipts(context, { id: params.receiptId }))[0]);
    const voucher =
      voucherId && (await db.voucher.findFirst({ where: { companyId, id: voucherId } }));
    if (voucher && voucher.journalNumber !== null) throw receiptKept();
    if (voucher) await holdOpenBatch(context, voucher.batchId);
    await db.receipt.deleteMany({ where: { companyId, id } });
  }),
];

/** The same file dropped twice in the same place is stored once. A caller that has read it names its `kind`. */
export async function storeReceipt(
  context: Context,
  { name, voucherId, content }: { name: string; voucherId?: string | undefined; content: Buffer },
  kind = recogniseReceipt(content),
): Promise<Receipt> {
  const { db, companyId } = context;
  if (!kind) throw kindRefused();
  if (content.length > MAX_MEGABYTES * 1024 * 1024) throw tooLarge();
  if (voucherId) found(await db.voucher.findFirst({ where: { companyId, id: voucherId } }));

  const place = {
    voucherId: voucherId ?? null,
    sha256: createHash('sha256').update(content).digest('hex'),
  };
  if (!(await db.receipt.findFirst({ where: { companyId, ...place }, select: { id: true } }))) {
    // The name ends as the content demands, so that a saved copy never opens as a page.
    const safeName = `${name.replace(/\.(pdf|jpe?g|png|webp)$/i, '')}.${kind.extension}`;
    const file = { name: safeName, mediaType: kind.mediaType, size: content.length };
    await db.receipt.createMany({
      data: { companyId, ...place, ...file, content: new Uint8Array(content) },
    });
  }
  return found((await findReceipts(context, place))[0]);
}

export async function findReceipts(
  { db, companyId }: Context,
  where: Prisma.ReceiptWhereInput,
  take?: number,
): Promise<Receipt[]> {
  const receipts = await db.receipt.findMany({
    where: { ...where, companyId },
    omit: { content: true },
    orderBy: { id: 'asc' },
    take,
  });
  return receipts.map((receipt) => ({ ...receipt, createdAt: receipt.createdAt.toISOString() }));
}

/** Takes receipts out of the inbox. */
export async function attachReceipts(
  { db, companyId }: Context,
  voucherId: string,
  ids: string[],
): Promise<void> {
  const where = { companyId, id: { in: ids }, voucherId: null };
  const { count } = await db.receipt.updateMany({ where, data: { voucherId } });
  if (count !== new Set(ids).size) throw receiptTaken().at('receiptIds');
}
