// Where a month stands. Nothing of this is stored: each step compares what is with what should be.

import {
  nameOf,
  termsIn,
  type EmploymentRecord,
  type MonthRow,
  type PayrollMonth,
  type PersonWithAmount,
  type StepState,
} from '@kontor/contracts/payroll';
import { shiftMonth, type Month } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { findLongAbsences } from '../absences/alerts.ts';
import { findOpenMonth } from '../closing/open-month.ts';
import { coversMonth, isExcluded } from '../employees/records.ts';
import { differencesOf } from '../recalculation/carries.ts';
import { readFilingStep } from '../filings/outbox/month.ts';
import { isSame, prepareMonth, storedInput } from '../settlements/calculate.ts';
import { changesSince, movedMarkedly } from '../payslips/changes.ts';
import { reachingInto, standingIn, totalOf, type Settled } from '../settlements/stored.ts';
import type { Prepared } from '../worksheets/input.ts';
import { loadWorksheets, settledIn, type Worksheet } from '../worksheets/worksheet.ts';
import { balancesOf, salaryFilesOf, unpaidOf } from './pay.ts';
import { comparePostings, findCorrections } from './post.ts';
import { loadCharges, type Charge } from './sums.ts';

type Row = Omit<MonthRow, 'paid' | 'transferable'>;

export async function readMonth(context: Context, month: Month): Promise<PayrollMonth> {
  const sheets = await loadWorksheets(context, month);
  const before = new Map(
    (await standingIn(context, shiftMonth(month, -1))).map((each) => [each.employmentId, each]),
  );
  const rows = sheets.flatMap((sheet) => rowsOf(sheet, month, before, context.language));
  const openMonth = await findOpenMonth(context);
  const settlements = await standingIn(context, month);
  const reaching = await reachingInto(context, month);
  const visible = new Set(rows.map(({ employeeId }) => employeeId));
  const shown = (people: PersonWithAmount[]): PersonWithAmount[] =>
    people.filter(
      ({ employeeId }) => context.rights.includes('payroll-all:read') || visible.has(employeeId),
    );
  const charges = await loadCharges(context, month, settlements);
  const stateOf = (isDue: boolean): StepState => {
    if (isDue) return 'due';
    return settlements.length + reaching.length > 0 ? 'done' : 'waiting';
  };

  const { posted, unposted } = await comparePostings(context, month, settlements);
  const corrections = await findCorrections(context, month);
  const balances = await balancesOf(context, month, settlements);
  const { payable, total, withoutIban, overpaid } = unpaidOf(balances);
  const paid = new Map(
    balances.map(({ employee, owed, amount }) => [employee.id, owed.minus(amount)]),
  );
  const transferable = new Map(payable.map(({ employee, amount }) => [employee.id, amount]));
  const { isDue: isUnfiled, ...filing } = await readFilingStep(context, month);
  return {
    month,
    closed: openMonth !== null && month < openMonth,
    openMonth,
    rows: rows.map((row) => ({
      ...row,
      paid: String(paid.get(row.employeeId) ?? Money.zero),
      transferable: String(transferable.get(row.employeeId) ?? Money.zero),
    })),
    longAbsences: await findLongAbsences(context, sheets, month),
    recalculated: await differencesOf(context, month),
    owed: owedFor(charges),
    settling: { state: stateOf(rows.some(({ state }) => state === 'open' || state === 'changed')) },
    posting: { state: stateOf(unposted.length + corrections.length > 0), vouchers: posted.length },
    payment: {
      state: stateOf(total.isPositive() || withoutIban.length > 0),
      due: total.toString(),
      withoutIban: shown(withoutIban),
      overpaid: shown(overpaid),
      files: await salaryFilesOf(context, month),
    },
    filing: { ...filing, state: stateOf(isUnfiled) },
  };
}

function rowsOf(
  sheet: Worksheet,
  month: Month,
  before: ReadonlyMap<string, Settled>,
  language: Language,
): Row[] {
  const isSettled = sheet.current.some((each) => each.month === month);
  const prepared = isSettled ? attempt(() => prepareMonth(sheet, month)) : [];
  const inputs = prepared instanceof KontorError ? [] : prepared;
  return sheet.employee.employments
    .filter((each) => coversMonth(each, month))
    .map((employment) =>
      toRow(
        sheet,
        employment,
        month,
        inputs.find(({ employmentId }) => employmentId === employment.id),
        before.get(employment.id),
        language,
      ),
    );
}

function toRow(
  sheet: Worksheet,
  employment: EmploymentRecord,
  month: Month,
  prepared: Prepared | undefined,
  previous: Settled | undefined,
  language: Language,
): Row {
  const { employee } = sheet;
  const person = {
    employeeId: employee.id,
    employmentId: employment.id,
    number: employee.number,
    name: nameOf(employee),
    group: termsIn(employment, month).group,
  };
  const settled = settledIn(sheet, employment.id, month);
  if (!settled)
    return {
      ...person,
      state: isExcluded(employee, month) ? 'excluded' : 'open',
      settlement: null,
    };

  const { id, version, input, result } = settled;
  const { gross, wageTax, payout } = result.amounts;
  return {
    ...person,
    state: prepared && isSame(input, storedInput(prepared.input)) ? 'settled' : 'changed',
    settlement: {
      id,
      version,
      gross,
      svEmployee: totalOf([settled], 'svEmployee', 'eCardFee').toString(),
      wageTax,
      payout,
      notices: result.notices.map(({ wording }) => wording[language]),
      provisional: result.provisionalLaw.length > 0,
      previousPayout: previous?.result.amounts.payout ?? null,
      reasons:
        previous && movedMarkedly(previous, settled)
          ? changesSince(previous, settled, language)
          : [],
    },
  };
}

function owedFor(all: readonly Charge[]): PayrollMonth['owed'] {
  const byPurpose = Map.groupBy(all, ({ owed }) => owed);
  return [...byPurpose].flatMap(([purpose, charges]) => {
    const total = Money.sum(charges.map(({ amount }) => amount));
    return total.isZero() ? [] : { purpose, amount: total.toString() };
  });
}
