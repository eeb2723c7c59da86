// Booking a line posts one payment voucher for each of its parts.

import type { Booking, BookingPart } from '@kontor/contracts/banking';
import { foreignCurrencyOf, toEntry } from '@kontor/contracts/ledger';
import type { CalendarDate } from '@kontor/domain/calendar';
import { atPath, defineError } from '@kontor/domain/errors';
import type { VoucherDraft } from '@kontor/domain/ledger';
import { reviewEntry } from '@kontor/domain/ledger/review';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { loadDesk } from '#modules/companies';
import {
  applicableRate,
  findVouchers,
  lockItemsForClearing,
  openBatch,
  postVouchers,
  undoVouchersOf,
} from '#modules/ledger';
import { reinstatePayment, returnPayment } from '#modules/payments';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadBank, lockLines, ownerOfLines, type OwnBank } from '../own-banks.ts';
import { learnFrom, unlearn } from '../rules/learning.ts';
import { matchOpenLines, toBooking } from './proposals.ts';
import { getLine, type StoredLine } from './stored.ts';

interface LineBooking {
  readonly line: StoredLine;
  readonly booking: Booking;
}

const LONGEST_TEXT = 140;
const SALARIES = wording('Löhne und Gehälter', 'Wages and salaries');

const bookedAlready = defineError(
  'bank-line-booked',
  () => wording('Dieser Umsatz ist inzwischen gebucht.', 'This line has been booked meanwhile.'),
  'conflict',
);

const partsDiffer = defineError('bank-parts-differ', ({ rest }: { rest: Money }) => ({
  de: `Die Beträge ergeben nicht den Umsatz; es bleiben ${formatMoney(rest, 'de')}.`,
  en: `The amounts do not add up to the line; ${formatMoney(rest, 'en')} is left.`,
}));

const itemTwice = defineError('bank-item-twice', () =>
  wording(
    'Ein Posten kann nur in einem Teil ausgeziffert werden.',
    'Only one part can clear an item.',
  ),
);

export async function bookLine(context: Context, lineId: string, booking: Booking): Promise<void> {
  await lockLines(context);
  const line = await getLine(context, lineId);
  if (line.state !== 'open') throw bookedAlready();
  if (booking.enteredAs) found((await findVouchers(context, { id: booking.enteredAs }))[0]);
  await bookLines(context, await loadBank(context, line.bankId), [{ line, booking }]);
}

/** Answers with their count. */
export async function bookSureLines(
  context: Context,
  bankId: string,
  lineIds?: readonly string[],
): Promise<number> {
  await lockLines(context);
  const bank = await loadBank(context, bankId);
  const only = lineIds && new Set(lineIds);
  const sure = (await matchOpenLines(context, bank)).flatMap(({ line, proposal }) =>
    proposal?.sure && (only?.has(line.id) ?? true) ? { line, booking: toBooking(proposal) } : [],
  );
  await bookLines(context, bank, sure);
  return sure.length;
}

async function bookLines(
  context: Context,
  bank: OwnBank,
  all: readonly LineBooking[],
): Promise<void> {
  const { db, companyId } = context;
  const returnedBy = new Map<string, string>();
  for (const { line, booking } of all) {
    const rest = line.amount.minus(Money.sum(booking.parts.map(({ amount }) => Money.of(amount))));
    if (booking.parts.length > 0 && !rest.isZero()) throw partsDiffer({ rest }).at('parts');
    if (!booking.returnedPaymentId) continue;
    const date = booking.postingDate ?? line.bookingDate;
    const returned = { date, reasonCode: line.returnReason };
    if (await returnPayment(context, booking.returnedPaymentId, returned)) {
      returnedBy.set(line.id, booking.returnedPaymentId);
    }
  }

  const drafts = await draftsOf(context, bank, all);
  const ids = await post(context, bank, drafts.flat());
  const states = all.map(({ line, booking: { parts, enteredAs } }) => ({
    id: line.id,
    returnedPaymentId: returnedBy.get(line.id),
    state: parts.length > 0 ? 'booked' : 'entered',
    voucherIds: parts.length > 0 ? ids.splice(0, parts.length) : [enteredAs].filter(Boolean),
  }));
  await db.$executeRaw`
    UPDATE "BankLine" line
    SET state = new.state, "voucherIds" = new."voucherIds", "returnedPaymentId" = new."returnedPaymentId"
    FROM json_populate_recordset(NULL::"BankLine", ${JSON.stringify(states)}::json) new
    WHERE line."companyId" = ${companyId}::uuid AND line.id = new.id`;
  const lessons = all.flatMap(({ line }, index) => {
    const [voucher, another] = drafts[index] ?? [];
    return voucher && !another ? { line, voucher } : [];
  });
  await learnFrom(context, lessons);
}

async function draftsOf(
  context: Context,
  bank: OwnBank,
  all: readonly LineBooking[],
): Promise<VoucherDraft[][]> {
  const parts = all.flatMap(({ booking }) => booking.parts);
  const itemIds = parts.flatMap(({ clearing = [] }) =>
    clearing.map(({ openItemId }) => openItemId),
  );
  if (new Set(itemIds).size < itemIds.length) throw itemTwice().at('parts');
  const items = await lockItemsForClearing(context, itemIds);
  const books = await loadDesk(context, [
    bank.account,
    ...new Set(parts.map(({ account }) => account)),
  ]);

  const drafts: VoucherDraft[][] = [];
  for (const { line, booking } of all) {
    drafts.push([]);
    for (const [index, part] of booking.parts.entries()) {
      const typed = {
        ...part,
        type: part.amount.startsWith('-') ? 'AZ' : 'EZ',
        number: line.number,
        date: line.bookingDate,
        postingDate: booking.postingDate,
        contraAccount: bank.account,
        amount: Money.of(part.amount).abs().toString(),
        text: textOf(context, line, part),
      };
      const currency = foreignCurrencyOf(typed, books);
      const storedRate = currency && (await applicableRate(context, currency, typed.date));
      const build = (): VoucherDraft =>
        reviewEntry(toEntry(typed, { books, items, storedRate }), books).draft;
      drafts.at(-1)?.push(atPath(['parts', index], build));
    }
  }
  return drafts;
}

function textOf({ language }: Context, line: StoredLine, part: BookingPart): string {
  if (part.text) return part.text;
  if (line.isSalary) return SALARIES[language];
  return [line.name, line.text].filter(Boolean).join(': ').slice(0, LONGEST_TEXT).toWellFormed();
}

/** A bank's lines gather in one batch until somebody closes it. */
async function post(
  context: Context,
  bank: OwnBank,
  drafts: readonly VoucherDraft[],
): Promise<string[]> {
  const { db, companyId } = context;
  if (drafts.length === 0) return [];
  const owner = ownerOfLines(bank);
  const open = await db.batch.findFirst({
    where: { companyId, owner, closedAt: null },
    orderBy: { id: 'asc' },
  });
  const batchId = open?.id ?? (await openBatch(context, bank.name, owner));
  return postVouchers(context, drafts, { batchId, owner });
}

/** A payment that the line took back stands again, unless its items have been used since. */
export async function undoLine(
  context: Context,
  lineId: string,
  postingDate: CalendarDate | undefined,
): Promise<void> {
  const { db, companyId } = context;
  await lockLines(context);
  const line = await getLine(context, lineId);
  if (line.state === 'booked') {
    const owner = ownerOfLines(await loadBank(context, line.bankId));
    await unlearn(context, line);
    await undoVouchersOf(context, owner, postingDate, line.voucherIds);
  }
  if (line.returnedPaymentId) await reinstatePayment(context, line.returnedPaymentId, postingDate);
  await db.bankLine.updateMany({
    where: { companyId, id: line.id },
    data: { state: 'open', voucherIds: [], returnedPaymentId: null },
  });
}
