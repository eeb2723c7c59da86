import { formatDate, lastDayOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { RESULT_TYPES, type AccountKind } from '@kontor/domain/ledger';
import {
  accrualsAt,
  balanceSheetLayout,
  placeBalances,
  type Balance,
} from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import { getCompany, MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, reportLink } from '#platform/reports';
import { Prisma } from '#prisma';
import { accountFor, sheetLink, type Range } from '../../reports/vocabulary.ts';
import { statementNotes } from './notes.ts';
import { loadPositions, type Positions } from './positions.ts';
import { yearToDate } from './ranges.ts';
import { isCounted, loadResults, resultsWithin, type ResultSum, type View } from './results.ts';
import {
  amountColumn,
  isSubtotal,
  OUTLINE_COLUMNS,
  outlineHeadings,
  statementRows,
  VIEW,
  type StatementColumn,
} from './rows.ts';

export const balanceSheet = defineReport({
  key: 'balance-sheet',
  title: wording('Bilanz', 'Balance sheet'),
  description: wording(
    'Nach § 224 UGB oder § 266 HGB, mit dem Vorjahr',
    'Under § 224 UGB or § 266 HGB, with the prior year',
  ),
  section: 'period-end',
  right: 'ledger:read',
  stresses: (row) => isSubtotal(row) || row.depth === 0,
  parameters: { to: MONTH_RANGE.to, ...VIEW },
  async rows(context, { to, accounts, ...view }) {
    const layout = balanceSheetLayout((await getCompany(context)).country);
    const positions = await loadPositions(context);
    const sums = await loadResults(context, view);
    const year = await yearToDate(context, to);
    const priorYear = await yearToDate(context, shiftMonth(year.from, -1));
    const amount = await columnAt(context, positions, sums, { ...view, ...year });
    const prior = await columnAt(context, positions, sums, {
      ...view,
      ...priorYear,
      yearEnd: true,
    });
    const isFirstYear = prior.figures.length === 0 && !sums.some(({ opening }) => opening);
    const columns = {
      amount,
      prior: isFirstYear ? await openingColumn(context, positions, year.from) : prior,
    };
    return statementRows({ layout, columns, positions, withAccounts: accounts }, context.language);
  },
  group: ({ section }) => section,
  columns: {
    ...OUTLINE_COLUMNS,
    amount: amountColumn('amount', wording('Betrag', 'Amount'), 15),
    prior: amountColumn('prior', wording('Vorjahr', 'Prior year'), 15),
  },
  headings: async (context, { to, accounts }) => ({
    ...outlineHeadings(accounts),
    amount: endOf(to),
    prior: endOf(shiftMonth((await yearToDate(context, to)).from, -1)),
  }),
  notes: async (context, { to }) => statementNotes(context, await yearToDate(context, to)),
});

function endOf(month: Month): Wording {
  return inEachLanguage((language) => formatDate(lastDayOf(month), language));
}

/** At the end of a range that starts with its fiscal year. */
async function columnAt(
  context: Context,
  positions: Positions,
  sums: readonly ResultSum[],
  selection: Range & View,
): Promise<StatementColumn> {
  const { from, to, yearEnd } = selection;
  const balances = await loadBalances(
    context,
    positions,
    Prisma.sql`debit - credit`,
    Prisma.sql`month <= ${to} AND (${yearEnd} OR month < ${from} OR NOT "yearEnd")`,
  );
  const counted = sums.filter((sum) => isCounted(sum, selection));
  const account = await accountFor('retainedEarnings')(context);
  const position = positions.get(account)?.position ?? null;
  const retained = counted
    .filter(({ month }) => month < from)
    .map(({ amount }): Balance => ({ account, kind: 'ledger', position, amount }));
  const result = resultsWithin(sums, selection).map(({ amount }) => ({
    place: 'result' as const,
    account: null,
    amount,
  }));
  const parameters = Object.entries(selection).map(([key, value]) => [key, String(value)]);
  return {
    figures: [...placeBalances([...balances, ...retained]), ...result, ...accrualsAt(counted, to)],
    linkTo: (number, item) =>
      item === 'result'
        ? reportLink('profit-and-loss', Object.fromEntries(parameters))
        : sheetLink(number, selection),
  };
}

/** The books' first year is compared with the balances that were brought into its first month. */
async function openingColumn(
  context: Context,
  positions: Positions,
  month: Month,
): Promise<StatementColumn> {
  const balances = await loadBalances(
    context,
    positions,
    Prisma.sql`"openingDebit" - "openingCredit"`,
    Prisma.sql`month = ${month}`,
  );
  return {
    figures: placeBalances(balances),
    linkTo: (account) => sheetLink(account, { from: month, to: month }),
  };
}

/** Partners whose balance is on the other side are apart from the rest of their control account. */
async function loadBalances(
  { db, companyId }: Context,
  positions: Positions,
  amount: Prisma.Sql,
  condition: Prisma.Sql,
): Promise<Balance[]> {
  const rows = await db.$queryRaw<{ account: string; kind: AccountKind; amount: string }[]>`
    WITH partners AS MATERIALIZED (
      SELECT "controlAccount" AS account, sum(amount) AS amount FROM (
        SELECT "controlAccount", sum(${amount}) AS amount FROM "PartnerBalance"
        WHERE "companyId" = ${companyId}::uuid AND ${condition} GROUP BY account, "controlAccount"
      ) each GROUP BY "controlAccount", sign(amount)
    ), parts AS MATERIALIZED (
      SELECT account, true AS "ofPartners", amount FROM partners
      UNION ALL
      SELECT account, false, sum(amount) FROM (
        SELECT account, ${amount} AS amount FROM "AccountBalance"
        WHERE "companyId" = ${companyId}::uuid AND ${condition}
        UNION ALL SELECT account, -amount FROM partners
      ) direct GROUP BY account
    )
    SELECT account, CASE WHEN "ofPartners" THEN 'both' ELSE kind::text END AS kind, amount::text
    FROM parts JOIN "Account" ON "companyId" = ${companyId}::uuid AND number = account
    WHERE type::text <> ALL(${RESULT_TYPES}) AND amount <> 0`;
  return rows.map((row) => ({
    ...row,
    position: positions.get(row.account)?.position ?? null,
    amount: Money.of(row.amount),
  }));
}
