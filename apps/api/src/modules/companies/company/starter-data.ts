import { SHIPPED_VOUCHER_TYPES } from '@kontor/domain/ledger';
import { starterChart, type Chart } from '@kontor/domain/ledger/charts';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';

export async function installStarterData({ db, companyId }: Context, chart: Chart): Promise<void> {
  const { accounts, entertainment, taxCodes, purposes } = starterChart(chart);
  const own = (rows: readonly object[]): object[] => rows.map((row) => ({ companyId, ...row }));

  // Tax codes name accounts and accounts name tax codes, so those with a code come last.
  const named = new Set(
    taxCodes.flatMap((code) => [code.taxAccount, code.selfAssessedAccount, code.discountAccount]),
  );
  const early = accounts.filter(({ number }) => named.has(number));
  await insertRows(db, 'Account', own(early.map((account) => ({ ...account, taxCode: null }))));
  await insertRows(db, 'TaxCode', own(taxCodes.map(({ rates: _rates, ...code }) => code)));
  await insertRows(db, 'Account', own(accounts.filter(({ number }) => !named.has(number))));
  for (const { number, taxCode } of early.filter((account) => account.taxCode !== null)) {
    await db.account.updateMany({ where: { companyId, number }, data: { taxCode } });
  }
  const { account: number, nonDeductibleAccount } = entertainment;
  await db.account.updateMany({ where: { companyId, number }, data: { nonDeductibleAccount } });

  const rates = taxCodes.flatMap(({ code, rates }) => rates.map((rate) => ({ code, ...rate })));
  const defaults = Object.entries(purposes).map(([purpose, account]) => ({ purpose, account }));
  await insertRows(db, 'TaxRate', own(rates));
  await insertRows(db, 'DefaultAccount', own(defaults));
  await insertRows(db, 'VoucherType', own(SHIPPED_VOUCHER_TYPES));
}
