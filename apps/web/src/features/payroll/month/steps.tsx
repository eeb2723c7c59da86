// The steps of a month. Each shows where it stands, and offers only what is left to do.

import { payrollMonthApi, type PayrollMonth } from '@kontor/contracts/payroll';
import { isCalendarDate, lastDayOf, monthOf } from '@kontor/domain/calendar';
import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { Step } from './Step.tsx';
import { useTexts } from './texts.ts';

interface Props {
  overview: PayrollMonth;
}

export function SettlingStep({
  overview: { rows, settling, closed },
  running,
  onSettle,
}: Props & { running: boolean; onSettle: () => void }): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const settled = rows.filter(({ state }) => state === 'settled').length;
  return (
    <Step number={1} title={t('settling')} state={settling.state}>
      <Text c="dimmed">
        {t('settledCount', { settled, all: rows.length })}{' '}
        {rows.some(({ state }) => state === 'changed') && t('changedHint')}{' '}
        {rows.some(({ settlement }) => settlement?.provisional) && t('provisional')}
      </Text>
      {can('payroll:write') && rows.length > 0 && !closed && (
        <Button
          mt="auto"
          variant={settling.state === 'due' ? 'filled' : 'default'}
          loading={running}
          onClick={onSettle}
        >
          {t('settleAll')}
        </Button>
      )}
    </Step>
  );
}

export function PostingStep({ overview }: Props): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const { state, vouchers } = overview.posting;
  return (
    <Step number={2} title={t('posting')} state={state}>
      {state === 'due' && can('payroll:write') ? (
        <PostingForm overview={overview} />
      ) : (
        <Text c="dimmed">
          {vouchers > 0 && t('posted', { count: vouchers })} {t('postingHint')}
        </Text>
      )}
    </Step>
  );
}

function PostingForm({ overview: { month, posting } }: Props): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: payrollMonthApi.post,
    params: { month },
    initialValues: { postingDate: lastDayOf(month) },
  });
  const { postingDate } = state.form.values;
  return (
    <Form state={state} submitLabel={t(posting.vouchers > 0 ? 'postDifference' : 'post')}>
      <DateInput label={t('postingDate')} {...state.form.getInputProps('postingDate')} />
      {isCalendarDate(postingDate) && monthOf(postingDate) !== month && (
        <Text role="status">{t('outsideMonth')}</Text>
      )}
    </Form>
  );
}
