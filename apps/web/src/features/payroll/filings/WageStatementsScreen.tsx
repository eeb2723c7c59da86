import {
  STATEMENT_KINDS,
  wageStatementApi,
  type WageStatementRow,
} from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { Badge, Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { StateBadge, wordFindings } from './findings.tsx';
import { StatementDrawer } from './StatementDrawer.tsx';
import { useTexts } from './texts.ts';
import { useFilingYear } from './year.tsx';

export function WageStatementsScreen(): ReactNode {
  return <WithPayroll>{() => <StatementsPage />}</WithPayroll>;
}

function StatementsPage(): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const { year, chooser } = useFilingYear();
  const statements = useList(wageStatementApi.list, { params: { year } });
  const print = useDownload(wageStatementApi.print);
  const [opened, setOpened] = useState<string>();
  const actions = (
    <>
      {chooser}
      <Button
        variant="default"
        loading={print.isPending}
        onClick={() => print.mutate({ params: { year } })}
      >
        {t('printAll')}
      </Button>
      {can('payroll-all:read') && (
        <Button component={Link} to={pathTo('outbox')}>
          {t('toOutbox')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={t('statements', { year })} hint={t('statementsHint')} actions={actions}>
      <Loaded query={statements}>
        {(rows) => <StatementTable rows={rows} onOpen={({ key }) => setOpened(key)} />}
      </Loaded>
      {opened && (
        <StatementDrawer year={year} statementKey={opened} onClose={() => setOpened(undefined)} />
      )}
    </Page>
  );
}

function StatementTable({
  rows,
  onOpen,
}: {
  rows: WageStatementRow[];
  onOpen: (row: WageStatementRow) => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const amount = (key: 'gross' | 'taxable' | 'wageTax'): Column<WageStatementRow> => ({
    label: t(key),
    type: 'money',
    width: 14,
    value: (row) => row[key],
    total: Money.sum(rows.map((row) => Money.of(row[key]))),
  });
  const columns: Column<WageStatementRow>[] = [
    { label: t('number'), width: 7, value: ({ number }) => number },
    {
      label: w('name'),
      width: 40,
      value: ({ name, kind }) =>
        kind === '01' ? name : `${name} (${format.word(STATEMENT_KINDS[kind])})`,
    },
    { label: t('from'), type: 'date', value: ({ from }) => from },
    { label: t('to'), type: 'date', value: ({ to }) => to },
    amount('gross'),
    amount('taxable'),
    amount('wageTax'),
    {
      label: t('state'),
      width: 30,
      value: ({ state }) => state,
      render: ({ state, changed, stale, findings }) => (
        <span title={wordFindings(findings)}>
          {state === 'running' ? (
            <Badge color="gray">{t(state)}</Badge>
          ) : (
            <StateBadge state={state} />
          )}{' '}
          {changed && (
            <Badge color={stale ? 'red' : 'gray'}>{t(stale ? 'stale' : 'changed')}</Badge>
          )}{' '}
          {findings.some(({ holdsBack }) => !holdsBack) && (
            <Badge color="gray">{t('remarks')}</Badge>
          )}
        </span>
      ),
    },
  ];
  return (
    <DataTable
      label={t('reports')}
      columns={columns}
      rows={rows}
      empty={t('noStatements')}
      sortable
      onOpen={onOpen}
    />
  );
}
