import {
  REPORT_STATE_LABELS,
  type ReportFinding,
  type ReportState,
} from '@kontor/contracts/payroll';
import { Alert, Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

const COLOURS: Partial<Record<ReportState, string>> = {
  held: 'red',
  ready: 'yellow',
  written: 'yellow',
  withdrawn: 'gray',
  elsewhere: 'gray',
};

export function wordFinding({ label, detail, rule }: ReportFinding): string {
  return `${label}: ${detail}${rule && ` (${rule})`}`;
}

/** What holds a report back comes first. */
export function wordFindings(findings: readonly ReportFinding[]): string {
  return findings
    .toSorted((a, b) => Number(b.holdsBack) - Number(a.holdsBack))
    .map(wordFinding)
    .join(' ');
}

export function StateBadge({ state }: { state: ReportState }): ReactNode {
  return <Badge color={COLOURS[state]}>{useFormat().word(REPORT_STATE_LABELS[state])}</Badge>;
}

export function Findings({ findings }: { findings: readonly ReportFinding[] }): ReactNode {
  const t = useTexts();
  return [true, false].map((holdsBack) => {
    const own = findings.filter((each) => each.holdsBack === holdsBack);
    return (
      own.length > 0 && (
        <Alert
          key={String(holdsBack)}
          color={holdsBack ? 'red' : 'yellow'}
          flex="none"
          py={6}
          role="status"
          title={t(holdsBack ? 'heldBack' : 'remarks')}
        >
          {own.map((each, at) => (
            <div key={at}>{wordFinding(each)}</div>
          ))}
        </Alert>
      )
    );
  });
}
