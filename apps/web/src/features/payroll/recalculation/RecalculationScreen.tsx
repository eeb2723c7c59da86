import { employeeApi, recalculationApi, recalculationOrder } from '@kontor/contracts/payroll';
import { isMonth, monthFrom, yearOf } from '@kontor/domain/calendar';
import { Button, Group } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useLocation, useNavigate, useSearchParams } from 'react-router';
import { showDone, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { MonthInput, Picker } from '#ui/inputs';
import { JobProgress, useJob } from '#ui/jobs';
import { Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { staffOptions } from '../employees/staff-options.ts';
import { Skipped } from '../month/alerts.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { Comparison } from './Comparison.tsx';
import { Proposals } from './Proposals.tsx';
import { useTexts } from './texts.ts';

export function RecalculationScreen(): ReactNode {
  const [search] = useSearchParams();
  return (
    <WithPayroll>{() => <RecalculationPage key={search.toString()} search={search} />}</WithPayroll>
  );
}

function RecalculationPage({ search }: { search: URLSearchParams }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, period, pathTo } = useCompany();
  const { data: employees = [] } = useList(employeeApi.list);
  const [from, setFrom] = useState(search.get('from') ?? monthFrom(yearOf(period), 1));
  const [employeeId, setEmployeeId] = useState(search.get('employee') ?? '');
  const [typed, setTyped] = useState<string>();
  // The entry screen hands over what was typed for a closed month.
  const entries = recalculationOrder.shape.entries.safeParse(useLocation().state).data;
  const order = { from, entries, employeeIds: employeeId ? [employeeId] : undefined };
  const [previewed, setPreviewed] = useState(order);
  const job = useJob(recalculationApi.preview);
  const storing = useJob(recalculationApi.run, ({ openMonth }) => {
    showDone(t('done', { month: format.month(openMonth) }));
    void navigate(pathTo(`payroll?month=${openMonth}`));
  });

  function preview(): void {
    setPreviewed(order);
    job.start({ body: order });
  }
  const previewAsked = useEffectEvent(
    () => search.has('from') && can('payroll:write') && job.start({ body: order }),
  );
  useEffect(() => void previewAsked(), []);

  function choose(number: string): void {
    setTyped(number);
    setEmployeeId(employees.find((each) => each.number === number)?.id ?? '');
  }
  const { result } = job;
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Proposals />
      <Group align="flex-end" gap="xs">
        <MonthInput w={130} label={t('from')} value={from} onChange={setFrom} />
        <Picker
          w={260}
          label={t('who')}
          options={staffOptions(employees)}
          value={typed ?? employees.find(({ id }) => id === employeeId)?.number}
          onChange={choose}
        />
        <Button
          variant="default"
          disabled={!can('payroll:write') || !isMonth(from) || Boolean(typed && !employeeId)}
          loading={job.running}
          onClick={preview}
        >
          {t('preview')}
        </Button>
        {result && result.people.length > 0 && (
          <Button loading={storing.running} onClick={() => storing.start({ body: previewed })}>
            {t('commit', { month: format.month(result.openMonth) })}
          </Button>
        )}
      </Group>
      <JobProgress job={job} label={t('preview')} />
      <JobProgress job={storing} label={t('title')} />
      {result && <Skipped skipped={result.skipped} />}
      {result && <Comparison result={result} />}
    </Page>
  );
}
