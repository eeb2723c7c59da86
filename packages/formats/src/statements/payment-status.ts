// pain.002: what a bank says about a payment file.

import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import { opensElement, readXml, requireValue, type XmlElement } from '../xml/index.ts';
import { parseAmount, parseDate } from './iso-values.ts';

export interface TransactionStatus {
  readonly line: number;
  readonly endToEndId: string | null;
  /** Such as `RJCT`, or a result of the verification of the payee such as `RVNM`. */
  readonly status: string | null;
  readonly reason: string | null;
  readonly amount: Money | null;
  /** The bank's own words, such as the name that it holds for the payee. */
  readonly note: string | null;
}

export interface PaymentStatus {
  readonly originalMessageId: string;
  readonly date: CalendarDate;
  readonly groupStatus: string | null;
  /** The payment blocks that were rejected as a whole. */
  readonly rejectedBlocks: readonly string[];
  readonly transactions: readonly TransactionStatus[];
}

export const REJECTED = 'RJCT';

export function isPaymentStatus(bytes: Uint8Array): boolean {
  return opensElement(bytes, 'CstmrPmtStsRpt');
}

export function readPaymentStatus(bytes: Uint8Array): PaymentStatus {
  const root = readXml(bytes);
  const report = root.first('CstmrPmtStsRpt') ?? root;
  const groupStatus = report.text('OrgnlGrpInfAndSts/GrpSts');
  const blocks = report.all('OrgnlPmtInfAndSts');
  return {
    originalMessageId: requireValue(report, ['OrgnlGrpInfAndSts/OrgnlMsgId'], (id) => id),
    date: requireValue(report, ['GrpHdr/CreDtTm'], parseDate),
    groupStatus: groupStatus ?? null,
    rejectedBlocks: blocks
      .filter((block) => block.text('PmtInfSts') === REJECTED && !block.first('TxInfAndSts'))
      .flatMap((block) => block.texts('OrgnlPmtInfId')),
    transactions: blocks.flatMap((block) =>
      block
        .all('TxInfAndSts')
        .map((each) => toStatus(each, block.text('PmtInfSts') ?? groupStatus)),
    ),
  };
}

function toStatus(element: XmlElement, inherited: string | undefined): TransactionStatus {
  const amountPath = 'OrgnlTxRef/Amt/InstdAmt';
  return {
    line: element.line,
    endToEndId: element.text('OrgnlEndToEndId') ?? null,
    status: element.text('TxSts') ?? inherited ?? null,
    reason: element.text('StsRsnInf/Rsn/Cd') ?? null,
    amount: element.first(amountPath) ? requireValue(element, [amountPath], parseAmount) : null,
    note: element.texts('StsRsnInf/AddtlInf').join(' ') || null,
  };
}
