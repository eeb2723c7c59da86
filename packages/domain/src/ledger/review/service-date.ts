import type { CalendarDate } from '../../calendar/index.ts';
import { atPath, defineError } from '../../errors/index.ts';
import { voucherTypeIn, type Books } from '../books.ts';
import type { Entry } from '../entry/entry.ts';
import type { VoucherType } from '../voucher-type.ts';

export const serviceDateFixed = defineError('service-date-fixed', ({ code }: VoucherType) => ({
  de: `Die Belegart ${code} gibt das Leistungsdatum vor. Lassen Sie das Feld, wie es ist, oder wählen Sie eine andere Belegart.`,
  en: `The voucher type ${code} decides the service date. Leave the field as it is, or choose another type.`,
}));

/** The typed one or, failing that, what the voucher type's rule gives. */
export function serviceDateOf(entry: Entry, books: Books): CalendarDate | undefined {
  const type = atPath(['type'], () => voucherTypeIn(books, entry.type));
  const byRule = { none: undefined, 'voucher-date': entry.date, 'posting-date': entry.postingDate };
  const usual = byRule[type.serviceDateRule ?? 'none'];

  const typed = [entry, entry.contra, ...(entry.splits ?? [])].map((side) => side?.serviceDate);
  if (type.serviceDateFixed && typed.some((date) => date !== undefined && date !== usual)) {
    throw serviceDateFixed(type).at('serviceDate');
  }
  return entry.serviceDate ?? usual;
}
