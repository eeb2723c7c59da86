// What is still to be paid beside the salary file: each debt less what was remitted for it.

import { nameOf } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { found } from '#platform/errors';
import { findAllEmployees } from '../employees/records.ts';
import { findUnpaid } from '../months/pay.ts';
import { withMonth } from '../months/vouchers.ts';
import { monthsRecalculatedIn } from '../recalculation/carries.ts';
import { findSettlements, standingIn, type Settled } from '../settlements/stored.ts';
import { authorityDebts, type Debt } from './authorities.ts';
import { monthsDeferredTo } from './deferrals.ts';
import { loadRemittances } from './remittances.ts';

/** One transfer. Its parts are by month and purpose; some may be credits. */
export interface Due extends Omit<Debt, 'month' | 'purpose'> {
  readonly parts: readonly Debt[];
}

export async function findDues(context: Context, month: Month): Promise<Due[]> {
  const settlements = await standingIn(context, month);
  const recalculated = await monthsRecalculatedIn(context, month);
  const debts: Debt[] = [];
  const gathered = (await monthsDeferredTo(context, month)).filter(
    (each) => !recalculated.includes(each),
  );
  for (const earlier of [...gathered, ...recalculated])
    debts.push(...(await authorityDebts(context, earlier, await standingIn(context, earlier))));
  debts.push(
    ...(await authorityDebts(context, month, settlements)),
    ...(await creditorDebts(context, month)),
    ...(await advanceDebts(context, month)),
  );
  const remitted = await loadRemittances(context, {
    OR: [
      {
        kind: { in: ['insurer', 'taxOffice', 'municipality', 'viennaLevy'] },
        month: { in: [...gathered, ...recalculated, month] },
      },
      { kind: 'creditor', month: { lte: month } },
      { kind: 'advance', month: { gte: month } },
    ],
  });
  const paid = Map.groupBy(remitted, ({ due }) => due);
  const open = Array.from(Map.groupBy(debts, idOf), ([id, alike]) => {
    const debt = alike.reduce((all, { amount }) => ({ ...all, amount: all.amount.plus(amount) }));
    const unpaid = debt.amount.minus(sumOf(paid.get(id) ?? []));
    const deferred = (is: (to: Month) => boolean): Money =>
      sumOf(alike.filter(({ deferredTo }) => deferredTo && is(deferredTo)));
    const notYetDue = Money.min(
      Money.max(unpaid, Money.zero),
      deferred((to) => to > month),
    );
    const due = unpaid.minus(notYetDue);
    if (!gathered.includes(debt.month) || debt.kind === 'creditor') return { ...debt, amount: due };
    const leftToThis = deferred((to) => to === month);
    return { ...debt, amount: Money.min(Money.max(due, Money.zero), leftToThis) };
  }).filter(({ amount }) => !amount.isZero());
  const byKey = Map.groupBy(
    [...open, ...(await netDebts(context, month, settlements))],
    ({ key }) => key,
  );
  return Array.from(byKey.values(), (parts) => {
    const { kind, key, employeeId, payee, iban, reference } = found(parts.at(-1));
    return {
      kind,
      key,
      employeeId,
      payee,
      iban,
      parts,
      reference:
        kind === 'municipality' || kind === 'viennaLevy'
          ? withMonth(`${reference} für`, month)
          : reference,
      amount: sumOf(parts),
    };
  }).filter(({ amount }) => !amount.isZero());
}

export function idOf({ key, month, purpose }: Debt): string {
  return `${key}:${month}:${purpose}`;
}

function sumOf(items: readonly { amount: Money }[]): Money {
  return Money.sum(items.map(({ amount }) => amount));
}

/** They stay on offer, across months, until they are paid. */
async function creditorDebts(context: Context, month: Month): Promise<Debt[]> {
  const debtors = await findAllEmployees(context, { NOT: { claims: { equals: [] } } });
  const settlements = await findSettlements(context, {
    standing: true,
    month: { lte: month },
    employeeId: { in: debtors.map(({ id }) => id) },
  });
  return debtors.flatMap((employee) =>
    employee.claims.flatMap(({ fileNumber, creditor, payee, iban }) =>
      settlements
        .filter(({ employeeId }) => employeeId === employee.id)
        .map((settlement): Debt => ({
          kind: 'creditor',
          key: `creditor:${employee.id}:${fileNumber}`,
          month: settlement.month,
          purpose: 'garnishedOwed',
          employeeId: employee.id,
          payee: payee ?? creditor,
          iban,
          reference: `Pfändung Aktenzeichen: ${fileNumber}`,
          amount: Money.sum(
            settlement.result.withheld
              .filter(({ claimId }) => claimId === fileNumber)
              .map(({ amount }) => Money.of(amount)),
          ),
        })),
    ),
  );
}

/** Paid now, and withheld by the settlement of the month that they are entered for. */
async function advanceDebts(context: Context, month: Month): Promise<Debt[]> {
  const lines = await context.db.payEntryLine.findMany({
    where: {
      companyId: context.companyId,
      month: { gte: month },
      amount: { gt: 0 },
      wageTypeRecord: { origin: 'advance' },
    },
  });
  const employees = await findAllEmployees(context, {
    id: { in: lines.map(({ employeeId }) => employeeId) },
  });
  return employees.flatMap((employee) =>
    lines
      .filter(({ employeeId }) => employeeId === employee.id)
      .map((line): Debt => ({
        kind: 'advance',
        key: `advance:${employee.id}:${line.month}`,
        month: line.month,
        purpose: 'advance',
        employeeId: employee.id,
        payee: nameOf(employee),
        iban: employee.iban,
        reference: withMonth('Vorschuss', line.month),
        amount: readMoney(line.amount) ?? Money.zero,
      })),
  );
}

/** Pay that the salary file leaves out, and overpayments, which are negative. */
async function netDebts(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Debt[]> {
  const { withoutIban, overpaid } = await findUnpaid(context, month, settlements);
  return [...withoutIban, ...overpaid].map((person) => ({
    kind: 'net',
    key: `net:${person.employeeId}`,
    month,
    purpose: 'netOwed',
    employeeId: person.employeeId,
    payee: person.name,
    iban: null,
    reference: withMonth('Lohn/Gehalt', month),
    amount: Money.of(person.amount).times(overpaid.includes(person) ? -1 : 1),
  }));
}
