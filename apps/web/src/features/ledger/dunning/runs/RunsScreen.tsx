import { dunningApi, type DunningRunSummary } from '@kontor/contracts/ledger/dunning';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';

export function RunsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const runs = useList(dunningApi.list);
  const columns: Column<DunningRunSummary>[] = [
    { label: t('number'), width: 9, value: ({ number }) => number },
    { label: w('date'), type: 'date', width: 12, value: ({ date }) => date },
    { label: t('state'), value: ({ cancelledAt }) => t(cancelledAt ? 'cancelled' : 'created') },
    { label: t('letters'), type: 'integer', value: ({ letterCount }) => letterCount },
    { label: w('total'), type: 'money', value: ({ total }) => total },
  ];
  const actions = can('payments:write') && (
    <Button component={Link} to={pathTo('dunning')}>
      {t('newRun')}
    </Button>
  );
  return (
    <Page title={t('runs')} actions={actions}>
      <Loaded query={runs}>
        {(rows) => (
          <DataTable
            label={t('runs')}
            columns={columns}
            rows={rows}
            empty={t('noRuns')}
            sortable
            styleOf={({ cancelledAt }) => (cancelledAt ? 'muted' : undefined)}
            onOpen={({ id }) => void navigate(pathTo(`dunning-runs/${id}`))}
          />
        )}
      </Loaded>
    </Page>
  );
}
