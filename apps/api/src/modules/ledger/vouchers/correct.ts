// What can still be changed on a staged voucher. Accounts and amounts cannot.

import type { Correction } from '@kontor/contracts/ledger';
import { DIMENSION_KINDS, voucherTypeIn } from '@kontor/domain/ledger';
import { serviceDateFixed, withAssignments } from '@kontor/domain/ledger/review';
import { loadDesk } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION, notFound } from '#platform/errors';
import { checkOwnBatch } from '../batches/access.ts';
import { holdOpenBatch } from '../batches/batches.ts';
import { alreadyClosed } from './discard.ts';
import { checkOwner } from './owner.ts';
import { checkNoReversal, checkRatesStand, moveDates } from './redate.ts';
import { findVouchers, type StoredVoucher } from './stored.ts';

export async function correctVoucher(
  context: Context,
  id: string,
  correction: Correction,
): Promise<void> {
  const { db, companyId } = context;
  const { version, number, reference, text, itemText, date, postingDate, lines = [] } = correction;
  const before = found((await findVouchers(context, { id }))[0]);
  if (before.journalNumber !== null) throw alreadyClosed();
  checkOwner(before.owner, undefined);
  await checkOwnBatch(context, before.batchId);
  if (lines.length > 0) checkNoReversal(before);
  await holdOpenBatch(context, before.batchId);

  const data = { number, reference: reference === '' ? null : reference, text, ...NEXT_VERSION };
  checkUpdated(await db.voucher.updateMany({ where: { companyId, id, version }, data }));
  await correctLines(context, before, lines);
  await moveDates(context, [before], { date, postingDate });

  const after = found((await findVouchers(context, { id }))[0]);
  await checkRatesStand(context, [after]);
  await renameItems(context, before, after, itemText);
}

async function correctLines(
  context: Context,
  voucher: StoredVoucher,
  corrections: NonNullable<Correction['lines']>,
): Promise<void> {
  const { db, companyId } = context;
  const desk = await loadDesk(
    context,
    voucher.lines.map(({ account }) => account),
  );
  for (const [index, { position, serviceDate, ...fields }] of corrections.entries()) {
    const line = voucher.lines[position];
    if (!line) throw notFound().at('lines', index, 'position');
    const type = voucherTypeIn(desk, voucher.type);
    if (
      type.serviceDateFixed &&
      serviceDate !== undefined &&
      serviceDate !== (line.serviceDate ?? null)
    ) {
      throw serviceDateFixed(type).at('lines', index, 'serviceDate');
    }
    const changed = DIMENSION_KINDS.filter(
      (kind) => fields[kind] !== undefined && fields[kind] !== (line[kind] ?? null),
    );
    const typed = Object.fromEntries(changed.map((kind) => [kind, fields[kind] ?? undefined]));
    const [checked = line] =
      changed.length > 0
        ? withAssignments([{ ...line, ...typed }], desk, () => ['lines', index])
        : [];

    const assigned = Object.fromEntries(changed.map((kind) => [kind, checked[kind] ?? null]));
    await db.line.updateMany({
      where: { companyId, voucherId: voucher.id, position },
      data: { ...assigned, text: fields.text, serviceDate: dateColumn(serviceDate) },
    });
  }
}

/** An item's text follows the voucher's, unless it has been given one of its own. */
async function renameItems(
  { db, companyId }: Context,
  before: StoredVoucher,
  after: StoredVoucher,
  itemText: string | undefined,
): Promise<void> {
  const where = { companyId, voucherId: after.id };
  await db.openItem.updateMany({ where, data: { number: after.reference ?? after.number } });
  await db.openItem.updateMany({
    where: itemText === undefined ? { ...where, text: before.text } : where,
    data: { text: itemText ?? after.text },
  });
}
