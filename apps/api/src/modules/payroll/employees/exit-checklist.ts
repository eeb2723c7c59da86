// The steps of an exit. Kontor ticks those it can see; the clerk ticks what went another way.

import {
  labels,
  type Employee,
  type EmploymentRecord,
  type EmploymentStatus,
} from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { loadCatalogue } from '../catalogues/store.ts';
import { filedExitSteps } from '../filings/outbox/exit-steps.ts';
import { findSettlements } from '../settlements/stored.ts';

type Step = EmploymentStatus['exitSteps'][number];

const EXIT_STEPS = labels({
  exit: ['Austritt erfassen', 'Enter the exit'],
  deregistration: ['Bei der ÖGK abmelden', 'Deregister with the insurer'],
  employmentCertificate: ['Arbeitsbescheinigung ausstellen', 'Issue the employment certificate'],
  finalSettlement: ['Endabrechnung', 'Final settlement'],
  wageStatement: ['Lohnzettel übermitteln', 'File the wage statement'],
  inactive: ['Inaktiv setzen', 'Make inactive'],
});

/** `issued` are the templates of the person's certificates. */
export async function exitStepsOf(
  context: Context,
  employee: Employee,
  employment: EmploymentRecord,
  issued: readonly string[],
): Promise<Step[]> {
  const { id, exitDate, exitSteps } = employment;
  const final = await findSettlements(context, {
    employmentId: id,
    standing: true,
    month: monthOf(exitDate ?? ''),
  });
  const templates = (await loadCatalogue(context, 'certificate-templates')).filter(
    ({ onExit }) => onExit,
  );
  const known: Partial<Record<string, Step['state']>> = {
    exit: doneIf(exitDate !== null),
    finalSettlement: doneIf(final.length > 0),
    inactive: doneIf(employee.inactiveSince !== null),
    ...(await filedExitSteps(context, employee.id, employment)),
  };
  const steps = Object.entries(EXIT_STEPS).map(([step, title]) => ({
    step,
    title: title[context.language],
    manual: known[step] === undefined,
    state: known[step] ?? doneIf(exitSteps.some((each) => each.step === step)),
  }));
  return steps.toSpliced(
    -1,
    0,
    ...templates.map(({ number, name }) => ({
      step: `template-${number}`,
      title: name,
      manual: false,
      state: doneIf(issued.includes(number)),
    })),
  );
}

function doneIf(isDone: boolean): Step['state'] {
  return isDone ? 'done' : 'open';
}
