import { importApi, importOptions, inspectionApi } from '@kontor/contracts/exchange';
import { requireRight } from '#platform/context';
import { idCursor, toPage, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route, type Route } from '#platform/http';
import { startJob } from '#platform/jobs';
import { assess, toPreview } from './assessment.ts';
import { toFindings } from './findings.ts';
import type { Importer } from './importer.ts';
import { importJob } from './job.ts';
import { givenMapping, layoutOf, uploadIn } from './mappings.ts';
import { recognise, recogniseFor } from './recognise.ts';
import { toImportResult, toListedImport } from './records.ts';
import { templateOf } from './template.ts';
import { uploadOf } from './upload.ts';

export function importRoutes(importers: readonly Importer[]): Route[] {
  return [...uploadRoutes(importers), ...readingRoutes(importers)];
}

function uploadRoutes(importers: readonly Importer[]): Route[] {
  return [
    route(inspectionApi.create, async ({ today, language }, { query, body }) => {
      const upload = uploadOf(body, givenMapping(query));
      const importer = await recognise(importers, upload, query.format);
      const content = await importer.read(upload, today);
      const warnings = toFindings([...content.errors, ...content.warnings], language);
      return { format: importer.format, warnings, ...importer.inspect(content) };
    }),

    route(importApi.preview, async (context, { query, body }) => {
      const upload = await uploadIn(context, body, query);
      const importer = await recogniseFor(context, importers, upload, query.format);
      const content = await importer.read(upload, context.today);
      return toPreview(await assess(context, importer, content, query), context.language);
    }),

    route(importApi.layout, async (context, { params, query, body }) => {
      const importer = found(importers.find(({ format }) => format === params.format));
      requireRight(context, importer.right);
      const upload = await uploadIn(context, body, { ...query, ...params });
      return layoutOf(upload, importer, context.language);
    }),

    route(importApi.create, async (context, { query, body, queue }) => {
      const upload = await uploadIn(context, body, query);
      const importer = await recogniseFor(context, importers, upload, query.format);
      // A file that does not look like its named format is refused now, not by the job.
      if (!(await importer.recognise(upload))) await importer.read(upload, context.today);
      return startJob(context, queue, importJob(importers), importOptions.encode(query), body);
    }),
  ];
}

function readingRoutes(importers: readonly Importer[]): Route[] {
  const importerOf = (format: string): Importer =>
    found(importers.find((importer) => importer.format === format));

  return [
    route(importApi.formats, ({ language }, { query }) =>
      pageAmong(
        importers.map(({ format, title, right, columns }) => ({
          format,
          title: title[language],
          right,
          hasTemplate: columns !== undefined,
        })),
        query,
      ),
    ),

    route(importApi.template, ({ language }, { params, query }) =>
      templateOf(importerOf(params.format), query.type, language),
    ),

    route(importApi.list, async ({ db, companyId, rights, language }, { query }) => {
      const visible = importers.filter(({ readRight }) => rights.includes(readRight));
      const format = { in: visible.map((importer) => importer.format) };
      const records = await db.import.findMany({
        where: { companyId, format, id: { lt: idCursor(query) } },
        omit: { reasons: true },
        orderBy: { id: 'desc' },
        take: query.limit + 1,
      });
      const items = records.map((item) => toListedImport(item, importerOf(item.format), language));
      return toPage(items, query, ({ id }) => id);
    }),

    route(importApi.get, async (context, { params }) => {
      const { db, companyId, language } = context;
      const record = found(
        await db.import.findFirst({ where: { companyId, id: params.importId } }),
      );
      const importer = importerOf(record.format);
      requireRight(context, importer.readRight);
      return toImportResult(record, importer, language);
    }),
  ];
}
