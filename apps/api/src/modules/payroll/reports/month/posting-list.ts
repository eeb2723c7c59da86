import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import { defineReport } from '#platform/reports';
import { loadSums } from '../../months/sums.ts';
import { sumColumn, textColumn } from '../columns.ts';
import { COMPANY_LIST, ONE_MONTH, ORIGINAL, select, settlementsOf } from '../selection.ts';

export const postingList = defineReport({
  key: 'payroll-postings',
  title: wording('Buchungsbeleg der Abrechnung', 'Payroll voucher'),
  description: wording(
    'Die Summen eines Monats mit ihren Konten',
    'A month’s sums with their accounts',
  ),
  ...COMPANY_LIST,
  parameters: { ...ONE_MONTH, ...ORIGINAL },
  async rows(context, { month, original }) {
    const settlements = settlementsOf(await select(context, { from: month, to: month, original }));
    const sums = await loadSums(context, month, settlements);
    const { accounts } = await loadBooks(
      context,
      sums.flatMap(({ debit, credit }) => [debit, credit]),
    );
    const named = (number: string): string => `${number} ${accounts.get(number)?.name ?? ''}`;
    return sums.map((sum) => ({ ...sum, debit: named(sum.debit), credit: named(sum.credit) }));
  },
  columns: {
    text: textColumn('Text', 'Text'),
    debit: textColumn('Soll', 'Debit', 36),
    credit: textColumn('Haben', 'Credit', 36),
    amount: sumColumn('Betrag', 'Amount'),
  },
});
