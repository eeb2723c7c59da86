// The wage types and accounts that a company's payroll starts with, on the numbers of the EKR.

import type { PayrollPurpose } from '@kontor/contracts/payroll';
import { starterChart } from '@kontor/domain/ledger/charts';
import { WAGE_TYPES, type WageTypeKey } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { createAccounts, loadBooks } from '#modules/companies';

const ACCOUNTS: Record<PayrollPurpose, string> = {
  wages: '6000',
  wagesSpecial: '6020',
  salaries: '6200',
  salariesSpecial: '6220',
  svCost: '6560',
  bvCost: '6440',
  dbCost: '6600',
  dzCost: '6610',
  municipalTaxCost: '6620',
  viennaLevyCost: '6630',
  netOwed: '3850',
  svOwed: '3600',
  bvOwed: '3610',
  wageTaxOwed: '3540',
  dbOwed: '3541',
  dzOwed: '3542',
  municipalTaxOwed: '3550',
  viennaLevyOwed: '3551',
};

/** Without an account, pay goes to that of the employee's group. */
const SHIPPED: readonly [number: string, origin: WageTypeKey, account?: string][] = [
  ['100', 'salary'],
  ['110', 'wage'],
  ['120', 'apprenticePay'],
  ['200', 'overtimeBase'],
  ['210', 'overtimePremium'],
  ['300', 'bonus'],
  ['500', 'holidayPay'],
  ['510', 'christmasPay'],
  ['520', 'specialPayment'],
  ['600', 'benefitInKind'],
  ['700', 'travelExpenses', '7340'],
  ['900', 'advance', '2320'],
];

export async function installStarterData(context: Context): Promise<void> {
  const { db, companyId } = context;
  await restoreDeletedAccounts(context);
  await db.payrollAccount.createMany({
    data: Object.entries(ACCOUNTS).map(([purpose, account]) => ({ companyId, purpose, account })),
  });
  await db.wageType.createMany({
    data: SHIPPED.map(([number, origin, account]) => {
      const { name, classification, prorated } = WAGE_TYPES[origin];
      const names = { name: name.de, englishName: name.en };
      return { companyId, number, origin, ...names, ...classification, prorated, account };
    }),
  });
}

/** A company may have deleted them from its chart while it had no use for them. */
async function restoreDeletedAccounts(context: Context): Promise<void> {
  const needed = [...Object.values(ACCOUNTS), ...SHIPPED.flatMap(([, , account]) => account ?? [])];
  const { accounts } = await loadBooks(context, needed);
  const missing = starterChart('EKR').accounts.filter(
    ({ number }) => needed.includes(number) && !accounts.has(number),
  );
  if (missing.length > 0) {
    await createAccounts(
      context,
      missing.map(({ number, name, type }) => ({ number, name, type })),
    );
  }
}
