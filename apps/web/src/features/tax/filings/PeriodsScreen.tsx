import {
  FILING_LABELS,
  salesListApi,
  vatReturnApi,
  type FilingKind,
  type PeriodStatus,
} from '@kontor/contracts/tax';
import { yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { StateBadge } from './StateBadge.tsx';
import { useFilingTexts } from './texts.ts';

const LISTS = { 'vat-return': vatReturnApi.list, 'sales-list': salesListApi.list };

export function ReturnsScreen(): ReactNode {
  return <PeriodsPage kind="vat-return" />;
}

export function SalesListsScreen(): ReactNode {
  return <PeriodsPage kind="sales-list" />;
}

function PeriodsPage({ kind }: { kind: FilingKind }): ReactNode {
  const t = useFilingTexts();
  const format = useFormat();
  const { period, pathTo } = useCompany();
  const [search] = useSearchParams();
  const year = Number(search.get('year')) || yearOf(period);
  const periods = useList(LISTS[kind], { query: { year } });
  const actions = (
    <>
      {[year - 1, year + 1].map((other) => (
        <Button
          key={other}
          component={Link}
          to={`?year=${other}`}
          variant="subtle"
          aria-label={t('year', { year: other })}
        >
          {other < year ? `‹ ${other}` : `${other} ›`}
        </Button>
      ))}
      <Button component={Link} to={pathTo('vat-settings')} variant="default">
        {t('settings')}
      </Button>
    </>
  );
  return (
    <Page title={`${format.word(FILING_LABELS[kind])} ${year}`} actions={actions}>
      <Loaded query={periods}>{(rows) => <PeriodTable kind={kind} rows={rows} />}</Loaded>
    </Page>
  );
}

function PeriodTable({ kind, rows }: { kind: FilingKind; rows: PeriodStatus[] }): ReactNode {
  const t = useFilingTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const total = (amounts: (string | null)[]): Money =>
    Money.sum(amounts.map((amount) => Money.of(amount ?? 0)));
  const columns: Column<PeriodStatus>[] = [
    { label: t('period'), value: ({ name }) => name },
    { label: t('state'), render: ({ state }) => <StateBadge state={state} /> },
    { label: t('dueDate'), type: 'date', width: 14, value: ({ dueDate }) => dueDate },
    { label: t('filedAt'), width: 19, value: ({ filedAt }) => filedAt && format.moment(filedAt) },
    {
      label: t('filed'),
      type: 'money',
      value: ({ filedAmount }) => filedAmount,
      total: total(rows.map(({ filedAmount }) => filedAmount)),
    },
    {
      label: t(kind),
      type: 'money',
      value: ({ amount }) => amount,
      total: total(rows.map(({ amount }) => amount)),
    },
  ];
  return (
    <DataTable
      label={format.word(FILING_LABELS[kind])}
      columns={columns}
      rows={rows}
      onOpen={({ period }) => void navigate(pathTo(`${kind}s/${period}`))}
    />
  );
}
