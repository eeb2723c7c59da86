// A draft is the difference between what an authority should hold and what it was told.

import { createHash } from 'node:crypto';
import {
  bodyOf,
  checkRecord,
  dataSetOf,
  headerOf,
  recordOf,
  revise,
  type Enclosed,
  type EldaRecord,
  type Finding,
  type Report,
  type Revision,
} from '@kontor/formats/elda';
import { localTime, type Context } from '#platform/context';
import { frameOf, type Employer } from '../employer.ts';
import type { Heading, Wanted } from '../reports/wanted.ts';
import { latestOf, type Filed } from './filed.ts';

export interface Draft extends Heading, Revision {
  readonly reference: string;
  readonly wanted: Report | null;
  readonly findings: readonly Finding[];
}

/** The shortest of ELDA's reference fields. */
const REFERENCE_LENGTH = 30;

export function digestOf(...parts: unknown[]): string {
  return createHash('sha256')
    .update(JSON.stringify(parts))
    .digest('hex')
    .slice(0, REFERENCE_LENGTH)
    .toUpperCase();
}

/** `filed` must cover the same ground as `wanted`, for what is no longer wanted is cancelled. */
export function draftsOf(
  context: Context,
  employer: Employer,
  wanted: readonly Wanted[],
  filed: readonly Filed[],
): Draft[] {
  const latest = latestOf(filed);
  const history = Map.groupBy(filed, ({ subject }) => subject);
  const subjects = new Set(wanted.map(({ subject }) => subject));
  const obsolete = [...latest.values()].filter(({ subject }) => !subjects.has(subject));

  function draft(heading: Heading, report: Report | null, notes: readonly Finding[] = []): Draft[] {
    const { subject, kind, employeeId, name, period, dueOn, envelope } = heading;
    // A reference follows from the content and the history, so a preview shows the real one.
    const seed = [
      context.companyId,
      employer.setup.main.eldaTest,
      subject,
      history.get(subject)?.length,
      report,
    ];
    let count = 0;
    const revision = revise(latest.get(subject)?.standing ?? null, report, () =>
      digestOf(seed, count++),
    );
    if (revision.records.length === 0) return [];
    const reference = digestOf(seed, 0);
    const findings = [
      ...notes,
      ...checkReport(context, employer, { envelope, reference, records: revision.records }),
    ];
    return [
      {
        subject,
        kind,
        employeeId,
        name,
        period,
        dueOn,
        envelope,
        ...revision,
        reference,
        wanted: report,
        findings,
      },
    ];
  }

  return [
    ...obsolete.flatMap((each) => draft(each, null)),
    ...wanted
      .filter(({ subject, onlyAsCorrection }) => !onlyAsCorrection || latest.get(subject)?.standing)
      .flatMap((each) => draft(each, each.report, each.findings)),
  ];
}

/** With its package or its employer's record, as if it were alone in a file. */
export function recordsOf({ now }: Context, report: Enclosed): EldaRecord[] {
  const kind = dataSetOf(report.envelope);
  return bodyOf([report], localTime(now)).map((values) => recordOf(kind, values));
}

function checkReport(context: Context, employer: Employer, report: Enclosed): Finding[] {
  const kind = dataSetOf(report.envelope);
  const header = recordOf(
    kind,
    headerOf(kind, frameOf(employer, context.now, report.envelope.carrier, 1)),
  );
  const findings = [header, ...recordsOf(context, report)].flatMap(checkRecord);
  return [
    ...new Map(findings.map((each) => [`${each.label.de} ${each.wording.de}`, each])).values(),
  ];
}

export function isHeld({ findings }: Pick<Draft, 'findings'>): boolean {
  return findings.some(({ holdsBack }) => holdsBack);
}
