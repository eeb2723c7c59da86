import type { Finding, PeriodDetail } from '@kontor/contracts/tax';
import type { Month } from '@kontor/domain/calendar';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { FileButton } from '#ui/files';
import { Facts } from '#ui/page';
import { useFormat } from '#ui/texts';
import { isStagedBatch, StagedBatches } from './StagedBatches.tsx';
import { StateBadge } from './StateBadge.tsx';
import { useFilingTexts } from './texts.ts';

const EXTENSIONS = ['pdf', 'xml', 'csv'] as const;

export function isFileable({ state }: PeriodDetail): boolean {
  return state !== 'filed' && state !== 'not-needed';
}

interface Props {
  detail: PeriodDetail;
  amount: [label: string, value: ReactNode];
}

/** Where the period stands, and what needs attention before it is filed. */
export function PeriodSummary({ detail, amount }: Props): ReactNode {
  const t = useFilingTexts();
  const format = useFormat();
  const { state, dueDate, filedAt, filedAmount, obstacles, notices } = detail;
  const changed = { code: state, detail: t('changedHint'), link: null };
  return (
    <>
      <Facts
        facts={[
          [t('state'), <StateBadge key="state" state={state} />],
          amount,
          [t('filed'), state === 'changed' && filedAmount && format.money(filedAmount)],
          [t('dueDate'), format.date(dueDate)],
          [t('filedAt'), filedAt && format.moment(filedAt)],
        ]}
      />
      <Findings
        to={detail.to}
        findings={[
          ...(state === 'changed' ? [changed] : []),
          ...(isFileable(detail) ? obstacles : []),
          ...notices,
        ]}
      />
    </>
  );
}

function Findings({ findings, to }: { findings: readonly Finding[]; to: Month }): ReactNode {
  const t = useFilingTexts();
  if (findings.length === 0) return null;
  const staged = findings.filter(isStagedBatch);
  const others = findings.filter((finding) => !isStagedBatch(finding));
  return (
    <Alert flex="none" py="xs">
      {staged.length > 0 && <StagedBatches findings={staged} to={to} />}
      {others.map(({ detail, link }, index) => (
        <div key={index}>
          {detail} {link && <RecordLink to={link}>{t('putRight')}</RecordLink>}
        </div>
      ))}
    </Alert>
  );
}

/** Of the latest version, as long as that agrees with the books. */
export function LatestFiles({ detail: { state, filings } }: { detail: PeriodDetail }): ReactNode {
  const t = useFilingTexts();
  const files = state === 'filed' ? (filings[0]?.files ?? []) : [];
  return EXTENSIONS.map((extension) => {
    const file = files.find(({ name }) => name.endsWith(extension));
    return (
      file && (
        <FileButton
          key={file.id}
          fileId={file.id}
          variant={file === files[0] ? 'filled' : 'default'}
        >
          {t(extension)}
        </FileButton>
      )
    );
  });
}
