import '@mantine/charts/styles.css';

import { BOOK_LABELS } from '@kontor/contracts/assets';
import { reportApi, type ReportPage } from '@kontor/contracts/platform';
import { isMonth } from '@kontor/domain/calendar';
import { BarChart, LineChart } from '@mantine/charts';
import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput, MonthInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { defineTexts, useFormat } from '#ui/texts';

const useTexts = defineTexts('asset-analysis', {
  title: ['Anlagenanalyse', 'Asset analysis'],
  table: ['Alle Zahlen', 'All figures'],
  forecast: ['AfA-Vorschau', 'Depreciation forecast'],
  from: ['Ab', 'From'],
  years: ['Jahre', 'Years'],
  year: ['Jahr', 'Year'],
  book: ['Bereich', 'Book'],
  by: ['Nach', 'By'],
  account: ['Konto', 'Account'],
  group: ['Gruppe', 'Group'],
  costCentre: ['Kostenstelle', 'Cost centre'],
  measure: ['Wert', 'Figure'],
  charge: ['AfA', 'Depreciation'],
  closingValue: ['Buchwert', 'Book value'],
  additions: ['Zugänge', 'Additions'],
  disposedValue: ['Abgänge', 'Disposals'],
  shape: ['Diagramm', 'Chart'],
  columns: ['Säulen', 'Columns'],
  bars: ['Balken', 'Bars'],
  lines: ['Linien', 'Lines'],
  empty: ['In diesen Jahren gibt es keine Anlagen.', 'There are no assets in these years.'],
});

const MEASURES = ['additions', 'disposedValue', 'charge', 'closingValue'] as const;
const COLOURS = [
  'blue',
  'teal',
  'orange',
  'grape',
  'lime',
  'red',
  'cyan',
  'yellow',
  'indigo',
  'pink',
  'green',
  'gray',
];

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
            <Chart page={page} measure={measure} shape={shape} />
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

function Chart({
  page,
  measure,
  shape,
}: {
  page: ReportPage;
  measure: string;
  shape: string;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const rows = page.rows.filter((row) => row[measure] !== '0.00');
  const names = [...new Set(rows.map(({ name }) => String(name)))];
  // Numbers only to be drawn; the table has the amounts.
  const data = page.groups.map(({ label: year }) => {
    const amountOf = (name: string): number =>
      Number(rows.find((row) => row.year === year && row.name === name)?.[measure] ?? 0);
    return {
      year,
      ...Object.fromEntries(names.map((name, index) => [`s${index}`, amountOf(name)])),
    };
  });
  const amounts = { tickFormatter: (value: number) => format.number(value) };
  const shared = {
    role: 'img',
    'aria-label': t('shape'),
    h: 330,
    flex: 'none',
    data,
    dataKey: 'year',
    withLegend: true,
    accessibilityLayer: false,
    valueFormatter: (value: number) => format.money(value.toFixed(2)),
    series: names.map((label, index) => ({
      name: `s${index}`,
      label,
      color: `${COLOURS[index % COLOURS.length]}.6`,
    })),
  };
  if (shape === 'bars')
    return <BarChart {...shared} type="stacked" orientation="vertical" xAxisProps={amounts} />;
  const yAxisProps = { width: 'auto', ...amounts } as const;
  return shape === 'lines' ? (
    <LineChart {...shared} curveType="linear" yAxisProps={yAxisProps} />
  ) : (
    <BarChart {...shared} type="stacked" maxBarWidth={64} yAxisProps={yAxisProps} />
  );
}
