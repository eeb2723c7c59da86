import { expect, test } from 'vitest';
import { newSampleOffice } from '#testing';
import { LAST_MONTH } from '../chapter.ts';

const { company: sample } = await newSampleOffice();

test("the sample company's assets agree with its ledger", async () => {
  expect((await sample.get('/assets?inactive=true')).items).toHaveLength(26);
  for (const month of ['2025-12', LAST_MONTH]) {
    const { rows } = await sample.get(`/reports/asset-reconciliation?to=${month}`);
    expect(rows.length).toBeGreaterThan(8);
    for (const row of rows) expect(row).toMatchObject({ unposted: '0.00', difference: '0.00' });
  }
});
