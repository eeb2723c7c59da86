import { depreciationRunApi } from '@kontor/contracts/assets';
import { monthOf } from '@kontor/domain/calendar';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { ScreenButton, Step } from './Step.tsx';
import type { StepProps } from './steps.tsx';
import { useTexts } from './texts.ts';

export function DepreciationStep({ year, closing }: StepProps): ReactNode {
  return useCompany().can('assets:read') && !closing.finalised && <PostedSoFar year={year} />;
}

function PostedSoFar({ year }: Pick<StepProps, 'year'>): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data: runs } = useList(depreciationRunApi.list);
  const [first, last] = [monthOf(year.start), monthOf(year.end)];
  const standing = (runs ?? []).filter(
    ({ kind, month, undoneAt }) =>
      kind !== 'imputed' && !undoneAt && month >= first && month <= last,
  );
  const [text, done] = ((): [string, boolean?] => {
    const latest = standing.toSorted((a, b) => b.month.localeCompare(a.month))[0];
    if (!latest) return [runs ? t('noDepreciation') : ''];
    if (standing.some(({ kind }) => kind === 'annual')) return [t('annualDepreciation'), true];
    const month = format.month(latest.month);
    return [t('depreciatedUpTo', { month }), latest.month === last];
  })();
  const link = <ScreenButton to="depreciation-runs">{t('depreciationRuns')}</ScreenButton>;
  return (
    <Step title={t('depreciation')} done={done} actions={link}>
      {text}
    </Step>
  );
}
