import { FILING_LABELS } from '@kontor/contracts/tax';
import { periodName } from '@kontor/domain/tax/returns';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import type { Transmission } from '@kontor/formats/finanzonline';
import { localTime, type Context } from '#platform/context';
import { storeFile } from '#platform/files';
import type { Taxpayer } from '../settings/taxpayer.ts';
import type { Standing } from './filings.ts';
import { taxDigitsOf } from './obstacles.ts';

const MEDIA_TYPES = {
  xml: 'application/xml; charset=iso-8859-1',
  csv: 'text/csv; charset=utf-8',
  pdf: 'application/pdf',
};
const CORRECTION = wording('Berichtigung', 'correction');

/** Of the version that is being filed. */
export function titleOf({ kind, period, latest }: Standing): Wording {
  return inEachLanguage((language) => {
    const title = `${FILING_LABELS[kind][language]} ${periodName(period)[language]}`;
    return latest ? `${title}, ${CORRECTION[language]} ${latest.sequence}` : title;
  });
}

/** As the trade abbreviates it. */
export function shortNameOf({ country }: Taxpayer, { kind }: Standing): string {
  if (kind === 'sales-list') return 'ZM';
  return country === 'AT' ? 'UVA' : 'UStVA';
}

/** Answers with the file's id. */
export async function storeFilingFile(
  context: Context,
  taxpayer: Taxpayer,
  standing: Standing,
  file: { extension: keyof typeof MEDIA_TYPES; content: Uint8Array },
): Promise<string> {
  const { period, latest } = standing;
  const version = latest ? `-Berichtigung-${latest.sequence}` : '';
  const stored = await storeFile(context, {
    kind: 'vat-return',
    name: `${shortNameOf(taxpayer, standing)}-${period.key}${version}.${file.extension}`,
    description: titleOf(standing),
    mediaType: MEDIA_TYPES[file.extension],
    right: 'ledger:read',
    content: file.content,
  });
  return stored.id;
}

export async function transmissionOf(
  { db, companyId, now }: Context,
  taxpayer: Taxpayer,
  { period: { from, to } }: Standing,
): Promise<Transmission> {
  const packetNumber = (await db.taxFiling.count({ where: { companyId } })) + 1;
  return { taxNumber: taxDigitsOf(taxpayer), packetNumber, created: localTime(now), from, to };
}
