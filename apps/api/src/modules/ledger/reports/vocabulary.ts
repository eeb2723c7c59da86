// What the ledger's reports have in common.

import type { Link } from '@kontor/contracts/endpoint';
import type { Month } from '@kontor/domain/calendar';
import type { AccountPurpose } from '@kontor/domain/ledger';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter, reportLink } from '#platform/reports';

export type Range = {
  readonly from: Month;
  readonly to: Month;
  /** False leaves out period 13. */
  readonly yearEnd?: boolean | undefined;
};

export const WITH_YEAR_END = parameter.flag(wording('Mit Periode 13', 'With period 13'), true);

export const LABELS = {
  account: wording('Konto', 'Account'),
  contraAccount: wording('Gegenkonto', 'Contra'),
  name: wording('Bezeichnung', 'Name'),
  date: wording('Datum', 'Date'),
  asOf: wording('Stichtag', 'As of'),
  type: wording('Art', 'Type'),
  number: wording('Beleg', 'Voucher'),
  text: wording('Text', 'Text'),
  taxCode: wording('Steuer', 'Tax'),
  opening: wording('Anfangssaldo', 'Opening'),
  broughtForward: wording('Vortrag', 'Brought forward'),
  debit: wording('Soll', 'Debit'),
  credit: wording('Haben', 'Credit'),
  balance: wording('Saldo', 'Balance'),
  journalNumber: wording('Journal', 'Journal'),
};

const INCLUDES_STAGED = wording(
  'Enthält Belege, die noch nicht festgeschrieben sind.',
  'Includes vouchers that are not closed yet.',
);

export async function stagedNote({ db, companyId }: Context, range?: Range): Promise<Wording[]> {
  const staged = await db.accountBalance.findFirst({
    where: { companyId, closed: false, lineCount: { gt: 0 }, month: { lte: range?.to } },
  });
  return staged ? [INCLUDES_STAGED] : [];
}

export function voucherLink({ voucherId }: { voucherId?: string }): Link | undefined {
  return voucherId === undefined ? undefined : { target: 'voucher', key: voucherId };
}

export function sheetLink(
  account: string | null | undefined,
  { from, to, yearEnd }: Range,
): Link | undefined {
  if (account == null) return undefined;
  return reportLink('account-sheet', {
    account,
    from,
    to,
    ...(yearEnd === false && { yearEnd: 'false' }),
  });
}

/** Looks up the company's account for a purpose, as the default of a parameter. */
export function accountFor(purpose: AccountPurpose): (context: Context) => Promise<string> {
  return async ({ db, companyId }) =>
    (await db.defaultAccount.findFirstOrThrow({ where: { companyId, purpose } })).account;
}
