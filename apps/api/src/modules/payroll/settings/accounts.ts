import {
  PAYROLL_PURPOSES,
  payrollAccountApi,
  type PayrollAccount,
  type PayrollPurpose,
} from '@kontor/contracts/payroll';
import { checkLedgerAccount } from '#modules/companies';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { getEstablishment, holdPayroll } from './establishment.ts';

export type AccountOf = (purpose: PayrollPurpose) => string;

export const payrollAccountRoutes = [
  route(payrollAccountApi.list, async (context, { query }) => {
    await getEstablishment(context);
    return pageAmong(await findPayrollAccounts(context), query);
  }),

  route(payrollAccountApi.update, async (context, { params, body: { account, version } }) => {
    const { db, companyId } = context;
    await holdPayroll(context);
    const purpose = found(PAYROLL_PURPOSES.find((known) => known === params.purpose));
    await checkLedgerAccount(context, account, 'account');
    const where = { companyId, purpose, version };
    checkUpdated(await db.payrollAccount.updateMany({ where, data: { account, ...NEXT_VERSION } }));
    return { purpose, account, version: version + 1 };
  }),
];

export async function loadPayrollAccounts(context: Context): Promise<AccountOf> {
  const assigned = await findPayrollAccounts(context);
  return (purpose) => found(assigned.find((row) => row.purpose === purpose)).account;
}

async function findPayrollAccounts({ db, companyId }: Context): Promise<PayrollAccount[]> {
  const assigned = await db.payrollAccount.findMany({ where: { companyId } });
  return PAYROLL_PURPOSES.flatMap((purpose) =>
    assigned.filter((row) => row.purpose === purpose).map((row) => ({ ...row, purpose })),
  );
}
