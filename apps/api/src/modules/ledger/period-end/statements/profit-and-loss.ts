import { profitAndLossLayout } from '@kontor/domain/ledger/period-end';
import { wording } from '@kontor/domain/wording';
import { getCompany, MONTH_RANGE } from '#modules/companies';
import { defineReport } from '#platform/reports';
import { statementNotes } from './notes.ts';
import { loadPositions } from './positions.ts';
import { priorRange, rangeHeading } from './ranges.ts';
import { loadResults, resultColumn } from './results.ts';
import {
  amountColumn,
  isSubtotal,
  OUTLINE_COLUMNS,
  outlineHeadings,
  statementRows,
  VIEW,
} from './rows.ts';

export const profitAndLoss = defineReport({
  key: 'profit-and-loss',
  title: wording('Gewinn- und Verlustrechnung', 'Profit and loss'),
  description: wording(
    'Gesamtkostenverfahren nach § 231 UGB oder § 275 HGB, mit dem Vorjahr',
    'By nature of expense under § 231 UGB or § 275 HGB, with the prior year',
  ),
  section: 'period-end',
  right: 'ledger:read',
  stresses: isSubtotal,
  parameters: { ...MONTH_RANGE, ...VIEW },
  async rows(context, { accounts, ...selection }) {
    const layout = profitAndLossLayout((await getCompany(context)).country);
    const positions = await loadPositions(context);
    const sums = await loadResults(context, selection);
    const prior = { ...selection, ...(await priorRange(context, selection)) };
    const columns = {
      amount: resultColumn(sums, positions, selection),
      prior: resultColumn(sums, positions, prior),
    };
    return statementRows({ layout, columns, positions, withAccounts: accounts }, context.language);
  },
  columns: {
    ...OUTLINE_COLUMNS,
    amount: amountColumn('amount', wording('Betrag', 'Amount'), 15),
    prior: amountColumn('prior', wording('Vorjahr', 'Prior year'), 15),
  },
  headings: async (context, values) => ({
    ...outlineHeadings(values.accounts),
    amount: rangeHeading(values),
    prior: rangeHeading(await priorRange(context, values)),
  }),
  notes: statementNotes,
});
