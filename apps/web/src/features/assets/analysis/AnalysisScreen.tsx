import { BOOK_LABELS } from '@kontor/contracts/assets';
import { reportApi, type ReportPage } from '@kontor/contracts/platform';
import { isMonth } from '@kontor/domain/calendar';
import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput, MonthInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { AnalysisChart } from './AnalysisChart.tsx';
import { useTexts } from './texts.ts';

const MEASURES = ['additions', 'disposedValue', 'charge', 'closingValue'] as const;

export function AnalysisScreen(): ReactNode {
  const t = useTexts();
  const { period, pathTo } = useCompany();
  const [chosen, setChosen] = useState({
    from: period,
    years: '5',
    book: 'commercial',
    by: 'account',
    measure: 'charge',
    shape: 'columns',
  });
  const { measure, shape, ...query } = chosen;
  const report = useApi(
    reportApi.run,
    { params: { key: 'asset-analysis' }, query },
    { enabled: isMonth(query.from), keepPrevious: true },
  );

  const named = (...keys: Parameters<typeof t>[0][]): Record<string, string> =>
    Object.fromEntries(keys.map((key) => [key, t(key)]));
  const choices = [
    ['years', { 5: '5', 10: '10' }],
    ['book', BOOK_LABELS],
    ['by', named('account', 'group', 'costCentre')],
    ['measure', named(...MEASURES)],
    ['shape', named('columns', 'bars', 'lines')],
  ] as const;
  const reports = [
    ['forecast', 'depreciation-forecast'],
    ['table', 'asset-analysis'],
  ] as const;
  const actions = reports.map(([name, key]) => (
    <Button
      key={key}
      variant="default"
      component={Link}
      to={pathTo(`reports/${key}?${new URLSearchParams(query)}`)}
    >
      {t(name)}
    </Button>
  ));
  return (
    <Page title={t('title')} actions={actions}>
      <Group gap="sm">
        <MonthInput
          label={t('from')}
          w={100}
          value={chosen.from}
          onChange={(from) => setChosen({ ...chosen, from })}
        />
        {choices.map(([name, offered]) => (
          <ChoiceInput
            key={name}
            label={t(name)}
            choices={offered}
            value={chosen[name]}
            onChange={({ currentTarget }) => setChosen({ ...chosen, [name]: currentTarget.value })}
          />
        ))}
      </Group>
      <Loaded query={report}>
        {(page) => (
          <>
            {page.rows.length > 0 && <AnalysisChart page={page} measure={measure} shape={shape} />}
            <DataTable
              label={t('title')}
              rows={page.groups}
              empty={t('empty')}
              columns={[
                { label: t('year'), value: ({ label }) => label },
                ...MEASURES.map((key) => ({
                  label: t(key),
                  type: 'money' as const,
                  width: 16,
                  value: ({ totals }: ReportPage['groups'][number]) => totals[key],
                })),
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
