import { importApi, importOptions } from '@kontor/contracts/exchange';
import { lock } from '#platform/database';
import { defineJob, type JobDefinition } from '#platform/jobs';
import { assess, checkReady } from './assessment.ts';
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
      const { db, companyId, today, language } = context;
      const upload = await uploadIn(context, bytes, options);
      const importer = await recogniseFor(context, importers, upload, options.format);
      const content = await importer.read(upload, today);
      await progress(READ);

      // Each import plans on what the one before it has stored.
      await lock(db, `imports:${companyId}`);
      const assessment = await assess(context, importer, content, options);
      checkReady(assessment, options);
      await progress(PLANNED);

      const outcome = await assessment.plan.run((done) => progress(PLANNED + done * (1 - PLANNED)));
      await rememberMapping(context, options);
      const record = await recordImport(context, assessment, outcome, options.name);
      return toImportResult(record, importer, language);
    },
  });
}
