import { exportApi } from '@kontor/contracts/exchange';
import { getCompany } from '#modules/companies';
import { route } from '#platform/http';
import { startJob } from '#platform/jobs';
import { auditExport } from '../audit/export.ts';
import { bmdExport } from '../bmd/export.ts';
import { notAustrian } from '../bmd/import.ts';
import { datevExport } from '../datev/export.ts';
import { notGerman } from '../datev/file.ts';
import { periodOf } from './period.ts';

export const exportJobs = [datevExport, bmdExport, auditExport];

export const exportRoutes = [
  route(exportApi.datev, async (context, { body, queue }) => {
    if ((await getCompany(context)).country !== 'DE') throw notGerman();
    await periodOf(context, body);
    return startJob(context, queue, datevExport, body);
  }),

  route(exportApi.bmd, async (context, { body, queue }) => {
    if ((await getCompany(context)).country !== 'AT') throw notAustrian();
    await periodOf(context, body);
    return startJob(context, queue, bmdExport, body);
  }),

  route(exportApi.audit, async (context, { body, queue }) => {
    await periodOf(context, body);
    return startJob(context, queue, auditExport, body);
  }),
];
