import { exportApi } from '@kontor/contracts/exchange';
import { daysBetween } from '@kontor/domain/calendar';
import {
  bmdCodeFor,
  codesForBmd,
  postingsOf,
  taggedText,
  taxRowOf,
  type BmdDialect,
  type OutgoingVoucher,
  type Posting,
} from '@kontor/domain/exchange';
import {
  accountIn,
  debitPositive,
  isPartnerKind,
  taxCodeIn,
  type Books,
} from '@kontor/domain/ledger';
import { decimal, Money } from '@kontor/domain/money';
import { grossOf } from '@kontor/domain/tax';
import { wording } from '@kontor/domain/wording';
import { writeBmdHeadings, writeBmdRecords, type BmdRecord } from '@kontor/formats/bmd';
import { loadBooks } from '#modules/companies';
import { defineJob } from '#platform/jobs';
import { periodOf } from '../outgoing/period.ts';
import { keylessNotes, storeExport } from '../outgoing/result.ts';
import { outgoingVouchers } from '../outgoing/vouchers.ts';

interface Target {
  readonly dialect: BmdDialect;
  readonly books: Books;
  /** Collects the tax codes that BMD has no code for. */
  readonly keyless: Set<string>;
}

const SYMBOLS: Partial<Record<string, string>> = {
  AR: 'AR',
  AG: 'AR',
  ER: 'ER',
  EG: 'ER',
  EZ: 'BK',
  AZ: 'BK',
  KE: 'KA',
  SV: 'EB',
};
const OTHER_SYMBOL = 'UB';

export const bmdExport = defineJob({
  kind: 'bmd-export',
  endpoint: exportApi.bmd,
  input: exportApi.bmd.body,
  async run(context, request, { progress }) {
    const { dialect } = request;
    const books = await loadBooks(context);
    const period = { ...request, ...(await periodOf(context, request)) };
    const target = { dialect, books, keyless: new Set<string>() };

    const parts = [writeBmdHeadings(dialect)];
    let rowCount = 0;
    for await (const vouchers of outgoingVouchers(context, books, period, progress)) {
      const records = vouchers.flatMap((voucher) =>
        postingsOf(voucher, books).flatMap((posting) => recordsOf(posting, voucher, target)),
      );
      rowCount += records.length;
      parts.push(writeBmdRecords(dialect, records));
    }
    const file = {
      name: `BMD_${dialect === 'ntcs' ? 'NTCS' : '55'}_${period.name}.csv`,
      title: wording('Buchungen', 'Postings'),
      content: Buffer.concat(parts),
    };
    const notes = keylessNotes(target.keyless);
    return storeExport(context, 'bmd', period, { files: [file], rowCount, notes });
  },
});

/** A partner leads gross. Otherwise the account that bears the tax leads, and net. */
function recordsOf(posting: Posting, voucher: OutgoingVoucher, target: Target): BmdRecord[] {
  const { dialect, books, keyless } = target;
  const { lead, contra, amount } = posting;
  const isPartner = (account: string): boolean => isPartnerKind(accountIn(books, account).kind);
  const leadsGross = isPartner(lead.account) || (!contra.tax && !isPartner(contra.account));
  const [own, other] = leadsGross ? [lead, contra] : [contra, lead];
  const text = contra.text ?? lead.text ?? voucher.text;
  const record: BmdRecord = {
    ...headOf(voucher),
    ...(isPartner(own.account) && termsOf(voucher)),
    account: own.account,
    contraAccount: other.account,
    sideCode: own.side === 'debit' ? 1 : 2,
    amount: debitPositive({ side: own.side, amount }),
    text,
    costCentre: contra.costCentre ?? lead.costCentre,
    reference: lead.item ?? contra.item ?? voucher.reference ?? voucher.number,
  };
  if (!contra.tax) return [record];

  const { rate, amount: tax } = contra.tax;
  const code = taxCodeIn(books, contra.tax.code);
  const bmdCode = bmdCodeFor(dialect, code, voucher.date);
  if (bmdCode === undefined || /^[UV]0$/.test(code.code)) {
    keyless.add(code.code);
    const taxRows = taxRowOf(posting, Money.zero, books);
    return [
      { ...record, text: taggedText(text, code.code) },
      ...taxRows.flatMap((row) => recordsOf(row, voucher, target)),
    ];
  }
  const net = amount.minus(grossOf({ net: Money.zero, tax }, code));
  const isClear = codesForBmd(dialect, bmdCode, rate).length === 1;
  return [
    {
      ...record,
      amount: debitPositive({ side: own.side, amount: leadsGross ? amount : net }),
      tax: debitPositive({ side: contra.side, amount: tax }),
      rate: decimal(rate),
      taxCode: Number(bmdCode),
      text: isClear ? text : taggedText(text, code.code),
    },
  ];
}

/** BMD's number has nine digits at most; the whole one stands beside it as the outside number. */
function headOf({ type, number, date, postingDate, journalNumber }: OutgoingVoucher): BmdRecord {
  const digits = number.replace(/\D/g, '').slice(-9) || String(journalNumber ?? 0);
  return { number: digits, date, postingDate, symbol: SYMBOLS[type] ?? OTHER_SYMBOL };
}

function termsOf({ date, dueDate, terms }: OutgoingVoucher): BmdRecord {
  if (!dueDate) return {};
  const daysUntil = (day: string): number => Math.min(Math.max(daysBetween(date, day), 0), 999);
  const { discountUntil, discountPercent } = terms ?? {};
  return {
    netDays: daysUntil(dueDate),
    discountDays: discountUntil ? daysUntil(discountUntil) : undefined,
    discountPercent: discountPercent ? decimal(discountPercent) : undefined,
  };
}
