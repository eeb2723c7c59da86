// The revenue and expenses whose service month is not their posting month, as far as no run has
// moved them. Lines that reports spread over months, and a run's own lines, are left alone.

import type { RebookingRow } from '@kontor/contracts/ledger';
import { extendedFiscalYear, firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { RESULT_TYPES, type AccountType } from '@kontor/domain/ledger';
import {
  rebookingCaseOf,
  ruleFor,
  type Rebooking,
  type RebookingRule,
} from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { toFieldProblem } from '#platform/errors';
import { loadPostingCalendar, type PostingCalendar } from '../../periods/posting-calendar.ts';
import type { Range } from '../../reports/vocabulary.ts';
import { ownerOf } from '../../vouchers/owner.ts';
import { loadRules } from './rules.ts';

export const REBOOKING = 'rebooking';

export interface Difference {
  readonly rebooking: Rebooking;
  readonly sum: LineSum;
  /** The rule to go by, or why the amount cannot be moved. */
  readonly outcome: RebookingRule | KontorError;
}

interface LineSum extends Omit<RebookingRow, 'case' | 'problem'> {
  readonly type: AccountType;
  readonly yearEnd: boolean;
  readonly lines: { voucherId: string; position: number }[];
}

const ruleMissing = defineError('rebooking-rule-missing', (p: { account: string }) => ({
  de: `Für das Konto ${p.account} gibt es keine Regel. Legen Sie eine an, wenn es umgebucht werden soll.`,
  en: `No rule covers the account ${p.account}. Add one if it is to be rebooked.`,
}));

export async function findDifferences(context: Context, range: Range): Promise<Difference[]> {
  const calendar = await loadPostingCalendar(context);
  const years = await loadFiscalYears(context);
  const rules = await loadRules(context);
  return (await sumLines(context, range)).map((sum) => {
    const { serviceMonth, postingMonth, account, yearEnd } = sum;
    const postingYear = extendedFiscalYear(years, firstDayOf(postingMonth));
    const balance = Money.of(sum.debit).minus(Money.of(sum.credit));
    const rebooking: Rebooking = {
      serviceMonth,
      postingMonth,
      yearEnd,
      account,
      branch: sum.branch ?? undefined,
      costCentre: sum.costCentre ?? undefined,
      costObject: sum.costObject ?? undefined,
      ...(sum.type === 'revenue'
        ? { side: 'credit', amount: balance.negated() }
        : { side: 'debit', amount: balance }),
      case: rebookingCaseOf(serviceMonth, postingYear, calendar.finalisedUntil),
    };
    return { rebooking, sum, outcome: attempt(() => applicableRule(rebooking, rules, calendar)) };
  });
}

export function toRow({ rebooking, sum, outcome }: Difference, language: Language): RebookingRow {
  const { type: _type, yearEnd: _yearEnd, lines: _lines, ...row } = sum;
  const problem =
    outcome instanceof KontorError ? toFieldProblem(outcome.unplaced(), language) : null;
  return { ...row, case: rebooking.case, problem };
}

/** Both months are checked first, so that a pair is written whole or not at all. */
function applicableRule(
  rebooking: Rebooking,
  rules: readonly RebookingRule[],
  calendar: PostingCalendar,
): RebookingRule {
  const rule = ruleFor(rules, rebooking.account);
  if (!rule) throw ruleMissing(rebooking);
  calendar.fiscalYearIdFor(lastDayOf(rebooking.postingMonth), rebooking.yearEnd);
  if (rebooking.case !== 'finalisedYear')
    calendar.fiscalYearIdFor(lastDayOf(rebooking.serviceMonth));
  return rule;
}

function sumLines({ db, companyId }: Context, { from, to }: Range): Promise<LineSum[]> {
  return db.$queryRaw<LineSum[]>`
    SELECT to_char("serviceDate", 'YYYY-MM') AS "serviceMonth",
           to_char(line."postingDate", 'YYYY-MM') AS "postingMonth",
           line.account, line."costCentre", "costObject", branch, line."yearEnd", name, account.type::text,
           coalesce(sum(line.amount) FILTER (WHERE line.side = 'debit'), 0.00)::text AS debit,
           coalesce(sum(line.amount) FILTER (WHERE line.side = 'credit'), 0.00)::text AS credit,
           json_agg(json_build_object('voucherId', "voucherId", 'position', position)) AS lines
    FROM "Line" line
    JOIN "Account" account ON account."companyId" = line."companyId" AND account.number = line.account
    JOIN "Voucher" voucher ON voucher."companyId" = line."companyId" AND id = "voucherId"
    WHERE line."companyId" = ${companyId}::uuid AND account.type::text = ANY(${RESULT_TYPES})
      AND line."postingDate" BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date
      AND "serviceDate" IS NOT NULL
      AND to_char("serviceDate", 'YYYY-MM') <> to_char(line."postingDate", 'YYYY-MM')
      AND "spreadFrom" IS NULL AND NOT opening
      AND NOT starts_with(coalesce(owner, ''), ${ownerOf(REBOOKING, '')})
      AND NOT EXISTS (
        SELECT FROM "RebookedLine" moved
        WHERE moved."companyId" = line."companyId" AND moved."voucherId" = line."voucherId"
          AND moved.position = line.position)
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9
    HAVING sum(CASE line.side WHEN 'debit' THEN line.amount ELSE -line.amount END) <> 0
    ORDER BY 1, 2, 3, 4, 5, 6, 7`;
}
