import type { ReportPage } from '@kontor/contracts/platform';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import { LAST_MONTH } from './chapter.ts';

const office = await newOffice();
const sample = office.admin.inCompany((await office.admin.run('/companies/demo')).id);

test("the sample company's asset register agrees with its ledger", async () => {
  const { groups } = await sample.get<ReportPage>(`/reports/asset-register?to=${LAST_MONTH}`);
  const register = groups.map(({ label, totals }) => [label.slice(0, 4), totals.bookValue]);
  const ledger = Object.entries(await sample.balances()).filter(([account]) => account < '1000');
  expect(register).not.toEqual([]);
  expect(Object.fromEntries(register)).toEqual(Object.fromEntries(ledger));
});
