import '@mantine/charts/styles.css';

import { reportApi } from '@kontor/contracts/platform';
import { CompositeChart } from '@mantine/charts';
import { useMantineTheme } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function ResultChart({ parameters }: { parameters: Record<string, string> }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { primaryColor } = useMantineTheme();
  const request = { params: { key: 'monthly-results' }, query: parameters };
  const { columns = [], rows = [] } =
    useApi(reportApi.run, request, { keepPrevious: true }).data ?? {};
  // Numbers only to be drawn; the table has the amounts.
  const data = columns
    .filter(({ key }) => key.startsWith('month'))
    .map(({ key, label }) => {
      const amountOf = (line: string): number =>
        Number(rows.find((row) => row.key === line)?.[key]);
      const [output, result] = [amountOf('output'), amountOf('result')];
      return { month: label, output, spending: output - result, result };
    });
  return (
    <CompositeChart
      role="img"
      aria-label={t('resultChart')}
      h={170}
      flex="none"
      pl="sm"
      data={data}
      dataKey="month"
      curveType="linear"
      maxBarWidth={24}
      withLegend
      accessibilityLayer={false}
      valueFormatter={(value) => format.money(value.toFixed(2))}
      yAxisProps={{ width: 'auto', tickFormatter: (value: number) => format.number(value) }}
      series={[
        { name: 'output', label: t('output'), type: 'bar', color: `${primaryColor}.6` },
        { name: 'spending', label: t('spending'), type: 'bar', color: 'gray.5' },
        { name: 'result', label: t('result'), type: 'line', color: 'var(--mantine-color-text)' },
      ]}
    />
  );
}
