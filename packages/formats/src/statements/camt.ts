// camt.053 statements and camt.052 reports, in any version.

import type { Statement, StatementEntry, Transaction } from '@kontor/domain/banking';
import { compact } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { opensElement, readXml, requireValue, type XmlElement } from '../xml/index.ts';
import { parseAmount, parseDate, referenceOf } from './iso-values.ts';
import { isReturnCode } from './transaction-codes.ts';

const SIGNS: Readonly<Record<string, 1 | -1>> = { CRDT: 1, DBIT: -1 };
const RETURN_FAMILIES = new Set(['UPDD', 'RRTN']);

export function isCamt(bytes: Uint8Array): boolean {
  return opensElement(bytes, 'BkToCstmrStmt', 'BkToCstmrAcctRpt');
}

export function readCamt(bytes: Uint8Array): Statement[] {
  const root = readXml(bytes);
  return [...root.all('BkToCstmrStmt/Stmt'), ...root.all('BkToCstmrAcctRpt/Rpt')].map(toStatement);
}

function toStatement(element: XmlElement): Statement {
  const entries = element.all('Ntry');
  const booked = entries.filter((entry) => (entry.text('Sts/Cd', 'Sts') ?? 'BOOK') === 'BOOK');
  const balances = (...codes: string[]): XmlElement[] =>
    codes.flatMap((code) =>
      element.all('Bal').filter((balance) => balance.text('Tp/CdOrPrtry/Cd') === code),
    );
  // The pages of a long statement open and close with interim balances.
  const interim = balances('ITBD');
  const closing = balances('CLBD')[0];
  const opening =
    balances('OPBD', 'PRCD')[0] ?? (closing || interim[1] ? interim.shift() : undefined);
  const currency = element.text('Acct/Ccy') ?? element.first('Bal/Amt', 'Ntry/Amt')?.attributes.Ccy;
  return {
    source: element.name === 'Rpt' ? 'camt.052' : 'camt.053',
    account: requireValue(element, ['Acct/Id/IBAN', 'Acct/Id/Othr/Id'], (id) => id),
    currency,
    number: element.text('LglSeqNb', 'ElctrncSeqNb')?.replace(/^0+/, '') || undefined,
    opening: toBalance(opening),
    closing: toBalance(closing ?? interim.at(-1)),
    entries: booked.map(toEntry),
    notBookedCount: entries.length - booked.length,
  };
}

function toBalance(element: XmlElement | undefined): Statement['opening'] {
  if (!element) return undefined;
  const date = requireValue(element, ['Dt/Dt', 'Dt/DtTm'], parseDate);
  return { amount: signedAmount(element), date };
}

function signOf(element: XmlElement): 1 | -1 {
  return requireValue(element, ['CdtDbtInd'], (code) =>
    Object.hasOwn(SIGNS, code) ? SIGNS[code] : undefined,
  );
}

function signedAmount(element: XmlElement): Money {
  return requireValue(element, ['Amt'], parseAmount).times(signOf(element));
}

function toEntry(entry: XmlElement): StatementEntry {
  const dates = ['BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm'];
  return {
    line: entry.line,
    amount: signedAmount(entry),
    bookingDate: requireValue(entry, dates, parseDate),
    reversal: ['true', '1'].includes(entry.text('RvslInd') ?? ''),
    bankReference: referenceOf(entry.text('AcctSvcrRef')),
    bookingText: entry.text('AddtlNtryInf'),
    batchId: referenceOf(entry.text('NtryDtls/Btch/PmtInfId', 'NtryDtls/Btch/MsgId')),
    transactions: entry.all('NtryDtls/TxDtls').map((details) => toTransaction(details, entry)),
  };
}

function toTransaction(details: XmlElement, entry: XmlElement): Transaction {
  const sign = signOf(details.first('CdtDbtInd') ? details : entry);
  const isReturn = Boolean(details.first('RtrInf')) || [details, entry].some(hasReturnCode);
  const texts = [...details.texts('RmtInf/Ustrd'), ...details.texts('RmtInf/Strd/CdtrRefInf/Ref')];
  return {
    amount: ownAmount(details, entry)?.times(sign),
    // A returned payment keeps the roles of the original one.
    ...counterparty(details, sign > 0 !== isReturn ? 'Dbtr' : 'Cdtr'),
    text: texts.join(' ') || details.text('AddtlTxInf'),
    endToEndId: referenceOf(details.text('Refs/EndToEndId')),
    batchId: referenceOf(details.text('Refs/PmtInfId')),
    mandateId: details.text('Refs/MndtId'),
    isReturn,
    returnReason: details.text('RtrInf/Rsn/Cd'),
    isSalary: details.text('Purp/Cd') === 'SALA',
  };
}

/** In the account's currency. */
function ownAmount(details: XmlElement, entry: XmlElement): Money | undefined {
  const currency = entry.first('Amt')?.attributes.Ccy;
  const stated = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/CntrValAmt/Amt', 'AmtDtls/InstdAmt/Amt']
    .flatMap((path) => details.all(path))
    .find(({ attributes }) => attributes.Ccy === currency);
  return stated && parseAmount(stated.content);
}

function hasReturnCode(element: XmlElement): boolean {
  const [, code] = element.text('BkTxCd/Prtry/Cd')?.split('+') ?? [];
  return (
    isReturnCode(code) || RETURN_FAMILIES.has(element.text('BkTxCd/Domn/Fmly/SubFmlyCd') ?? '')
  );
}

function counterparty(details: XmlElement, role: string): Pick<Transaction, 'name' | 'iban'> {
  const iban = details.text(`RltdPties/${role}Acct/Id/IBAN`);
  return {
    name: details.text(`RltdPties/${role}/Nm`, `RltdPties/${role}/Pty/Nm`),
    iban: iban && compact(iban),
  };
}
