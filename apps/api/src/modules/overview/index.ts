// What looks at all subjects at once and stores nothing: the home screen and the verification.

import { overviewApi, type ChecklistStep, type Overview } from '@kontor/contracts/overview';
import { monthOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { route } from '#platform/http';
import type { Module } from '#platform/module';
import type { Contributor, Figure, MonthResult, Step } from './contributor.ts';
import { balances } from './contributors/balances.ts';
import { bankLines } from './contributors/banking.ts';
import { batches, inbox, periodLock } from './contributors/bookkeeping.ts';
import { depreciation } from './contributors/depreciation.ts';
import { firstSteps } from './contributors/first-steps.ts';
import { reminders, supplierPayments, waitingRuns } from './contributors/payments.ts';
import { eInvoices } from './contributors/e-invoices.ts';
import { insuredPersons } from './contributors/insured-persons.ts';
import { payroll } from './contributors/payroll.ts';
import { vat } from './contributors/vat.ts';
import { verificationJob, verificationRoute } from './verification.ts';

export { verifyBooks } from './verification.ts';

/** In the order in which a month is worked through. */
const CONTRIBUTORS: readonly Contributor[] = [
  balances,
  inbox,
  eInvoices,
  bankLines,
  supplierPayments,
  waitingRuns,
  reminders,
  payroll,
  insuredPersons,
  depreciation,
  batches,
  vat,
  periodLock,
];

export const overview: Module = {
  routes: [
    route(overviewApi.get, (context, { query }) =>
      readOverview(context, query.month ?? monthOf(context.today)),
    ),
    verificationRoute,
  ],
  jobs: [verificationJob],
};

async function readOverview(context: Context, month: Month): Promise<Overview> {
  const { db, companyId, language, rights } = context;
  const hasVouchers = Boolean(
    await db.voucher.findFirst({ where: { companyId }, select: { id: true } }),
  );
  const figures: Figure[] = [];
  const results: MonthResult[] = [];
  const steps: Step[] = [];
  for (const { right, needsVouchers, ...sources } of CONTRIBUTORS) {
    if (!rights.includes(right) || (needsVouchers && !hasVouchers)) continue;
    figures.push(...((await sources.figures?.(context, month)) ?? []));
    results.push(...((await sources.results?.(context, month)) ?? []));
    steps.push(...((await sources.steps?.(context, month)) ?? []));
  }

  return {
    month,
    figures: figures.map(({ label, amount, ...figure }) => ({
      ...figure,
      label: label[language],
      amount: amount.toString(),
    })),
    results: results.map(({ revenue, expenses, ...result }) => ({
      ...result,
      revenue: revenue.toString(),
      expenses: expenses.toString(),
    })),
    steps: steps.map((step) => wordStep(context, step)),
    firstSteps: (await firstSteps(context, hasVouchers)).map((step) => wordStep(context, step)),
  };
}

function wordStep({ language, today }: Context, step: Step): ChecklistStep {
  const { title, detail, state, dueDate = null } = step;
  const isOverdue = state === 'open' && dueDate !== null && dueDate < today;
  return {
    ...step,
    title: title[language],
    detail: detail[language],
    state: isOverdue ? 'overdue' : state,
    dueDate,
  };
}
