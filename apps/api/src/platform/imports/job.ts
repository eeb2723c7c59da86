import { importApi, importOptions, type ImportOptions } from '@kontor/contracts/exchange';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { defineJob, type JobDefinition, type Progress } from '#platform/jobs';
import { assess, checkReady, type Assessment } from './assessment.ts';
import type { Importer } from './importer.ts';
import { rememberMapping, uploadIn } from './mappings.ts';
import { recogniseFor } from './recognise.ts';
import { recordImport, toImportResult } from './records.ts';

/** The shares of the progress bar that have passed after reading and after planning. */
const READ = 0.1;
const PLANNED = 0.2;

export function importJob(importers: readonly Importer[]): JobDefinition<typeof importOptions> {
  return defineJob({
    kind: 'import',
    endpoint: importApi.create,
    input: importOptions,
    async run(context, options, { upload: bytes, progress }) {
      const assessment = await readAndAssess(context, importers, bytes, options, progress);
      checkReady(assessment, options);
      await progress(PLANNED);

      const outcome = await assessment.plan.run((done) => progress(PLANNED + done * (1 - PLANNED)));
      await rememberMapping(context, options);
      const record = await recordImport(context, assessment, outcome, options.name);
      return toImportResult(record, assessment.importer, context.language);
    },
  });
}

/** Apart from the job, so that the file's text and rows are let go before the plan runs. */
async function readAndAssess(
  context: Context,
  importers: readonly Importer[],
  bytes: Uint8Array,
  options: ImportOptions,
  progress: Progress,
): Promise<Assessment> {
  const upload = await uploadIn(context, bytes, options);
  const importer = await recogniseFor(context, importers, upload, options.format);
  const content = await importer.read(upload, context.today);
  await progress(READ);

  // Each import plans on what the one before it has stored.
  await lock(context.db, `imports:${context.companyId}`);
  return assess(context, importer, content, options);
}
