import { SEQUENCES, type Amendment, type Sequence } from '@kontor/domain/payments';
import { isSepaId } from './characters.ts';
import { debitOrderFaults } from './checks.ts';
import {
  account,
  bank,
  controlFigures,
  euros,
  groupHeader,
  party,
  remittance,
} from './elements.ts';
import { idInvalid, orderRefused } from './errors.ts';
import type { Debit, Dialect, DirectDebitOrder } from './order.ts';
import { serialise, type Element } from './xml.ts';

/** The bank books each block as one sum. */
export interface DebitBlock {
  readonly id: string;
  readonly sequence: Sequence;
  readonly debits: readonly Debit[];
}

/** Writes pain.008. Like `writeCreditTransfer`, it lists every fault in its refusal. */
export function writeDirectDebit(order: DirectDebitOrder): Uint8Array {
  const blocks = debitBlocksOf(order);
  const faults = [...debitOrderFaults(order)];
  const unfit = blocks.find(({ id }) => !isSepaId(id));
  if (unfit) faults.push(idInvalid(unfit).at('messageId'));
  if (faults.length > 0) throw orderRefused().because(faults);

  return serialise(order.olderFormat ? 'pain.008.001.02' : 'pain.008.001.08', {
    CstmrDrctDbtInitn: {
      GrpHdr: groupHeader(order, order.creditor.name, order.debits),
      PmtInf: blocks.map((block) => paymentBlock(block, order)),
    },
  });
}

/** One for each sequence that occurs. */
export function debitBlocksOf({ messageId, debits }: DirectDebitOrder): DebitBlock[] {
  return SEQUENCES.map((sequence) => ({
    id: `${messageId}-${sequence}`,
    sequence,
    debits: debits.filter((debit) => debit.sequence === sequence),
  })).filter((block) => block.debits.length > 0);
}

function paymentBlock({ id, sequence, debits }: DebitBlock, order: DirectDebitOrder): Element {
  const { creditor } = order;
  return {
    PmtInfId: id,
    PmtMtd: 'DD',
    BtchBookg: 'true',
    ...controlFigures(debits),
    PmtTpInf: { SvcLvl: { Cd: 'SEPA' }, LclInstrm: { Cd: order.scheme }, SeqTp: sequence },
    ReqdColltnDt: order.executionDate,
    Cdtr: party(creditor.name, order),
    CdtrAcct: account(creditor.iban),
    CdtrAgt: bank(creditor.bic, order),
    ChrgBr: 'SLEV',
    CdtrSchmeId: { Id: schemeId(order.creditorId) },
    DrctDbtTxInf: debits.map((debit) => transaction(debit, order)),
  };
}

function transaction(debit: Debit, dialect: Dialect): Element {
  const { amendment, ultimateDebtor } = debit;
  return {
    PmtId: { EndToEndId: debit.endToEndId },
    InstdAmt: euros(debit.amount),
    DrctDbtTx: {
      MndtRltdInf: {
        MndtId: debit.mandateId,
        DtOfSgntr: debit.signedOn,
        ...(amendment && {
          AmdmntInd: 'true',
          AmdmntInfDtls: amendmentDetails(amendment, dialect),
        }),
      },
    },
    DbtrAgt: bank(debit.bic, dialect),
    Dbtr: party(debit.name, dialect, debit.address),
    DbtrAcct: account(debit.iban),
    UltmtDbtr: ultimateDebtor ? party(ultimateDebtor, dialect) : undefined,
    RmtInf: remittance(debit, dialect),
  };
}

function amendmentDetails(amendment: Amendment, dialect: Dialect): Element {
  const { mandateId, creditorId, creditorName, accountChanged } = amendment;
  const formerCreditor = {
    ...(creditorName && party(creditorName, dialect)),
    Id: creditorId && schemeId(creditorId),
  };
  return {
    OrgnlMndtId: mandateId,
    OrgnlCdtrSchmeId: creditorId || creditorName ? formerCreditor : undefined,
    // "Same mandate with a new debtor account"
    OrgnlDbtrAcct: accountChanged ? { Id: { Othr: { Id: 'SMNDA' } } } : undefined,
  };
}

function schemeId(creditorId: string): Element {
  return { PrvtId: { Othr: { Id: creditorId, SchmeNm: { Prtry: 'SEPA' } } } };
}
