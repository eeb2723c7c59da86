// Where a month stands. Nothing of this is stored: each step compares what is with what should be.

import {
  nameOf,
  termsIn,
  type MonthRow,
  type PayrollMonth,
  type StepState,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { getEstablishment } from '../settings/establishment.ts';
import { inputFor, isSame } from '../settlements/calculate.ts';
import { totalOf, type Settled, type StoredSettlement } from '../settlements/stored.ts';
import { loadWorksheets, settledIn, type Worksheet } from '../settlements/worksheet.ts';
import { filesOf } from './files.ts';
import { findMbgmChanges } from './mbgm-changes.ts';
import { findUnpaid } from './pay.ts';
import { comparePostings } from './post.ts';
import { chargesOf } from './sums.ts';

export async function readMonth(context: Context, month: Month): Promise<PayrollMonth> {
  const establishment = await getEstablishment(context);
  const sheets = await loadWorksheets(context, month);
  const rows = sheets.map((sheet) => toRow(sheet, month, context.language));
  const settlements = sheets.flatMap((sheet) => settledIn(sheet, month) ?? []);
  const stateOf = (isDue: boolean): StepState => {
    if (isDue) return 'due';
    return settlements.length > 0 ? 'done' : 'waiting';
  };

  const { posted, unposted } = await comparePostings(context, month, settlements);
  const { total, withoutIban, overpaid } = await findUnpaid(context, month, settlements);
  const { toCancel, toReport } = await findMbgmChanges(context, month, settlements, establishment);
  return {
    month,
    rows,
    owed: owedFor(month, settlements),
    settling: { state: stateOf(rows.some(({ state }) => state !== 'settled')) },
    posting: { state: stateOf(unposted.length > 0), vouchers: posted.length },
    payment: {
      state: stateOf(total.isPositive()),
      due: total.toString(),
      withoutIban,
      overpaid,
      files: await filesOf(context, { month, kind: 'salaries' }),
    },
    filing: {
      state: stateOf(toCancel.length + toReport.length > 0),
      test: establishment.eldaTest,
      files: await filesOf(context, { month, kind: 'mbgm' }),
    },
  };
}

function toRow(sheet: Worksheet<StoredSettlement>, month: Month, language: Language): MonthRow {
  const { employee, employment } = sheet;
  const person = {
    employeeId: employee.id,
    employmentId: employment.id,
    number: employee.number,
    name: nameOf(employee),
    group: termsIn(employment, month).group,
  };
  const settled = settledIn(sheet, month);
  if (!settled) return { ...person, state: 'open', settlement: null };

  const { id, version, input, result } = settled;
  const { gross, wageTax, payout } = result.amounts;
  return {
    ...person,
    state: isSame(input, inputFor(sheet, month)) ? 'settled' : 'changed',
    settlement: {
      id,
      version,
      gross,
      svEmployee: totalOf([settled], 'svEmployee', 'eCardFee').toString(),
      wageTax,
      payout,
      notices: result.notices.map(({ wording }) => wording[language]),
      provisional: result.provisionalLaw.length > 0,
    },
  };
}

function owedFor(month: Month, settlements: readonly Settled[]): PayrollMonth['owed'] {
  const byPurpose = Map.groupBy(chargesOf(month, settlements), ({ owed }) => owed);
  return [...byPurpose].flatMap(([purpose, charges]) => {
    const total = Money.sum(charges.map(({ amount }) => amount));
    return total.isZero() ? [] : { purpose, amount: total.toString() };
  });
}
