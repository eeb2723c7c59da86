import { firstDayOf, formatDate, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineLongReport, parameter } from '#platform/reports';
import { balanceBefore, sheetNotes, sheetPage, sheetTotals } from './account-sheet.ts';
import { accountFor, LABELS, sheetLink, voucherLink, type Range } from './vocabulary.ts';

export const cashBook = defineLongReport({
  key: 'cash-book',
  title: wording('Kassenbuch', 'Cash book'),
  description: wording(
    'Einnahmen, Ausgaben und Bestand einer Kasse',
    'Receipts, payments and balance of a cash account',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: { account: parameter.account(LABELS.account, accountFor('cash')), ...MONTH_RANGE },
  page: sheetPage,
  totals: sheetTotals,
  columns: {
    date: { label: LABELS.date, type: 'date' },
    number: { label: LABELS.number, type: 'text', width: 14, link: voucherLink },
    text: { label: LABELS.text, type: 'text', width: 36 },
    contraAccount: {
      label: LABELS.contraAccount,
      type: 'text',
      width: 10,
      link: (row) => sheetLink(row.contraAccount, row),
    },
    voucherTaxCode: { label: LABELS.taxCode, type: 'text', width: 6 },
    debit: { label: wording('Einnahme', 'Receipt'), type: 'money' },
    credit: { label: wording('Ausgabe', 'Payment'), type: 'money' },
    balance: { label: wording('Bestand', 'Balance'), type: 'money' },
  },
  notes: async (context, values) => [
    ...(await sheetNotes(context, values)),
    ...(await shortfallNote(context, values)),
  ],
});

/** A till cannot hold less than nothing, so a tax audit looks for such a day first. */
async function shortfallNote(
  context: Context,
  { account, ...range }: Range & { account: string },
): Promise<Wording[]> {
  const days = await context.db.$queryRaw<{ date: string; change: string }[]>`
    SELECT "postingDate"::text AS date,
           sum(sum(CASE side WHEN 'debit' THEN amount ELSE -amount END))
             OVER (ORDER BY "postingDate")::text AS change
    FROM "Line"
    WHERE "companyId" = ${context.companyId}::uuid AND account = ${account}
      AND "postingDate" BETWEEN ${firstDayOf(range.from)}::date AND ${lastDayOf(range.to)}::date
    GROUP BY "postingDate"
    ORDER BY "postingDate"`;
  const opening = await balanceBefore(context, account, range);
  const short = days.find(({ change }) => opening.plus(Money.of(change)).isNegative());
  if (!short) return [];
  return [
    wording(
      `Am ${formatDate(short.date, 'de')} ist der Bestand negativ. Prüfen Sie, ob eine Einnahme fehlt.`,
      `On ${formatDate(short.date, 'en')} the balance is negative. Check whether a receipt is missing.`,
    ),
  ];
}
