import '@mantine/charts/styles.css';

import type { ReportPage } from '@kontor/contracts/platform';
import { BarChart, LineChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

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

export function AnalysisChart({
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
    pl: 'sm',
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
