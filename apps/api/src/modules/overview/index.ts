// What looks at all subjects at once and stores nothing: the home screen and the verification.

import { overviewApi, type ChecklistStep, type Overview } from '@kontor/contracts/overview';
import { monthOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { route } from '#platform/http';
import type { Module } from '#platform/module';
import type { Contributor, Step } from './contributor.ts';
import { balances } from './contributors/balances.ts';
import { bankLines } from './contributors/banking.ts';
import { batches, inbox, periodLock } from './contributors/bookkeeping.ts';
import { depreciation } from './contributors/depreciation.ts';
import { FIRST_STEPS } from './contributors/first-steps.ts';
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
  const isNew = !(await db.voucher.findFirst({ where: { companyId }, select: { id: true } }));
  const answer: Overview = { month, figures: [], results: [], steps: [], firstSteps: [] };
  for (const contributor of isNew ? [...FIRST_STEPS, payroll] : CONTRIBUTORS) {
    if (!rights.includes(contributor.right)) continue;
    for (const { label, amount, ...figure } of (await contributor.figures?.(context, month)) ??
      []) {
      answer.figures.push({ ...figure, label: label[language], amount: amount.toString() });
    }
    for (const { revenue, expenses, ...row } of (await contributor.results?.(context, month)) ??
      []) {
      answer.results.push({ ...row, revenue: revenue.toString(), expenses: expenses.toString() });
    }
    for (const list of ['steps', 'firstSteps'] as const) {
      const steps = (await contributor[list]?.(context, month)) ?? [];
      answer[list].push(...steps.map((step) => wordStep(context, step)));
    }
  }
  return answer;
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
