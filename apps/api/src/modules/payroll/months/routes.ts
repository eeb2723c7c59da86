import { payrollMonthApi } from '@kontor/contracts/payroll';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { findOpenMonth } from '../closing/open-month.ts';
import { fileMbgm } from '../filings/outbox/month.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { readMonth } from './overview.ts';
import { monthIn } from './path-parameters.ts';
import { paySalaries, undoSalaries } from './pay.ts';
import { postMonth } from './post.ts';

export const monthRoutes = [
  route(payrollMonthApi.list, async (context, { query }) => {
    await getEstablishment(context);
    const months = await context.db.settlement.groupBy({
      where: { companyId: context.companyId, standing: true },
      by: ['month'],
      _count: true,
      orderBy: { month: 'desc' },
    });
    const openMonth = await findOpenMonth(context);
    return pageAmong(
      months.map(({ month, _count }) => ({
        month,
        settlements: _count,
        closed: month < (openMonth ?? month),
      })),
      query,
    );
  }),

  route(payrollMonthApi.get, (context, { params }) => readMonth(context, monthIn(params))),

  route(payrollMonthApi.post, (context, { params, body }) =>
    postMonth(context, monthIn(params), body.postingDate),
  ),

  route(payrollMonthApi.pay, (context, { params, body }) =>
    paySalaries(context, monthIn(params), body),
  ),

  route(payrollMonthApi.undoPayment, (context, { params, body }) =>
    undoSalaries(context, monthIn(params), params.fileId, body.employeeIds),
  ),

  route(payrollMonthApi.file, (context, { params }) => fileMbgm(context, monthIn(params))),
];
