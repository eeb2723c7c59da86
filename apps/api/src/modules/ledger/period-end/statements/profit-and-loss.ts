import { profitAndLossLayout } from '@kontor/domain/ledger/period-end';
import { wording } from '@kontor/domain/wording';
import { getCompany, MONTH_RANGE } from '#modules/companies';
import { defineReport, parameter } from '#platform/reports';
import { byFunction } from './cost-of-sales.ts';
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
  type StatementColumn,
} from './rows.ts';

const FORMAT = parameter.choice(wording('Verfahren', 'Format'), {
  nature: wording('Gesamtkosten', 'By nature'),
  function: wording('Umsatzkosten', 'Cost of sales'),
});

const AREAS = wording(
  'Den Funktionsbereich gibt die Kostenstelle vor, sonst das Konto laut „Kontenzuordnung“.',
  'The cost centre decides the functional area, or else the account under “Account positions”.',
);

export const profitAndLoss = defineReport({
  key: 'profit-and-loss',
  title: wording('Gewinn- und Verlustrechnung', 'Profit and loss'),
  description: wording(
    'Gesamtkosten- oder Umsatzkostenverfahren nach § 231 UGB oder § 275 HGB, mit dem Vorjahr',
    'By nature or function of expense under § 231 UGB or § 275 HGB, with the prior year',
  ),
  section: 'period-end',
  right: 'ledger:read',
  stresses: isSubtotal,
  parameters: { ...MONTH_RANGE, by: FORMAT, ...VIEW },
  async rows(context, { accounts, by, ...selection }) {
    const layout = profitAndLossLayout((await getCompany(context)).country, by);
    const positions = await loadPositions(context);
    const sums = await loadResults(context, selection);
    async function columnOf(range: typeof selection): Promise<StatementColumn> {
      const column = resultColumn(sums, positions, range);
      return by === 'function' ? byFunction(context, column, positions, range) : column;
    }
    const columns = {
      amount: await columnOf(selection),
      prior: await columnOf({ ...selection, ...(await priorRange(context, selection)) }),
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
  notes: async (context, values) => [
    ...(values.by === 'function' ? [AREAS] : []),
    ...(await statementNotes(context, values)),
  ],
});
