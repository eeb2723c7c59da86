// One person's month: their employments share the year's totals and the test for low pay.

import { isDeepStrictEqual } from 'node:util';
import type { EmploymentRecord, Establishment } from '@kontor/contracts/payroll';
import {
  monthFrom,
  monthNumberOf,
  monthOf,
  monthsBetween,
  shiftMonth,
  yearOf,
  type Month,
} from '@kontor/domain/calendar';
import { Decimal, Money } from '@kontor/domain/money';
import {
  afterFormerEmployer,
  FIXED_RATES,
  payrollLawFor,
  settleMonth,
  splitByWeights,
  toSettlementRecord,
  yearToDateFrom,
  type Settlement,
  type YearToDate,
} from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { jsonColumn } from '#platform/database';
import { coversMonth } from '../employees/records.ts';
import { establishmentOf } from '../settings/setup.ts';
import { prepare, type Carried, type Input, type Prepared } from '../worksheets/input.ts';
import type { Worksheet } from '../worksheets/worksheet.ts';
import type { CostShare, NewSettlement, ResultLine, Settled } from './stored.ts';

export function prepareMonth(sheet: Worksheet, month: Month): Prepared[] {
  const employments = sheet.employee.employments.filter((each) => coversMonth(each, month));
  const [only, second] = employments;
  if (only && !second)
    return [prepare(sheet, only, month, { yearToDate: totalsFor(sheet, only, sheet.totals) })];

  function inTurn(
    otherPay: (at: number) => Carried['otherPay'],
  ): { prepared: Prepared; settlement: Settlement }[] {
    let totals = sheet.totals;
    return employments.map((employment, at) => {
      const prepared = prepare(sheet, employment, month, {
        yearToDate: totalsFor(sheet, employment, totals),
        otherPay: otherPay(at),
      });
      const settlement = settleMonth(prepared.input, prepared.facts.law);
      totals = settlement.yearToDate;
      return { prepared, settlement };
    });
  }
  const alone = inTurn(() => undefined);
  const payBeside = (at: number, key: 'svPayRegular' | 'svPaySpecial'): string =>
    Decimal.sum(
      0,
      ...alone.toSpliced(at, 1).map(({ settlement }) => settlement.figures[key].value),
    ).toFixed(2);
  return inTurn((at) => ({
    regular: payBeside(at, 'svPayRegular'),
    special: payBeside(at, 'svPaySpecial'),
  })).map(({ prepared }) => prepared);
}

export function calculate(
  { employee, setup }: Worksheet,
  { employmentId, input, facts: { law }, run }: Prepared,
): NewSettlement {
  const {
    explanations,
    lines: records,
    notices,
    ...record
  } = toSettlementRecord(settleMonth(input, law));
  const lines = input.lines.map(({ basis: _basis, ...line }, at): ResultLine => ({
    ...line,
    amount: records[at]?.amount ?? '',
    parts: records[at]?.parts ?? [],
  }));
  const messages = run.messages.map((message) => ({
    code: 'formula-message',
    wording: wording(message, message),
  }));
  const costShares = costSharesOf(
    Money.of(record.amounts.employerCost),
    lines,
    input,
    establishmentOf(setup, input.terms),
  );
  return {
    employeeId: employee.id,
    employmentId,
    month: input.month,
    input: storedInput(input),
    result: { ...record, lines, costShares, notices: [...notices, ...messages] },
    workings: {
      figures: explanations,
      lines: records.map(({ explanation }) => explanation),
      law: law.used(),
    },
  };
}

export function storedInput(input: Input): Settled['input'] {
  return { ...input, lines: input.lines.map(({ basis: _basis, ...line }) => line) };
}

/** Whether two values would be stored alike. */
export function isSame(first: object, second: object): boolean {
  return isDeepStrictEqual(jsonColumn(first), jsonColumn(second));
}

/** By the keys of the terms, those of this month first; otherwise as the pay was entered. */
function costSharesOf(
  cost: Money,
  lines: readonly ResultLine[],
  { terms, month }: Input,
  { fallbackCostCentre }: Establishment,
): CostShare[] {
  const ofMonth = terms.costKeys.filter(({ onlyIn }) => onlyIn === monthNumberOf(month));
  const keys =
    ofMonth.length > 0 ? ofMonth : terms.costKeys.filter(({ onlyIn }) => onlyIn === null);
  const pay = lines
    .filter(({ wageType }) => wageType.classification.payment === 'cash' && !wageType.withoutCosts)
    .map((line) => ({ ...line, weight: line.amount }));
  const isWeighed = (rows: readonly { weight: string }[]): boolean =>
    Decimal.sum(0, ...rows.map(({ weight }) => weight)).greaterThan(0);
  const rows: readonly (Omit<CostShare, 'amount'> & { weight: string })[] = [keys, pay].find(
    isWeighed,
  ) ?? [{ ...terms, weight: '1' }];

  const targets = [
    ...Map.groupBy(rows, ({ costCentre, costObject }) => `${costCentre}\n${costObject}`).values(),
  ];
  const amounts = splitByWeights(
    cost,
    targets.map((alike) => Decimal.sum(...alike.map(({ weight }) => weight)).toFixed()),
  );
  return targets.map(([first], at) => ({
    costCentre: first?.costCentre ?? fallbackCostCentre,
    costObject: first?.costObject ?? null,
    amount: String(amounts[at]),
  }));
}

/** Totals from elsewhere count until Kontor has settled a later month of that year. */
function totalsFor(
  { setup }: Worksheet,
  employment: EmploymentRecord,
  settled: YearToDate | null,
): YearToDate | null {
  const { priorThrough, entryDate, formerRegularPay, formerSpecialPay } = employment;
  const entry = monthOf(entryDate);
  const through =
    priorThrough ??
    ((formerRegularPay ?? formerSpecialPay) !== null && monthNumberOf(entry) > 1
      ? shiftMonth(entry, -1)
      : null);
  if (through === null || (settled?.through ?? '') > through) return settled;
  if (through < FIRST_LAW_MONTH) return settled;

  const law = payrollLawFor(through, setup.overrides);
  const of = (amount: string | null): Money => Money.of(amount ?? 0);
  if (priorThrough === null) {
    return afterFormerEmployer(
      {
        through,
        months: monthNumberOf(through),
        regularPay: of(formerRegularPay),
        regularSv: Money.zero,
        specialPay: of(formerSpecialPay),
        specialSv: of(employment.formerSpecialSv),
        wageTax: Money.zero,
      },
      law,
    );
  }
  const january = monthFrom(yearOf(through), 1);
  return yearToDateFrom(
    {
      through,
      months: monthsBetween(january < entry && entry <= through ? entry : january, through) + 1,
      regularPay: of(employment.priorRegularPay),
      regularSv: of(employment.priorRegularSv),
      specialPay: of(employment.priorSpecialPay),
      specialSv: of(employment.priorSpecialSv),
      wageTax: of(employment.priorWageTax),
    },
    law,
  );
}

const FIRST_LAW_MONTH = monthOf(FIXED_RATES.rows[0]?.from ?? '');
