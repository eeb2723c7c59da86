// The steps of a month. Each shows where it stands, and offers only what is left to do.

import { bankApi, type Bank } from '@kontor/contracts/companies';
import { payrollMonthApi, type PayrollMonth } from '@kontor/contracts/payroll';
import {
  lastDayOf,
  monthOf,
  shiftMonth,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { Anchor, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { Files, Step } from './Step.tsx';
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
  return (
    <Form state={state} submitLabel={t(posting.vouchers > 0 ? 'postDifference' : 'post')}>
      <DateInput label={t('postingDate')} {...state.form.getInputProps('postingDate')} />
    </Form>
  );
}

export function PaymentStep({ overview }: Props): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const { data: banks } = useList(bankApi.list);
  const { state, files } = overview.payment;
  const isOffered = state === 'due' && can('payroll-all:write') && banks;
  return (
    <Step number={3} title={t('payment')} state={state}>
      {!isOffered && <Text c="dimmed">{t('paymentHint')}</Text>}
      {isOffered && banks.length === 0 && <Text>{t('noBank')}</Text>}
      {isOffered && banks.length > 0 && <PaymentForm overview={overview} banks={banks} />}
      {can('payroll-all:read') && state !== 'waiting' && (
        <Anchor component={Link} to={pathTo('payroll/liabilities')}>
          {t('remittances')}
        </Anchor>
      )}
      <Files files={files} />
    </Step>
  );
}

function PaymentForm({
  overview: { month, payment },
  banks,
}: Props & { banks: Bank[] }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const state = useApiForm({
    endpoint: payrollMonthApi.pay,
    params: { month },
    initialValues: { bankId: banks[0]?.id, executionDate: usualPayDay(month) },
  });
  return (
    <Form state={state} submitLabel={t('pay', { amount: format.money(payment.due) })}>
      <FieldRow shares={[4, 3]}>
        <ChoiceInput
          label={t('bank')}
          choices={Object.fromEntries(banks.map(({ id, name }) => [id, name]))}
          {...state.form.getInputProps('bankId')}
        />
        <DateInput label={t('executionDate')} {...state.form.getInputProps('executionDate')} />
      </FieldRow>
    </Form>
  );
}

/** The month's end, or today where that has just passed: banks refuse a date in the past. */
function usualPayDay(month: Month): CalendarDate {
  return monthOf(today()) === shiftMonth(month, 1) ? today() : lastDayOf(month);
}
