// For tests: a plain employee, and short ways to settle them.

import { monthFrom, type Month } from '../../calendar/index.ts';
import { payrollLawFor, type LawOverride } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { WAGE_TYPES, type WageTypeKey } from '../wage-types/shipped.ts';
import type { Employment, PayLine, SettlementInput } from './input.ts';
import { toSettlementRecord, type SettlementRecord } from './record.ts';
import { settleMonth } from './settle-month.ts';

export const EMPLOYEE: Employment = {
  group: 'salaried',
  birthDate: '1990-05-20',
  entryDate: '2020-01-01',
  severanceFundFrom: '2020-02-01',
  state: 'Tirol',
};

export function line(key: WageTypeKey, amount: string, quantity?: string): PayLine {
  return { wageType: WAGE_TYPES[key], amount: Money.of(amount), quantity };
}

export function settle(
  month: Month,
  lines: readonly PayLine[],
  employment: Partial<Employment> = {},
  more: Partial<SettlementInput> = {},
  overrides: readonly LawOverride[] = [],
): SettlementRecord {
  return toSettlementRecord(
    settleMonth(
      { month, lines, employment: { ...EMPLOYEE, ...employment }, ...more },
      payrollLawFor(month, overrides),
    ),
  );
}

/** The months of 2026 from January on, each with the totals of those before. */
export function settleInTurn(
  months: readonly (readonly PayLine[])[],
  employment: Partial<Employment> = {},
): SettlementRecord[] {
  const records: SettlementRecord[] = [];
  for (const [at, lines] of months.entries()) {
    const more = { yearToDate: records.at(-1)?.yearToDate, options: { eCardFee: false } };
    records.push(settle(monthFrom(2026, at + 1), lines, employment, more));
  }
  return records;
}
