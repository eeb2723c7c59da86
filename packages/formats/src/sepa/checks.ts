// What a bank would refuse, including what no schema catches.

import { isCalendarDate } from '@kontor/domain/calendar';
import type { KontorError } from '@kontor/domain/errors';
import { isBic, isCreditorId, isIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import type { Direction } from '@kontor/domain/payments';
import {
  hasLatinSpelling,
  isSepaId,
  SEPA_LIMITS,
  sepaText,
  type SepaProfile,
} from './characters.ts';
import { isBeyondEea, isInSepa } from './countries.ts';
import * as errors from './errors.ts';
import type {
  AccountHolder,
  CreditTransferOrder,
  Debit,
  DirectDebitOrder,
  Order,
  Transaction,
} from './order.ts';

const LARGEST_AMOUNT = Money.of('999999999.99');
const LARGEST_TOTAL = Money.of('999999999999.99');
const TIME = /^.{10}T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(Z|[+-](0\d|1[0-3]):[0-5]\d)$/;

/** The Austrian schema has no place for the debtor's address. */
export function needsDebtorAddress({ profile, transfers }: CreditTransferOrder): boolean {
  return profile === 'DE' && transfers.some(({ iban }) => isBeyondEea(iban));
}

export function* transferOrderFaults(order: CreditTransferOrder): Generator<KontorError> {
  yield* headFaults(order);
  yield* debtorFaults(order).map((fault) => fault.at('debtor'));
  yield* listFaults(order.transfers, order.profile).map((fault) => fault.at('transfers'));
}

export function* debitOrderFaults(order: DirectDebitOrder): Generator<KontorError> {
  const { creditor, creditorId, debits, profile } = order;
  yield* headFaults(order);
  yield* holderFaults(creditor, profile).map((fault) => fault.at('creditor'));
  if (!isCreditorId(creditorId)) yield errors.creditorIdInvalid().at('creditorId');
  yield* listFaults(debits, profile).map((fault) => fault.at('debits'));
  for (const [index, debit] of debits.entries()) {
    yield* mandateFaults(debit, order).map((fault) => fault.at('debits', index));
  }
}

/** The first thing that keeps an account out of any file, so that it can be said in advance. */
export function partnerFault(holder: AccountHolder, direction: Direction): KontorError | undefined {
  // Both profiles can spell the same letters.
  const [fault] = holderFaults(holder, 'DE');
  return fault ?? (direction === 'debit' ? missingAddress(holder) : undefined);
}

function* headFaults({ messageId, createdAt, executionDate }: Order): Generator<KontorError> {
  if (!isSepaId(messageId)) yield errors.idInvalid({ id: messageId }).at('messageId');
  if (!TIME.test(createdAt) || !isCalendarDate(createdAt.slice(0, 10))) {
    yield errors.timeInvalid().at('createdAt');
  }
  if (!isCalendarDate(executionDate)) yield errors.dateInvalid().at('executionDate');
}

function* listFaults(list: readonly Transaction[], profile: SepaProfile): Generator<KontorError> {
  if (list.length === 0) yield errors.noPayments();
  if (Money.sum(list.map(({ amount }) => amount)).greaterThan(LARGEST_TOTAL)) {
    yield errors.totalTooLarge();
  }
  const ids = new Set<string>();
  for (const [index, transaction] of list.entries()) {
    yield* transactionFaults(transaction, profile, ids).map((fault) => fault.at(index));
    ids.add(transaction.endToEndId);
  }
}

function* mandateFaults(debit: Debit, { executionDate }: Order): Generator<KontorError> {
  const { mandateId: id, signedOn } = debit;
  if (!isSepaId(id)) yield errors.idInvalid({ id }).at('mandateId');
  if (!isCalendarDate(signedOn) || signedOn > executionDate) {
    yield errors.signatureInvalid(debit).at('signedOn');
  }
  const fault = missingAddress(debit);
  if (fault) yield fault;
}

function missingAddress(debtor: AccountHolder): KontorError | undefined {
  if (debtor.address || !isBeyondEea(debtor.iban)) return undefined;
  return errors.addressMissing(debtor).at('address');
}

function* debtorFaults(order: CreditTransferOrder): Generator<KontorError> {
  const { debtor, profile } = order;
  yield* holderFaults(debtor, profile);
  if (!needsDebtorAddress(order)) return;
  if (!debtor.address) yield errors.addressMissing(debtor).at('address');
  yield* addressFaults(debtor, profile);
}

function* transactionFaults(
  transaction: Transaction,
  profile: SepaProfile,
  earlierIds: ReadonlySet<string>,
): Generator<KontorError> {
  const { endToEndId: id, name, amount, reference } = transaction;
  if (!isSepaId(id)) yield errors.idInvalid({ id }).at('endToEndId');
  if (earlierIds.has(id)) yield errors.idRepeated({ id }).at('endToEndId');
  if (!amount.isPositive() || amount.greaterThan(LARGEST_AMOUNT)) {
    yield errors.amountOutOfRange(transaction).at('amount');
  }
  yield* holderFaults(transaction, profile);
  yield* addressFaults(transaction, profile);

  if (reference && !isSepaId(reference)) yield errors.idInvalid({ id: reference }).at('reference');
  const { length } = sepaText(transaction.remittanceText ?? '', profile);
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
