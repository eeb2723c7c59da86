import { payrollMonthApi } from '@kontor/contracts/payroll';
import { wholePage } from '#platform/database';
import { route } from '#platform/http';
import { fileMbgm } from '../filings/outbox/month.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { monthIn } from '../settlements/month-parameter.ts';
import { readMonth } from './overview.ts';
import { paySalaries } from './pay.ts';
import { postMonth } from './post.ts';

export const monthRoutes = [
  route(payrollMonthApi.list, async (context) => {
    await getEstablishment(context);
    const months = await context.db.settlement.groupBy({
      where: { companyId: context.companyId, standing: true },
      by: ['month'],
      _count: true,
      orderBy: { month: 'desc' },
    });
    return wholePage(months.map(({ month, _count }) => ({ month, settlements: _count })));
  }),

  route(payrollMonthApi.get, (context, { params }) => readMonth(context, monthIn(params))),

  route(payrollMonthApi.post, (context, { params, body }) =>
    postMonth(context, monthIn(params), body.postingDate),
  ),

  route(payrollMonthApi.pay, (context, { params, body }) =>
    paySalaries(context, monthIn(params), body),
  ),

  route(payrollMonthApi.file, (context, { params }) => fileMbgm(context, monthIn(params))),
];
