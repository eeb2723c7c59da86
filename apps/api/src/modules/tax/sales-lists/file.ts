import { changedSales } from '@kontor/domain/tax/returns';
import { writeSalesListCsv } from '@kontor/formats/elster';
import { writeSalesList } from '@kontor/formats/finanzonline';
import type { Context } from '#platform/context';
import { storeFilingFile, transmissionOf } from '../filings/files.ts';
import { holdFilings, readPeriod, storeFiling } from '../filings/filings.ts';
import { checkFileable } from '../filings/obstacles.ts';
import { loadTaxpayer } from '../settings/taxpayer.ts';
import { draftList, obstaclesOf } from './draft.ts';

/** An Austrian correction is the whole list again; a German one names only what has changed. */
export async function fileSalesList(context: Context, periodKey: string): Promise<void> {
  const period = readPeriod(periodKey);
  await holdFilings(context);
  const taxpayer = await loadTaxpayer(context);
  const draft = await draftList(context, taxpayer, period);
  checkFileable(draft, await obstaclesOf(context, taxpayer, draft));

  const { sales, filedSales } = draft;
  const isAustrian = taxpayer.country === 'AT';
  const content = isAustrian
    ? writeSalesList(await transmissionOf(context, taxpayer, draft), sales)
    : writeSalesListCsv(changedSales(filedSales, sales));
  const extension = isAustrian ? 'xml' : 'csv';
  const fileId = await storeFilingFile(context, taxpayer, draft, { extension, content });
  await storeFiling(context, draft, { figures: sales, fileIds: [fileId] });
}
