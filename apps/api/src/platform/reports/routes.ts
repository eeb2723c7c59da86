import { reportApi, type ReportSummary } from '@kontor/contracts/platform';
import type { Language } from '@kontor/domain/wording';
import { z } from 'zod';
import { requireRight, type Context } from '#platform/context';
import { toPage, pageAmong } from '#platform/database';
import { checkDeleted, found } from '#platform/errors';
import { route, type Route } from '#platform/http';
import { exportReport } from './export.ts';
import type { Report } from './report.ts';
import { resolveArguments, ROWS_PER_PAGE, runReport } from './run.ts';

const storedParameters = z.record(z.string(), z.string());

export function reportRoutes(reports: readonly Report[]): Route[] {
  function reportFor(context: Context, key: string): Report {
    const report = found(reports.find((candidate) => candidate.key === key));
    requireRight(context, report.right);
    return report;
  }

  return [
    route(reportApi.list, async ({ db, companyId, rights, language }, { query }) => {
      const { country } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
      const visible = reports.filter(
        (report) => rights.includes(report.right) && country === (report.country ?? country),
      );
      return pageAmong(
        visible.map((report) => summarise(report, language)),
        query,
      );
    }),

    route(reportApi.run, async (context, { params, query }) => {
      const { format, cursor, limit = ROWS_PER_PAGE, pagePerGroup, ...parameters } = query;
      const report = reportFor(context, params.key);
      const given = await resolveArguments(context, report, parameters);
      return format === 'json'
        ? runReport(context, report, given, { cursor, limit: Number(limit) })
        : exportReport(context, report, given, format, pagePerGroup === 'true');
    }),

    route(reportApi.filters, async ({ db, companyId, user }, { params, query }) => {
      const filters = await db.savedFilter.findMany({
        where: { companyId, userId: user.id, report: params.key, name: { gt: query.cursor } },
        orderBy: { name: 'asc' },
        take: query.limit + 1,
      });
      const items = filters.map(({ id, name, parameters }) => ({
        id,
        name,
        parameters: storedParameters.parse(parameters),
      }));
      return toPage(items, query, ({ name }) => name);
    }),

    route(reportApi.saveFilter, async (context, { params, body: { name, parameters } }) => {
      const { db, companyId, user } = context;
      const report = reportFor(context, params.key);
      await resolveArguments(context, report, parameters);
      const key = { companyId, userId: user.id, report: report.key, name };
      const { id } = await db.savedFilter.upsert({
        where: { companyId_userId_report_name: key },
        create: { ...key, parameters },
        update: { parameters },
      });
      return { id, name, parameters };
    }),

    route(reportApi.removeFilter, async ({ db, companyId, user }, { params }) => {
      const where = { companyId, userId: user.id, id: params.filterId };
      checkDeleted(await db.savedFilter.deleteMany({ where }));
    }),
  ];
}

function summarise(report: Report, language: Language): ReportSummary {
  const parameters = Object.entries(report.parameters).map(([key, { label, type, choices }]) => ({
    key,
    label: label[language],
    type,
    choices:
      choices && Object.entries(choices).map(([value, text]) => ({ value, label: text[language] })),
  }));
  return {
    key: report.key,
    title: report.title[language],
    description: report.description[language],
    section: report.section,
    parameters,
  };
}
