import {
  nameOf,
  type Employee,
  type PersonWithAmount,
  type SalaryOrder,
  type SalaryPayment,
} from '@kontor/contracts/payroll';
import type { StoredFile } from '@kontor/contracts/platform';
import { formatMonth, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Transfer } from '@kontor/formats/sepa';
import { storeTransferFile } from '#modules/payments';
import type { Context } from '#platform/context';
import { dateColumn, readDate, readMoney } from '#platform/database';
import { found } from '#platform/errors';
import { toStoredFile } from '#platform/files';
import { findAllEmployees } from '../employees/records.ts';
import { loadRemittances } from '../payouts/remittances.ts';
import { loadCarries } from '../recalculation/carries.ts';
import { loadPayrollAccounts } from '../settings/accounts.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { nothingSettled, ownPayout, standingIn, type Settled } from '../settlements/stored.ts';
import { postSums, transitAccount, withMonth } from './vouchers.ts';

interface Balance {
  readonly employee: Employee;
  readonly owed: Money;
  /** Owed less paid. */
  readonly amount: Money;
}

interface Unpaid extends Pick<SalaryPayment, 'withoutIban' | 'overpaid'> {
  readonly payable: readonly (Balance & { iban: string })[];
  readonly total: Money;
}

export async function paySalaries(
  context: Context,
  month: Month,
  { bankId, executionDate, employeeIds }: SalaryOrder,
): Promise<SalaryPayment> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const settlements = await standingIn(context, month);
  const { payable, total, ...leftOver } = await findUnpaid(
    context,
    month,
    settlements,
    employeeIds,
  );
  if (settlements.length + payable.length === 0) throw nothingSettled({ month });
  if (payable.length === 0) return { file: null, total: total.toString(), ...leftOver };

  // A month may owe nothing but differences, and then has no settlement.
  await db.payrollMonth.createMany({ data: { companyId, month }, skipDuplicates: true });
  const run = (await db.payrollFile.count({ where: { companyId, month } })) + 1;
  const file = await storeTransferFile(context, {
    bankId,
    executionDate,
    transfers: payable.map((payment) => toTransfer(payment, month, run)),
    salaries: true,
    right: 'payroll-all:read',
    description: wording(
      `Löhne und Gehälter ${formatMonth(month, 'de')}`,
      `Wages and salaries for ${formatMonth(month, 'en')}`,
    ),
  });
  const { id: payrollFileId } = await db.payrollFile.create({
    data: { companyId, month, executionDate: dateColumn(executionDate), fileId: file.id },
  });
  await db.payout.createMany({
    data: payable.map(({ employee, amount }) => ({
      companyId,
      payrollFileId,
      employeeId: employee.id,
      amount: amount.toString(),
    })),
  });
  await postPayment(context, month, executionDate, total);
  return { file, total: total.toString(), ...leftOver };
}

/** For a file that the bank refused, or a transfer that came back. */
export async function undoSalaries(
  context: Context,
  month: Month,
  fileId: string,
  employeeIds?: string[],
): Promise<{ total: string }> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const file = found(await db.payrollFile.findFirst({ where: { companyId, month, fileId } }));
  const where = { companyId, payrollFileId: file.id, employeeId: { in: employeeIds } };
  const { _sum } = await db.payout.aggregate({ where, _sum: { amount: true } });
  const total = readMoney(_sum.amount) ?? Money.zero;
  await db.payout.deleteMany({ where });
  if (!total.isZero())
    await postPayment(context, month, readDate(file.executionDate), total.negated());
  return { total: total.toString() };
}

/** Those with a transfer that stands, oldest first. */
export async function salaryFilesOf(
  { db, companyId, language, rights }: Context,
  month: Month,
): Promise<StoredFile[]> {
  const rows = await db.payrollFile.findMany({
    where: { companyId, month, payouts: { some: {} }, file: { right: { in: [...rights] } } },
    include: { file: { omit: { content: true } } },
    orderBy: { id: 'asc' },
  });
  return rows.map(({ file }) => toStoredFile(file, language));
}

export async function findUnpaid(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
  employeeIds?: readonly string[],
): Promise<Unpaid> {
  const chosen = employeeIds && new Set(employeeIds.map((id) => id.toLowerCase()));
  const balances = await balancesOf(context, month, settlements);
  return unpaidOf(balances.filter(({ employee }) => chosen?.has(employee.id) ?? true));
}

export function unpaidOf(balances: readonly Balance[]): Unpaid {
  const owed = balances.filter(({ amount }) => amount.isPositive());
  const payable = owed.flatMap((each) => {
    const { iban, paymentMethod } = each.employee;
    return iban && paymentMethod === 'transfer' ? { ...each, iban } : [];
  });
  return {
    payable,
    total: Money.sum(payable.map(({ amount }) => amount)),
    withoutIban: owed
      .filter(({ employee }) => !employee.iban || employee.paymentMethod !== 'transfer')
      .map(named),
    overpaid: balances.filter(({ amount }) => amount.isNegative()).map(named),
  };
}

/** A recalculation leaves a month's debt as it was, and adds its difference to the open month's. */
export async function balancesOf(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Balance[]> {
  const payouts = await context.db.payout.groupBy({
    where: { companyId: context.companyId, payrollFile: { month } },
    by: ['employeeId'],
    _sum: { amount: true },
  });
  const carries = await loadCarries(context, { OR: [{ month }, { recalculatedIn: month }] });
  const byHand = await loadRemittances(context, { month, kind: 'net' });
  const debts = [
    ...settlements.map((each) => ({
      employeeId: each.employeeId,
      amount: ownPayout([each]),
    })),
    ...carries.map(({ employeeId, recalculatedIn, difference }) => ({
      employeeId,
      amount: recalculatedIn === month ? difference : difference.negated(),
    })),
  ];
  const paid = [
    ...payouts.map(({ employeeId, _sum }) => ({
      employeeId,
      amount: readMoney(_sum.amount) ?? Money.zero,
    })),
    ...byHand.map(({ employeeId, amount }) => ({
      employeeId: employeeId ?? '',
      amount,
    })),
  ];
  const [owedTo, paidTo] = [debts, paid].map((items) =>
    Map.groupBy(items, ({ employeeId }) => employeeId),
  );
  const sum = (items: readonly { amount: Money }[] = []): Money =>
    Money.sum(items.map(({ amount }) => amount));
  const ids = new Set([...debts, ...paid].map(({ employeeId }) => employeeId));
  return (await findAllEmployees(context, { id: { in: [...ids] } })).map((employee) => {
    const owed = sum(owedTo?.get(employee.id));
    return { employee, owed, amount: owed.minus(sum(paidTo?.get(employee.id))) };
  });
}

function toTransfer(
  { employee, iban, amount }: Unpaid['payable'][number],
  month: Month,
  run: number,
): Transfer {
  return {
    name: nameOf(employee),
    iban,
    bic: employee.bic ?? undefined,
    amount,
    endToEndId: `LG-${month}-${run}-${employee.number}`,
    remittanceText: withMonth('Lohn/Gehalt', month),
  };
}

async function postPayment(
  context: Context,
  month: Month,
  date: CalendarDate,
  amount: Money,
): Promise<void> {
  const debit = (await loadPayrollAccounts(context))('netOwed');
  const credit = await transitAccount(context);
  await postSums(context, month, 'payment', date, [{ text: 'Auszahlung', debit, credit, amount }]);
}

function named({ employee, amount }: Balance): PersonWithAmount {
  return { employeeId: employee.id, name: nameOf(employee), amount: amount.abs().toString() };
}
