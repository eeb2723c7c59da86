import { buffer } from 'node:stream/consumers';
import type { Language } from '@kontor/domain/wording';
import { writeCsv, writeXlsx, type TableDocument } from '@kontor/formats/tables';
import { found } from '#platform/errors';
import { Download } from '#platform/http';
import type { Importer } from './importer.ts';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export async function templateOf(
  importer: Importer,
  type: 'csv' | 'xlsx',
  language: Language,
): Promise<Download> {
  const title = importer.title[language];
  const table: TableDocument = {
    title,
    subtitles: [],
    language,
    columns: found(importer.columns).map(({ label }) => ({ label: label[language], type: 'text' })),
    rows: [],
  };
  return type === 'xlsx'
    ? new Download(`${title}.xlsx`, XLSX, await writeXlsx(table))
    : new Download(`${title}.csv`, 'text/csv; charset=utf-8', await buffer(writeCsv(table)));
}
