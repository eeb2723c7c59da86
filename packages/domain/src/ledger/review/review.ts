import { defineError, type KontorError, type PathSegment } from '../../errors/index.ts';
import type { Account } from '../account.ts';
import { buildVoucher } from '../entry/build-voucher.ts';
import type { Entry, SideEntry } from '../entry/entry.ts';
import type { Line } from '../line.ts';
import type { VoucherDraft } from '../voucher.ts';
import { withAssignments } from './assignments.ts';
import type { Desk } from './desk.ts';
import { splitEntertainment } from './entertainment.ts';
import { serviceDateOf } from './service-date.ts';
import { vatIdsOf } from './vat-ids.ts';
import { warningsOn } from './warnings.ts';

const currencyWrong = defineError('account-of-other-currency', ({ number, currency }: Account) => ({
  de: `Das Konto ${number} wird in ${currency} geführt. Buchen Sie in dieser Währung.`,
  en: `The account ${number} is kept in ${currency}. Post in that currency.`,
}));

export interface Reviewed {
  readonly draft: VoucherDraft;
  readonly warnings: readonly KontorError[];
}

export function reviewEntry(typed: Entry, desk: Desk): Reviewed {
  const entry = { ...typed, serviceDate: serviceDateOf(typed, desk) };
  const built = buildVoucher(entry, desk);
  for (const line of built.lines) {
    const account = desk.accounts.get(line.account);
    if (account?.currency && account.currency !== entry.foreign?.currency) {
      throw currencyWrong(account).at('currency');
    }
  }
  const assigned = withAssignments(built.lines, desk, (line, field) =>
    placeOf(entry, built, line, field),
  );
  const lines = splitEntertainment({ ...built, lines: assigned }, desk);
  const draft = { ...built, ...vatIdsOf(built, desk), lines };
  return { draft, warnings: warningsOn(entry, draft, desk) };
}

function placeOf(
  entry: Entry,
  { lines }: VoucherDraft,
  line: Line,
  field: keyof SideEntry,
): PathSegment[] {
  if (line.role === 'discount') return line[field] === entry[field] ? [] : ['clearing'];
  if (line.role !== 'contra') return [];
  if (!entry.splits?.length) return entry.contra?.[field] ? ['contra'] : [];
  const index = lines.filter(({ role }) => role === 'contra').indexOf(line);
  return entry.splits[index]?.[field] || !entry[field] ? ['splits', index] : [];
}
