import { payrollMonthApi, type PayrollMonth } from '@kontor/contracts/payroll';
import { isMonth, type Month } from '@kontor/domain/calendar';
import { Button, Stack, Title } from '@mantine/core';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { showDone, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow } from '#ui/form';
import { JobProgress, useJob } from '#ui/jobs';
import { Facts, Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { ClosingStep } from '../closing/ClosingStep.tsx';
import { NewEmployeeDrawer } from '../employees/drawers.tsx';
import { FilingStep, HeldBack } from '../filings/FilingStep.tsx';
import { nameOfDebt } from '../payouts/debt-names.ts';
import { Proposals } from '../recalculation/Proposals.tsx';
import { useSelection } from '../selection.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { PaymentStep } from './PaymentStep.tsx';
import { PayslipMenu } from './PayslipMenu.tsx';
import { LeftOver, LongAbsences, MarkedChanges, Recalculated, Skipped } from './alerts.tsx';
import { MailButton } from './MailButton.tsx';
import { MonthMenus } from './MonthMenus.tsx';
import { MonthTable } from './MonthTable.tsx';
import { SelectionActions } from './SelectionActions.tsx';
import { PostingStep, SettlingStep } from './steps.tsx';
import { useTexts } from './texts.ts';

/** Shows the period in the header. A link that names a month moves the period there. */
export function MonthScreen(): ReactNode {
  const { period, setPeriod } = useCompany();
  const [search, setSearch] = useSearchParams();
  const asked = search.get('month');
  useEffect(() => {
    if (asked === null) return;
    if (isMonth(asked)) setPeriod(asked);
    setSearch((current) => new URLSearchParams([...current].filter(([name]) => name !== 'month')), {
      replace: true,
    });
  }, [asked, setPeriod, setSearch]);
  return (
    <WithPayroll>{() => asked === null && <MonthPage key={period} month={period} />}</WithPayroll>
  );
}

function MonthPage({ month }: { month: Month }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const query = useApi(payrollMonthApi.get, { params: { month } });
  const hasPayslips = query.data?.rows.some(({ settlement }) => settlement) ?? false;
  return (
    <Page
      title={t('title', { month: format.month(month) })}
      actions={<Actions month={month} hasPayslips={hasPayslips} />}
    >
      <Loaded query={query}>{(overview) => <Overview overview={overview} />}</Loaded>
    </Page>
  );
}

function Actions({ month, hasPayslips }: { month: Month; hasPayslips: boolean }): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  return (
    <>
      <MonthMenus month={month} />
      <PayslipMenu month={month} hasPayslips={hasPayslips} />
      {hasPayslips && can('payroll:write') && <MailButton month={month} />}
      {can('payroll:write') && (
        <Button variant="default" component={Link} to="?new">
          {t('newEmployee')}
        </Button>
      )}
    </>
  );
}

function Overview({ overview }: { overview: PayrollMonth }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { month, rows, owed } = overview;
  const [search, setSearch] = useSearchParams();
  const close = (): void => setSearch({}, { replace: true });
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const selection = useSelection(rows.map(({ employmentId }) => employmentId));
  const job = useJob(payrollMonthApi.settle, ({ settled, unchanged, skipped }) => {
    if (skipped.length > 0) return;
    showDone(t('settleDone', { settled: settled.length, unchanged: unchanged.length }));
  });
  const settle = (employmentIds?: string[], withLaterMonths = false): void =>
    job.start({ params: { month }, body: { employmentIds, withLaterMonths } });

  // The entry screen hands over whom it has just saved.
  const handedOver = search.get('settle');
  const settleHandedOver = useEffectEvent((id: string) => {
    close();
    settle([id]);
  });
  useEffect(() => {
    if (handedOver) settleHandedOver(handedOver);
  }, [handedOver]);

  return (
    <>
      <FieldRow shares={[9, 8, 12, 9, 9]}>
        <SettlingStep overview={overview} running={job.running} onSettle={() => settle()} />
        <PostingStep overview={overview} />
        <PaymentStep overview={overview} chosen={selection.chosen} />
        <FilingStep overview={overview} />
        <ClosingStep overview={overview} />
      </FieldRow>
      <Proposals />
      <Recalculated overview={overview} />
      <MarkedChanges rows={rows} />
      <LongAbsences absences={overview.longAbsences} />
      <JobProgress job={job} label={t('settling')} />
      <Skipped skipped={job.result?.skipped ?? []} onInsist={(ids) => settle(ids, true)} />
      <LeftOver title={t('withoutIban')} people={overview.payment.withoutIban} />
      <LeftOver title={t('overpaid')} people={overview.payment.overpaid} />
      {selection.chosen.length > 0 && (
        <SelectionActions
          month={month}
          rows={rows.filter(({ employmentId }) => selection.chosen.includes(employmentId))}
          mayChange={!overview.closed && can('payroll:write')}
          onSettle={() => settle(selection.chosen)}
        />
      )}
      <HeldBack people={overview.filing.heldBack} />
      <MonthTable
        rows={rows}
        selection={selection}
        onEnter={({ employmentId }) =>
          void navigate(pathTo(`payroll/entries/${month}/${employmentId}`))
        }
      />
      {owed.length > 0 && (
        <Stack gap={4}>
          <Title order={2}>{t('owed')}</Title>
          <Facts
            facts={owed.map(({ purpose, amount }) => [
              format.word(nameOfDebt(purpose)),
              format.money(amount),
            ])}
          />
        </Stack>
      )}
      {search.has('new') && <NewEmployeeDrawer onClose={close} />}
    </>
  );
}
