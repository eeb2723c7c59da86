import { fiscalYearApi, type FiscalYear } from '@kontor/contracts/companies';
import { yearEndApi, type YearClosing } from '@kontor/contracts/ledger';
import { addDays, monthOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmButton } from '#ui/page';
import { useFormat } from '#ui/texts';
import { ScreenButton, Step } from './Step.tsx';
import { useTexts } from './texts.ts';

export interface StepProps {
  year: FiscalYear;
  closing: YearClosing;
}

export function rangeQuery({ start, end }: Pick<FiscalYear, 'start' | 'end'>): string {
  return `from=${monthOf(start)}&to=${monthOf(end)}`;
}

export function OpeningStep({ year, closing }: StepProps): ReactNode {
  const t = useTexts();
  const { openingVouchers: count, hasEarlierPostings, obstacles } = closing;
  const difference = obstacles.find(({ code }) => code === 'opening-unbalanced');
  const [text, done] = ((): [string, boolean?] => {
    if (difference) return [difference.detail, false];
    if (hasEarlierPostings) return count > 0 ? [t('doubled'), false] : [t('carried'), true];
    return count > 0 ? [t('broughtForward', { count }), true] : [t('noOpening')];
  })();
  const link = (
    <ScreenButton to={`reports/trial-balance?${rangeQuery(year)}`}>
      {t('trialBalance')}
    </ScreenButton>
  );
  return (
    <Step title={t('opening')} done={done} actions={link}>
      {text}
    </Step>
  );
}

export function NextYearStep({ year, closing: { nextYearOpen } }: StepProps): ReactNode {
  const t = useTexts();
  const opening = useAction(fiscalYearApi.create);
  const body = { start: addDays(year.end, 1), months: 12 };
  const button = useCompany().can('master-data:write') && !nextYearOpen && (
    <Button variant="light" loading={opening.isPending} onClick={() => opening.mutate({ body })}>
      {t('openYear')}
    </Button>
  );
  return (
    <Step title={t('nextYear')} done={nextYearOpen} actions={button}>
      {t(nextYearOpen ? 'nextYearOpen' : 'nextYearMissing')}
    </Step>
  );
}

export function RebookingStep({ year, closing: { rebookingsDue: count } }: StepProps): ReactNode {
  const t = useTexts();
  const { end } = useCompany().company.fiscalYears.at(-1) ?? year;
  const link = (
    <ScreenButton to={`rebooking?${rangeQuery({ ...year, end })}`}>{t('preview')}</ScreenButton>
  );
  return (
    <Step title={t('rebooking')} done={count === 0} actions={link}>
      {count === 0 ? t('noRebookings') : t('rebookings', { count })}
    </Step>
  );
}

export function BatchesStep({ closing: { stagedVouchers: count } }: StepProps): ReactNode {
  const t = useTexts();
  const link = <ScreenButton to="batches">{t('toBatches')}</ScreenButton>;
  return (
    <Step title={t('batches')} done={count === 0} actions={link}>
      {count === 0 ? t('allClosed') : t('staged', { count })}
    </Step>
  );
}

export function ResultStep({ year, closing }: StepProps): ReactNode {
  const t = useTexts();
  const result = Money.of(closing.result);
  const amount = useFormat().money(result.abs());
  const links = (
    <>
      <ScreenButton to={`reports/balance-sheet?to=${monthOf(year.end)}`}>
        {t('balanceSheet')}
      </ScreenButton>
      <ScreenButton to={`reports/profit-and-loss?${rangeQuery(year)}`}>
        {t('profitAndLoss')}
      </ScreenButton>
    </>
  );
  return (
    <Step title={t('result')} done={closing.finalised || undefined} actions={links}>
      {t(result.isNegative() ? 'loss' : 'profit', { amount, account: closing.resultAccount })}
    </Step>
  );
}

export function FinalStep({ year, closing: { finalised, obstacles } }: StepProps): ReactNode {
  const t = useTexts();
  const finalising = useAction(yearEndApi.finalise);
  const reopening = useAction(yearEndApi.reopen);
  const request = { params: { fiscalYearId: year.id } };
  const button = finalised ? (
    <ConfirmButton
      variant="default"
      question={t('reopenQuestion')}
      onConfirm={() => reopening.mutate(request)}
    >
      {t('reopen')}
    </ConfirmButton>
  ) : (
    <Button
      disabled={obstacles.length > 0}
      loading={finalising.isPending}
      onClick={() => finalising.mutate(request)}
    >
      {t('finalise')}
    </Button>
  );
  return (
    <Step
      title={t('finalise')}
      done={finalised}
      actions={useCompany().can('periods:write') && button}
    >
      {obstacles.length === 0 && t(finalised ? 'finalised' : 'ready')}
      {obstacles.map(({ code, detail }) => (
        <div key={code}>{detail}</div>
      ))}
    </Step>
  );
}
