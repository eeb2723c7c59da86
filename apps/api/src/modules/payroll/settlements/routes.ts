import { payrollMonthApi, settlementApi } from '@kontor/contracts/payroll';
import { route } from '#platform/http';
import { startJob } from '#platform/jobs';
import { monthIn } from '../months/path-parameters.ts';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import { settleJob } from './settle.ts';
import { getSettlement } from './stored.ts';
import { withdraw, withdrawMany } from './withdraw.ts';

export const settlementRoutes = [
  route(payrollMonthApi.settle, async (context, { params, body, queue }) => {
    await getEstablishment(context);
    return startJob(context, queue, settleJob, { ...body, month: monthIn(params) });
  }),

  route(settlementApi.withdraw, async (context, { params }) => {
    await holdPayroll(context);
    await withdraw(context, [await getSettlement(context, params.settlementId)]);
  }),

  route(payrollMonthApi.withdraw, (context, { params, body }) =>
    withdrawMany(context, monthIn(params), body),
  ),
];
