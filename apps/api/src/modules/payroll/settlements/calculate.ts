// From a worksheet to the calculation's input, and on to a settlement that can be stored.

import { isDeepStrictEqual } from 'node:util';
import { termsIn } from '@kontor/contracts/payroll';
import { monthFrom, monthOf, monthsBetween, yearOf, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import {
  payrollLawFor,
  settleMonth,
  toSettlementRecord,
  yearToDateFrom,
  type Employment,
  type PayLine,
  type SettlementInput,
  type YearToDate,
} from '@kontor/domain/payroll';
import { jsonColumn } from '#platform/database';
import { found } from '#platform/errors';
import { toWageType } from '../settings/wage-types.ts';
import { exitKnownIn, proposedLines } from './proposals.ts';
import type { NewSettlement } from './stored.ts';
import { enteredIn, type Worksheet } from './worksheet.ts';

interface Input extends SettlementInput {
  readonly employment: Employment & { readonly exitDate: string | null };
}

export function calculate(sheet: Worksheet, month: Month): NewSettlement {
  const input = inputFor(sheet, month);
  const law = payrollLawFor(month);
  const { explanations, lines, ...result } = toSettlementRecord(settleMonth(input, law));
  return {
    employeeId: sheet.employee.id,
    employmentId: sheet.employment.id,
    month,
    input,
    parameters: law.used(),
    result: { ...result, lines: lines.map(({ explanation: _steps, ...line }) => line) },
    explanations: { figures: explanations, lines: lines.map((line) => line.explanation) },
  };
}

export function inputFor(sheet: Worksheet, month: Month): Input {
  const { svRounding, chamberMember } = sheet.establishment;
  return {
    month,
    employment: employmentIn(sheet, month),
    lines: linesIn(sheet, month),
    yearToDate: totalsBefore(sheet, month),
    options: { svRounding, chamberMember },
  };
}

/** Whether two values would be stored alike. */
export function isSame(first: object, second: object): boolean {
  return isDeepStrictEqual(jsonColumn(first), jsonColumn(second));
}

function employmentIn(sheet: Worksheet, month: Month): Input['employment'] {
  const { employee, employment, establishment } = sheet;
  const terms = termsIn(employment, month);
  const { commuterKind: kind, commuterKm: km, commuterDays: daysPerMonth } = terms;
  return {
    group: terms.group,
    birthDate: employee.birthDate,
    entryDate: employment.entryDate,
    exitDate: exitKnownIn(sheet, month),
    state: establishment.state,
    severanceFundFrom: employment.severanceFundFrom,
    children: terms.children.map(({ name: _name, ...child }) => child),
    soleEarner: terms.soleEarner,
    commuter: kind && km !== null && daysPerMonth !== null ? { kind, km, daysPerMonth } : null,
    companyCar: terms.companyCar,
    monthlyTaxAllowance: Money.of(terms.monthlyTaxAllowance ?? 0),
    viennaLevyExempt: terms.viennaLevyExempt,
    pensionEntitledFrom: terms.pensionEntitledFrom,
  };
}

/** An entered line takes the place of the proposed one of its wage type; one of zero removes it. */
function linesIn(sheet: Worksheet, month: Month): PayLine[] {
  const entered = enteredIn(sheet, month).map(({ wageType, amount, hours, premiumPercent }) => ({
    wageType: toWageType(found(sheet.wageTypes.find(({ number }) => number === wageType))),
    amount: Money.of(amount),
    hours,
    premiumPercent,
  }));
  const proposed = proposedLines(sheet, month).filter(
    (line) => !entered.some(({ wageType }) => wageType.key === line.wageType.key),
  );
  return [...proposed, ...entered]
    .filter(({ amount }) => !amount.isZero())
    .sort((a, b) => a.wageType.key.localeCompare(b.wageType.key, 'de', { numeric: true }));
}

/** A person's employments share the year's sixth and ceiling. */
function totalsBefore({ year, employment }: Worksheet, month: Month): YearToDate | null {
  const latest = year.findLast((settlement) => settlement.month < month);
  const { priorThrough: through, entryDate } = employment;
  if (through === null || yearOf(through) < yearOf(month) || (latest && latest.month > through)) {
    return latest?.result.yearToDate ?? null;
  }

  const january = monthFrom(yearOf(through), 1);
  const entry = monthOf(entryDate);
  return yearToDateFrom({
    through,
    months: monthsBetween(january < entry && entry <= through ? entry : january, through) + 1,
    regularPay: Money.of(employment.priorRegularPay ?? 0),
    regularSv: Money.of(employment.priorRegularSv ?? 0),
    specialPay: Money.of(employment.priorSpecialPay ?? 0),
    specialSv: Money.of(employment.priorSpecialSv ?? 0),
    wageTax: Money.of(employment.priorWageTax ?? 0),
  });
}
