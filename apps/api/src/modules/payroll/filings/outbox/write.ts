import type { OutboxFile } from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import {
  bodyOf,
  DATA_SETS,
  dataSetOf,
  fileKeyOf,
  writeDataSet,
  type DataSetCode,
  type Envelope,
} from '@kontor/formats/elda';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { frameOf, loadEmployer, type Employer } from '../employer.ts';
import { isHeld, type Draft } from './drafts.ts';
import { storeOutboxFile } from './files.ts';

const DATA_SET_NAMES: Record<DataSetCode, { file: string; title: Wording }> = {
  VS: { file: 'VSNR', title: wording('VSNR-Anforderungen', 'SV number requests') },
  VR: {
    file: 'Versichertenmeldungen',
    title: wording('Versichertenmeldungen', 'Reports on insured persons'),
  },
  AV: { file: 'Adressen', title: wording('Adressmeldungen', 'Address reports') },
  FH: { file: 'Karenz', title: wording('Hospiz- und Pflegekarenz', 'Hospice and care leave') },
  SM: { file: 'Schwerarbeit', title: wording('Schwerarbeitsmeldungen', 'Heavy work') },
  MB: { file: 'mBGM', title: wording('mBGM', 'mBGM') },
  LF: { file: 'L16', title: wording('Lohnzettel L16', 'Wage statements (L16)') },
};
const CORRECTIONS = wording(', mit Korrekturen', ', with corrections');
const TEST_DATA = wording(' (Testdaten)', ' (test data)');

const noLongerDue = defineError(
  'report-no-longer-due',
  () => ({
    de: 'Eine der Meldungen ist schon erstellt oder hat sich geändert. Laden Sie die Liste neu, damit nichts doppelt hinausgeht.',
    en: 'One of the reports is already written or has changed. Reload the list, so that nothing goes out twice.',
  }),
  'conflict',
);

/** The request for an SV number goes with the reports that quote it. */
export function chooseDrafts(due: readonly Draft[], references: readonly string[]): Draft[] {
  const named = new Set(references);
  const chosen = due.filter(({ reference }) => named.has(reference));
  if (chosen.length < named.size) throw noLongerDue().at('references');
  for (const draft of chosen) if (!isHeld(draft)) named.add(draft.records[0]?.REFV ?? '');
  return due.filter(({ reference }) => named.has(reference));
}

/** One file for each kind of report and carrier. Drafts that are held back stay out. */
export async function writeReports(
  context: Context,
  month: Month,
  drafts: readonly Draft[],
): Promise<OutboxFile[]> {
  const employer = await loadEmployer(context);
  const rank = ({ envelope }: Draft): number => DATA_SETS.indexOf(dataSetOf(envelope));
  const ready = drafts.filter((draft) => !isHeld(draft)).sort((a, b) => rank(a) - rank(b));
  const files = [];
  for (const group of Map.groupBy(ready, ({ envelope }) => fileKeyOf(envelope)).values()) {
    if (group[0]) files.push(await writeFile(context, employer, month, group[0].envelope, group));
  }
  return files;
}

/** Kontor knows no reference of such a report, so it keeps the content alone. */
export function noteFiledElsewhere(
  context: Context,
  month: Month,
  drafts: readonly Draft[],
): Promise<void> {
  const noted = drafts.map((draft) => ({
    ...draft,
    records: draft.wanted ?? draft.records,
    standing: draft.wanted,
  }));
  return remember(context, noted, { month, test: null, fileId: null });
}

async function writeFile(
  context: Context,
  employer: Employer,
  month: Month,
  envelope: Envelope,
  drafts: readonly Draft[],
): Promise<OutboxFile> {
  const { db, companyId } = context;
  const { dataSet, carrier, head } = envelope;
  const number = (await db.file.count({ where: { companyId, kind: 'elda' } })) + 1;
  const frame = frameOf(employer, context.now, carrier, number);
  const { test } = frame;
  const { file: prefix, title } = DATA_SET_NAMES[dataSet];
  const year = head?.JAHR ?? drafts[0]?.records[0]?.JAHR;
  const period = dataSet === 'MB' ? (drafts.at(-1)?.period ?? month) : month;
  const corrects = drafts.some(
    ({ records, wanted }) =>
      records.length !== wanted?.length || records[0]?.SART !== wanted[0]?.SART || records[0]?.KORR,
  );

  const file = await storeOutboxFile(
    context,
    { month, dataSet, test },
    {
      kind: 'elda',
      name: `${prefix}-${year ?? period}-${String(number).padStart(4, '0')}${test ? '-Test' : ''}.dat`,
      description: inEachLanguage((language) =>
        [
          `${title[language]} ${year ?? formatMonth(period, language)}`,
          corrects ? CORRECTIONS[language] : '',
          test ? TEST_DATA[language] : '',
        ].join(''),
      ),
      mediaType: 'text/plain; charset=iso-8859-15',
      content: writeDataSet(dataSetOf(envelope), frame, bodyOf(drafts, frame)),
    },
  );
  await remember(context, drafts, { month, test, fileId: file.id });
  return file;
}

function remember(
  { db, companyId }: Context,
  drafts: readonly Draft[],
  filing: { month: Month; test: boolean | null; fileId: string | null },
): Promise<void> {
  const rows = drafts.map(({ wanted: _wanted, findings: _findings, standing, ...draft }) => ({
    ...draft,
    ...filing,
    companyId,
    id: uuid(),
    standing: standing ?? [],
  }));
  return insertRows(db, 'FiledReport', rows);
}
