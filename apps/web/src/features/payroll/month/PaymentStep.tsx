import { bankApi, type Bank } from '@kontor/contracts/companies';
import { payrollMonthApi, type PayrollMonth } from '@kontor/contracts/payroll';
import {
  lastDayOf,
  monthOf,
  shiftMonth,
  type CalendarDate,
  type Month,
} from '@kontor/domain/calendar';
import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Money } from '@kontor/domain/money';
import { useAction, useList } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { FileButton } from '#ui/files';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { ConfirmButton } from '#ui/page';
import { useFormat } from '#ui/texts';
import { Step } from './Step.tsx';
import { useTexts } from './texts.ts';

interface Props {
  overview: PayrollMonth;
  /** The ticked employments. With any, only their people are paid or reset. */
  chosen: readonly string[];
}

export function PaymentStep({ overview, chosen }: Props): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const { data: banks } = useList(bankApi.list);
  const { month, rows, payment } = overview;
  const { state, files } = payment;
  const undoing = useAction(payrollMonthApi.undoPayment);
  const amounts = new Map(
    rows
      .filter(({ employmentId }) => chosen.includes(employmentId))
      .map(({ employeeId, transferable }) => [employeeId, Money.of(transferable)]),
  );
  const employeeIds = amounts.size > 0 ? [...amounts.keys()] : undefined;
  const due = employeeIds ? Money.sum([...amounts.values()]) : Money.of(payment.due);
  const isOffered = Money.of(payment.due).isPositive() && can('payroll-all:write') && banks;
  return (
    <Step number={3} title={t('payment')} state={state}>
      {!isOffered && (
        <Text c="dimmed">{t(payment.withoutIban.length > 0 ? 'markHint' : 'paymentHint')}</Text>
      )}
      {isOffered && banks.length === 0 && <Text>{t('noBank')}</Text>}
      {isOffered && banks.length > 0 && (
        <PaymentForm month={month} due={due} employeeIds={employeeIds} banks={banks} />
      )}
      {can('payroll-all:read') && state !== 'waiting' && (
        <Anchor component={Link} to={pathTo('payroll/liabilities')}>
          {t('remittances')}
        </Anchor>
      )}
      {files.map(({ id }, at) => (
        <Group key={id} mt={at === 0 ? 'auto' : 0} gap={0} wrap="nowrap">
          <FileButton fileId={id} flex={1} px={6}>
            {t('salaryFile', { number: at + 1 })}
          </FileButton>
          {can('payroll-all:write') && (
            <ConfirmButton
              variant="subtle"
              px={6}
              question={t(employeeIds ? 'undoChosen' : 'undoAll')}
              onConfirm={() =>
                undoing.mutate({ params: { month, fileId: id }, body: { employeeIds } })
              }
            >
              {t('undo')}
            </ConfirmButton>
          )}
        </Group>
      ))}
    </Step>
  );
}

function PaymentForm({
  month,
  due,
  employeeIds,
  banks,
}: {
  month: Month;
  due: Money;
  employeeIds: string[] | undefined;
  banks: Bank[];
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const state = useApiForm({
    endpoint: payrollMonthApi.pay,
    params: { month },
    initialValues: { bankId: banks[0]?.id, executionDate: usualPayDay(month) },
    toBody: (values) => ({ ...values, employeeIds }),
  });
  return (
    <Form state={state} submitLabel={t('pay', { amount: format.money(due) })}>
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
