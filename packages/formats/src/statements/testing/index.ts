// Files as a bank would send them, for tests and the benchmark.

import { Money } from '@kontor/domain/money';
import { create } from 'xmlbuilder2';

interface ExampleTransaction {
  /** Money in is positive. */
  readonly amount: string;
  readonly name?: string | undefined;
  readonly iban?: string | undefined;
  readonly text?: string | undefined;
  readonly endToEndId?: string | undefined;
  readonly mandateId?: string;
  readonly returnReason?: string;
  readonly purpose?: string;
}

export interface ExampleEntry extends ExampleTransaction {
  readonly date: string;
  readonly batchId?: string | undefined;
  readonly parts?: readonly ExampleTransaction[];
  readonly status?: string;
}

export interface ExampleStatement {
  readonly iban: string;
  readonly number?: number;
  readonly opening?: string;
  /** Left out, it follows from the entries. */
  readonly closing?: string;
  readonly entries: readonly ExampleEntry[];
}

export function exampleCamt(statement: ExampleStatement): Buffer {
  const { iban, number = 1, opening = '0.00', entries } = statement;
  const booked = entries.filter(({ status }) => !status).map(({ amount }) => Money.of(amount));
  const closing = statement.closing ?? Money.of(opening).plus(Money.sum(booked)).toString();
  return toXml('camt.053.001.08', {
    BkToCstmrStmt: {
      Stmt: {
        LglSeqNb: number,
        Acct: { Id: { IBAN: iban }, Ccy: 'EUR' },
        Bal: [balance('OPBD', opening, entries[0]), balance('CLBD', closing, entries.at(-1))],
        Ntry: entries.map((entry) => ({
          ...signed(entry.amount),
          Sts: { Cd: entry.status ?? 'BOOK' },
          BookgDt: { Dt: entry.date },
          NtryDtls: {
            Btch: entry.batchId && { PmtInfId: entry.batchId },
            TxDtls: (entry.parts ?? [entry]).map(details),
          },
        })),
      },
    },
  });
}

export function exampleRejection(
  messageId: string,
  date: string,
  rejected: readonly { endToEndId: string; reason: string }[],
): Buffer {
  return toXml('pain.002.001.10', {
    CstmrPmtStsRpt: {
      GrpHdr: { CreDtTm: `${date}T08:00:00Z` },
      OrgnlGrpInfAndSts: { OrgnlMsgId: messageId, GrpSts: rejected.length > 0 ? 'PART' : 'RJCT' },
      OrgnlPmtInfAndSts: {
        TxInfAndSts: rejected.map(({ endToEndId, reason }) => ({
          OrgnlEndToEndId: endToEndId,
          TxSts: 'RJCT',
          StsRsnInf: { Rsn: { Cd: reason } },
        })),
      },
    },
  });
}

function toXml(message: string, content: object): Buffer {
  const document = {
    Document: { '@xmlns': `urn:iso:std:iso:20022:tech:xsd:${message}`, ...content },
  };
  return Buffer.from(create({ encoding: 'UTF-8' }, document).end({ prettyPrint: true }));
}

function signed(amount: string): object {
  return {
    Amt: { '@Ccy': 'EUR', '#': Money.of(amount).abs().toString() },
    CdtDbtInd: amount.startsWith('-') ? 'DBIT' : 'CRDT',
  };
}

function balance(code: string, amount: string, entry: ExampleEntry | undefined): object {
  return { Tp: { CdOrPrtry: { Cd: code } }, ...signed(amount), Dt: { Dt: entry?.date } };
}

function details(transaction: ExampleTransaction): object {
  const { amount, name, iban, text, endToEndId, returnReason, purpose } = transaction;
  const role = amount.startsWith('-') === Boolean(returnReason) ? 'Dbtr' : 'Cdtr';
  return {
    Refs: { EndToEndId: endToEndId ?? 'NOTPROVIDED', MndtId: transaction.mandateId },
    ...signed(amount),
    RltdPties: {
      [role]: name && { Pty: { Nm: name } },
      [`${role}Acct`]: iban && { Id: { IBAN: iban } },
    },
    Purp: purpose && { Cd: purpose },
    RmtInf: text && { Ustrd: text },
    RtrInf: returnReason && { Rsn: { Cd: returnReason } },
  };
}
