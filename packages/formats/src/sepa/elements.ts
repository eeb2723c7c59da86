// The parts that transfers and debits share.

import { Money } from '@kontor/domain/money';
import { SEPA_LIMITS, sepaText } from './characters.ts';
import type { Dialect, Order, PostalAddress, Transaction } from './order.ts';
import type { Element } from './xml.ts';

export function groupHeader(
  order: Order,
  sender: string,
  transactions: readonly Transaction[],
): Element {
  return {
    MsgId: order.messageId,
    CreDtTm: order.createdAt,
    ...controlFigures(transactions),
    InitgPty: party(sender, order),
  };
}

export function controlFigures(transactions: readonly Transaction[]): Element {
  return {
    NbOfTxs: transactions.length,
    CtrlSum: Money.sum(transactions.map(({ amount }) => amount)).toString(),
  };
}

export function euros(amount: Money): Element {
  return { '@Ccy': 'EUR', '#': amount.toString() };
}

export function party(name: string, dialect: Dialect, address?: PostalAddress): Element {
  return {
    Nm: text(name, SEPA_LIMITS.name, dialect),
    PstlAdr: address && (dialect.olderFormat ? addressLines : addressParts)(address, dialect),
  };
}

export function account(iban: string): Element {
  return { Id: { IBAN: iban } };
}

export function bank(bic: string | undefined, { olderFormat }: Dialect): Element {
  if (!bic) return { FinInstnId: { Othr: { Id: 'NOTPROVIDED' } } };
  return { FinInstnId: { [olderFormat ? 'BIC' : 'BICFI']: bic.toUpperCase() } };
}

export function remittance(transaction: Transaction, dialect: Dialect): Element | undefined {
  const { reference, remittanceText } = transaction;
  if (reference) {
    return { Strd: { CdtrRefInf: { Tp: { CdOrPrtry: { Cd: 'SCOR' } }, Ref: reference } } };
  }
  const unstructured = text(remittanceText, SEPA_LIMITS.remittanceText, dialect);
  return unstructured ? { Ustrd: unstructured } : undefined;
}

function addressParts(address: PostalAddress, dialect: Dialect): Element {
  return {
    StrtNm: text(address.street, 70, dialect),
    BldgNb: text(address.buildingNumber, 16, dialect),
    PstCd: text(address.postcode, 16, dialect),
    TwnNm: text(address.town, 35, dialect),
    Ctry: address.country,
  };
}

/** The national schemas of the older versions refuse a structured address. */
function addressLines(address: PostalAddress, dialect: Dialect): Element {
  const lines = [
    [address.street, address.buildingNumber],
    [address.postcode, address.town],
  ];
  return {
    Ctry: address.country,
    AdrLine: lines.flatMap((parts) => text(parts.join(' '), 70, dialect) ?? []),
  };
}

function text(
  value: string | undefined,
  longest: number,
  { profile }: Dialect,
): string | undefined {
  const permitted = sepaText(value ?? '', profile);
  return permitted.slice(0, longest).trimEnd() || undefined;
}
