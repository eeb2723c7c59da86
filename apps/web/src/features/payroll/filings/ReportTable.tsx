import { outboxApi, type OutboxReport } from '@kontor/contracts/payroll';
import { isMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { Drawer, Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Loaded } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { Findings, StateBadge, wordFindings } from './findings.tsx';
import { RecordTable } from './RecordTable.tsx';
import { useTexts } from './texts.ts';

interface Props {
  reports: readonly OutboxReport[];
  empty: string;
  /** A column in front, such as the selection. */
  leading?: Column<OutboxReport> | undefined;
  /** All are about one person. */
  ofOne?: boolean;
}

/** A row opens the report, field by field. */
export function ReportTable({ reports, empty, leading, ofOne }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [opened, setOpened] = useState<OutboxReport>();
  const counted = reports.flatMap(({ amount, state }) =>
    amount && state !== 'withdrawn' ? Money.of(amount) : [],
  );
  const total = counted.length > 0 && !ofOne ? Money.sum(counted) : undefined;
  const columns: Column<OutboxReport>[] = [
    ...(leading ? [{ ...leading, total: total && '' }] : []),
    { label: t('report'), width: 30, total: total && w('total'), value: ({ title }) => title },
    ...(ofOne ? [] : [{ label: w('name'), width: 20, value: ({ name }: OutboxReport) => name }]),
    {
      label: t('period'),
      width: 15,
      value: ({ period }) => period,
      render: ({ period }) => (isMonth(period) ? format.month(period) : format.date(period)),
    },
    { label: t('dueOn'), type: 'date', value: ({ dueOn }) => dueOn },
    {
      label: t('contributions'),
      type: 'money',
      width: 12,
      value: ({ amount }) => amount,
      total,
    },
    {
      label: t('state'),
      width: 17,
      value: ({ state }) => state,
      render: ({ state }) => <StateBadge state={state} />,
    },
    {
      label: t('check'),
      width: 30,
      value: ({ findings }) => wordFindings(findings),
      render: (_, text) => <span title={text}>{text}</span>,
    },
  ];
  return (
    <>
      <DataTable
        label={t('reports')}
        columns={columns}
        rows={reports}
        empty={empty}
        sortable
        onOpen={setOpened}
        {...(ofOne && { maxHeight: 260 })}
      />
      {opened && <ReportDrawer report={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function ReportDrawer({
  report,
  onClose,
}: {
  report: OutboxReport;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { period: month, can } = useCompany();
  const { reference, title, name, employeeId, state, findings } = report;
  const shown = useApi(outboxApi.report, { params: { month, reference } });
  const withdrawal = useAction(outboxApi.withdrawReport, onClose);
  return (
    <Drawer
      opened
      onClose={onClose}
      title={`${title}: ${name}`}
      position="right"
      size={860}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      <Stack gap="sm" h="calc(100vh - 80px)">
        <Group gap="sm">
          <StateBadge state={state} />
          <RecordLink to={{ target: 'employee', key: employeeId, parameters: { tab: 'person' } }}>
            {name}
          </RecordLink>
          {can('payroll:write') && (state === 'sent' || state === 'elsewhere') && (
            <ConfirmButton
              ml="auto"
              variant="default"
              question={t('withdrawReport')}
              onConfirm={() => withdrawal.mutate({ params: { reference } })}
            >
              {t('withdraw')}
            </ConfirmButton>
          )}
        </Group>
        <Findings findings={findings} />
        <Loaded query={shown}>{({ records }) => <RecordTable records={records} />}</Loaded>
      </Stack>
    </Drawer>
  );
}
