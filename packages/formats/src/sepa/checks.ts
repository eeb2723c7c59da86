// What a bank would refuse, including what no schema catches.

import { isCalendarDate } from '@kontor/domain/calendar';
import type { KontorError } from '@kontor/domain/errors';
import { isBic, isIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import {
  hasLatinSpelling,
  isSepaId,
  SEPA_LIMITS,
  sepaText,
  type SepaProfile,
} from './characters.ts';
import { isBeyondEea, isInSepa } from './countries.ts';
import * as errors from './errors.ts';
import type { AccountHolder, CreditTransferOrder, Transfer } from './order.ts';

const LARGEST_AMOUNT = Money.of('999999999.99');
const LARGEST_TOTAL = Money.of('999999999999.99');
const TIME = /^.{10}T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(Z|[+-](0\d|1[0-3]):[0-5]\d)$/;

/** The Austrian schema has no place for the debtor's address. */
export function needsDebtorAddress({ profile, transfers }: CreditTransferOrder): boolean {
  return profile === 'DE' && transfers.some(({ iban }) => isBeyondEea(iban));
}

export function* orderFaults(order: CreditTransferOrder): Generator<KontorError> {
  const { profile, messageId, createdAt, transfers } = order;
  if (!isSepaId(messageId)) yield errors.idInvalid({ id: messageId }).at('messageId');
  if (!TIME.test(createdAt) || !isCalendarDate(createdAt.slice(0, 10))) {
    yield errors.timeInvalid().at('createdAt');
  }
  if (!isCalendarDate(order.executionDate)) yield errors.dateInvalid().at('executionDate');
  yield* debtorFaults(order).map((fault) => fault.at('debtor'));

  if (transfers.length === 0) yield errors.noPayments().at('transfers');
  if (Money.sum(transfers.map(({ amount }) => amount)).greaterThan(LARGEST_TOTAL)) {
    yield errors.totalTooLarge().at('transfers');
  }
  const ids = new Set<string>();
  for (const [index, transfer] of transfers.entries()) {
    yield* transferFaults(transfer, profile, ids).map((fault) => fault.at('transfers', index));
    ids.add(transfer.endToEndId);
  }
}

function* debtorFaults(order: CreditTransferOrder): Generator<KontorError> {
  const { debtor, profile } = order;
  yield* holderFaults(debtor, profile);
  if (!needsDebtorAddress(order)) return;
  if (!debtor.address) yield errors.addressMissing(debtor).at('address');
  yield* addressFaults(debtor, profile);
}

function* transferFaults(
  transfer: Transfer,
  profile: SepaProfile,
  earlierIds: ReadonlySet<string>,
): Generator<KontorError> {
  const { endToEndId: id, name, amount } = transfer;
  if (!isSepaId(id)) yield errors.idInvalid({ id }).at('endToEndId');
  if (earlierIds.has(id)) yield errors.idRepeated({ id }).at('endToEndId');
  if (!amount.isPositive() || amount.greaterThan(LARGEST_AMOUNT)) {
    yield errors.amountOutOfRange(transfer).at('amount');
  }
  yield* holderFaults(transfer, profile);
  yield* addressFaults(transfer, profile);

  const { length } = sepaText(transfer.remittanceText ?? '', profile);
  if (length > SEPA_LIMITS.remittanceText) {
    yield errors.textTooLong({ name, length }).at('remittanceText');
  }
}

function* holderFaults(holder: AccountHolder, profile: SepaProfile): Generator<KontorError> {
  const { name, iban, bic } = holder;
  if (!hasLatinSpelling(name, profile)) yield errors.nameInvalid(holder).at('name');
  if (!isIban(iban)) yield errors.ibanInvalid(holder).at('iban');
  else if (!isInSepa(iban)) yield errors.outsideSepa(holder).at('iban');
  if (bic && !isBic(bic)) yield errors.bicInvalid(holder).at('bic');
  if (!bic && isBeyondEea(iban)) yield errors.bicMissing(holder).at('bic');
}

function* addressFaults(holder: AccountHolder, profile: SepaProfile): Generator<KontorError> {
  const { address } = holder;
  if (address && !(sepaText(address.town, profile) && /^[A-Z]{2}$/.test(address.country))) {
    yield errors.addressIncomplete(holder).at('address');
  }
}
