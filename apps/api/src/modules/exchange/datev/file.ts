// What the importers of DATEV's three kinds of file share.

import type { ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { datevKindOf, readDatev, type DatevFile, type DatevHeader } from '@kontor/formats/datev';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { CERTAIN, type Importer, type Plan } from '#platform/imports';

type FileOf<Kind> = Extract<DatevFile, { kind: Kind }>;

export const notGerman = defineError('datev-company-not-german', () =>
  wording(
    'DATEV-Konten und -Steuerschlüssel passen nur in eine deutsche Firma. Wechseln Sie die Firma.',
    'DATEV accounts and tax keys fit only a German company. Switch to one.',
  ),
);

const chartDiffers = defineError('datev-chart-differs', (p: { file: string; company: string }) => ({
  de: `Die Datei ist im ${p.file} geführt, die Firma im ${p.company}; dieselbe Nummer bedeutet dort ein anderes Konto. Wählen Sie eine passende Firma oder übernehmen Sie die Nummern ausdrücklich.`,
  en: `The file is kept in ${p.file} and the company in ${p.company}, where the same number means another account. Choose a fitting company, or take the numbers over on purpose.`,
}));

export function readsDatev<Kind extends DatevFile['kind']>(
  kind: Kind,
): Pick<Importer<FileOf<Kind>>, 'recognise' | 'read'> {
  const isOwn = (file: DatevFile): file is FileOf<Kind> => file.kind === kind;
  return {
    recognise: ({ bytes }) => (datevKindOf(bytes) === kind ? CERTAIN : 0),
    read({ bytes }) {
      const file = readDatev(bytes);
      if (!isOwn(file)) throw new Error(`A DATEV file of ${file.kind} was taken for ${kind}`);
      return file;
    },
  };
}

export function headerFacts({ name, consultant, client }: DatevHeader): NonNullable<Plan['facts']> {
  return [
    { label: wording('Bezeichnung', 'Name'), value: name ?? '' },
    {
      label: wording('Berater / Mandant', 'Adviser / client'),
      value: [consultant, client].filter(Boolean).join(' / '),
    },
  ].filter(({ value }) => value !== '');
}

/** Adds what speaks against taking the file's account numbers for the company's. */
export async function withChartCheck(
  context: Context,
  header: DatevHeader,
  options: ImportOptions,
  plan: Plan,
): Promise<Plan> {
  const company = await getCompany(context);
  if (company.country !== 'DE') {
    return { ...plan, obstacles: [notGerman()], decisions: {} };
  }
  const chart = { file: `SKR${header.chart}`, company: company.chart };
  if (header.chart === undefined || chart.file === chart.company) return plan;

  const decisions = { ...plan.decisions, chart };
  return options.acceptChart
    ? { ...plan, decisions, warnings: [chartDiffers(chart), ...(plan.warnings ?? [])] }
    : { ...plan, decisions, obstacles: [chartDiffers(chart)] };
}
