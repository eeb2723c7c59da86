import { needsDebtorAddress, transferOrderFaults } from './checks.ts';
import {
  account,
  bank,
  controlFigures,
  euros,
  groupHeader,
  party,
  remittance,
} from './elements.ts';
import { orderRefused } from './errors.ts';
import type { CreditTransferOrder, Transfer } from './order.ts';
import { serialise, type Element } from './xml.ts';

const SALARY = { Cd: 'SALA' };
const TAX = { Cd: 'TAXS' };
const URGENT = { DE: 'URGP', AT: 'SDVA' };

/**
 * Writes pain.001 with one block, whose id is the message's. The same order always gives the same
 * bytes. A refusal lists every fault in its `details`, at paths such as `['transfers', 3, 'iban']`.
 */
export function writeCreditTransfer(order: CreditTransferOrder): Uint8Array {
  const faults = [...transferOrderFaults(order)];
  if (faults.length > 0) throw orderRefused().because(faults);

  return serialise(order.olderFormat ? 'pain.001.001.03' : 'pain.001.001.09', {
    CstmrCdtTrfInitn: {
      GrpHdr: groupHeader(order, order.debtor.name, order.transfers),
      PmtInf: paymentBlock(order),
    },
  });
}

function paymentBlock(order: CreditTransferOrder): Element {
  const { debtor, transfers, executionDate } = order;
  return {
    PmtInfId: order.messageId,
    PmtMtd: 'TRF',
    BtchBookg: 'true',
    ...controlFigures(transfers),
    PmtTpInf: paymentType(order),
    ReqdExctnDt: order.olderFormat ? executionDate : { Dt: executionDate },
    Dbtr: party(debtor.name, order, needsDebtorAddress(order) ? debtor.address : undefined),
    DbtrAcct: account(debtor.iban),
    DbtrAgt: bank(debtor.bic, order),
    ChrgBr: 'SLEV',
    CdtTrfTxInf: transfers.map((transfer) => transaction(transfer, order)),
  };
}

function paymentType({ speed, profile, isSalary }: CreditTransferOrder): Element {
  return {
    SvcLvl: { Cd: speed === 'urgent' ? URGENT[profile] : 'SEPA' },
    LclInstrm: speed === 'instant' ? { Cd: 'INST' } : undefined,
    CtgyPurp: isSalary ? SALARY : undefined,
  };
}

function transaction(transfer: Transfer, order: CreditTransferOrder): Element {
  const purpose = transfer.isTax ? TAX : undefined;
  return {
    PmtId: { EndToEndId: transfer.endToEndId },
    Amt: { InstdAmt: euros(transfer.amount) },
    CdtrAgt: transfer.bic ? bank(transfer.bic, order) : undefined,
    Cdtr: party(transfer.name, order, transfer.address),
    CdtrAcct: account(transfer.iban),
    Purp: order.isSalary ? SALARY : purpose,
    RmtInf: remittance(transfer, order),
  };
}
