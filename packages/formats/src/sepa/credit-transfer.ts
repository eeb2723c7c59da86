import { Money } from '@kontor/domain/money';
import { SEPA_LIMITS } from './characters.ts';
import { needsDebtorAddress, orderFaults } from './checks.ts';
import { account, bank, party, serialise, text, type Element } from './elements.ts';
import { orderRefused } from './errors.ts';
import type { CreditTransferOrder, Transfer } from './order.ts';

const SALARY = { Cd: 'SALA' };

/**
 * Writes pain.001.001.09; the same order always gives the same bytes. A refusal lists every fault
 * in its `details`, each at its path in the order, such as `['transfers', 3, 'iban']`.
 */
export function writeCreditTransfer(order: CreditTransferOrder): Uint8Array {
  const faults = [...orderFaults(order)];
  if (faults.length > 0) throw orderRefused().because(faults);

  return serialise('pain.001.001.09', {
    CstmrCdtTrfInitn: {
      GrpHdr: {
        MsgId: order.messageId,
        CreDtTm: order.createdAt,
        ...controlFigures(order.transfers),
        InitgPty: party(order.debtor.name, order.profile),
      },
      PmtInf: paymentBlock(order),
    },
  });
}

function controlFigures(transfers: readonly Transfer[]): Element {
  return {
    NbOfTxs: transfers.length,
    CtrlSum: Money.sum(transfers.map(({ amount }) => amount)).toString(),
  };
}

function paymentBlock(order: CreditTransferOrder): Element {
  const { debtor, profile, transfers } = order;
  return {
    PmtInfId: order.messageId,
    PmtMtd: 'TRF',
    BtchBookg: 'true',
    ...controlFigures(transfers),
    PmtTpInf: { SvcLvl: { Cd: 'SEPA' }, CtgyPurp: order.isSalary ? SALARY : undefined },
    ReqdExctnDt: { Dt: order.executionDate },
    Dbtr: party(debtor.name, profile, needsDebtorAddress(order) ? debtor.address : undefined),
    DbtrAcct: account(debtor.iban),
    DbtrAgt: bank(debtor.bic),
    ChrgBr: 'SLEV',
    CdtTrfTxInf: transfers.map((transfer) => transaction(transfer, order)),
  };
}

function transaction(transfer: Transfer, { profile, isSalary }: CreditTransferOrder): Element {
  const remittance = text(transfer.remittanceText, SEPA_LIMITS.remittanceText, profile);
  return {
    PmtId: { EndToEndId: transfer.endToEndId },
    Amt: { InstdAmt: { '@Ccy': 'EUR', '#': transfer.amount.toString() } },
    CdtrAgt: transfer.bic ? bank(transfer.bic) : undefined,
    Cdtr: party(transfer.name, profile, transfer.address),
    CdtrAcct: account(transfer.iban),
    Purp: isSalary ? SALARY : undefined,
    RmtInf: remittance && { Ustrd: remittance },
  };
}
