// What the ledger's reports have in common.

import type { Link } from '@kontor/contracts/endpoint';
import type { Month } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';

export type Range = { readonly from: Month; readonly to: Month };

export const LABELS = {
  account: wording('Konto', 'Account'),
  contraAccount: wording('Gegenkonto', 'Contra'),
  name: wording('Bezeichnung', 'Name'),
  date: wording('Datum', 'Date'),
  type: wording('Art', 'Type'),
  number: wording('Beleg', 'Voucher'),
  text: wording('Text', 'Text'),
  taxCode: wording('Steuer', 'Tax'),
  opening: wording('Anfangssaldo', 'Opening'),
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
  { from, to }: Range,
): Link | undefined {
  return account == null ? undefined : reportLink('account-sheet', { account, from, to });
}
