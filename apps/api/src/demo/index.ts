// The sample company: a joinery in Wels. All names and figures are invented.

import { companyApi } from '@kontor/contracts/companies';
import {
  eachMonth,
  firstDayOf,
  formatMonth,
  shiftMonth,
  type Month,
} from '@kontor/domain/calendar';
import { z } from 'zod';
import { createBank, createCompany } from '#modules/companies';
import { closeBatch, lockPeriod } from '#modules/ledger';
import type { Context, UserContext } from '#platform/context';
import { route } from '#platform/http';
import { defineJob, startJob, type Progress } from '#platform/jobs';
import type { Module } from '#platform/module';
import { assetsChapter } from './assets/assets.ts';
import { BANK_ACCOUNT, FIRST_MONTH, LAST_MONTH, type Chapter } from './chapter.ts';
import { deskChapter } from './ledger/desk.ts';
import { bankingChapter } from './banking.ts';
import { dunningChapter } from './ledger/dunning.ts';
import { eInvoiceChapter } from './e-invoice.ts';
import { filingsChapter } from './payroll/filings.ts';
import { periodEndChapter } from './ledger/period-end.ts';
import { taxChapter } from './tax.ts';
import { austrianIban } from './invented.ts';
import { paymentsChapter } from './payments.ts';
import { payrollChapter } from './payroll/payroll.ts';
import { equityChapter, tradeChapter } from './ledger/trade.ts';

const CHAPTERS: readonly Chapter[] = [
  deskChapter,
  tradeChapter,
  assetsChapter,
  payrollChapter,
  filingsChapter,
  paymentsChapter,
  bankingChapter,
  dunningChapter,
  eInvoiceChapter,
  equityChapter,
  periodEndChapter,
  taxChapter,
];

const sampleJob = defineJob({
  kind: 'sample-company',
  endpoint: companyApi.createSample,
  input: z.object({}),
  run: (creator, _input, { progress }) => createSample(creator, progress),
});

export const demo: Module = {
  routes: [
    route(companyApi.createSample, (context, { queue }) => startJob(context, queue, sampleJob, {})),
  ],
  jobs: [sampleJob],
};

async function createSample(creator: UserContext, progress: Progress): Promise<{ id: string }> {
  // An Austrian company keeps its books in German, whoever looks at them.
  const context = await createCompany(
    { ...creator, language: 'de' },
    {
      name: 'Tischlerei Lindhofer GmbH',
      country: 'AT',
      chart: 'EKR',
      fiscalYearStart: firstDayOf(FIRST_MONTH),
      street: 'Sägewerkstraße 14',
      postcode: '4600',
      town: 'Wels',
      vatId: 'ATU00000006',
      taxNumber: '549999993',
    },
  );
  const bank = { name: 'Geschäftskonto', iban: austrianIban(1), account: BANK_ACCOUNT };
  const sample = { bankId: (await createBank(context, bank)).id };
  for (const chapter of CHAPTERS) await chapter.begin?.(context, sample);

  const months = eachMonth(FIRST_MONTH, LAST_MONTH);
  for (const [index, month] of months.entries()) {
    await progress((index + 1) / (months.length + 1));
    for (const chapter of CHAPTERS) await chapter.month?.(context, month, sample);
    await nameEntryBatch(context, month);
    if (month < LAST_MONTH) await closeOpenBatches(context);
  }
  for (const chapter of CHAPTERS) await chapter.end?.(context, sample);
  for (const month of eachMonth(FIRST_MONTH, shiftMonth(LAST_MONTH, -2))) {
    await lockPeriod(context, month);
  }
  return { id: context.companyId };
}

/** It is named after the day of entry, which here is the same for all months. */
async function nameEntryBatch({ db, companyId }: Context, month: Month): Promise<void> {
  await db.batch.updateMany({
    where: { companyId, isEntry: true, closedAt: null },
    data: { name: `Erfassung ${formatMonth(month, 'de')}` },
  });
}

async function closeOpenBatches(context: Context): Promise<void> {
  const batches = await context.db.batch.findMany({
    where: { companyId: context.companyId, closedAt: null, vouchers: { some: {} } },
    orderBy: { id: 'asc' },
  });
  for (const { id } of batches) await closeBatch(context, id);
}
