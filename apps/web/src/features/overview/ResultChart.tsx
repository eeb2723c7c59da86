import '@mantine/charts/styles.css';

import type { Overview } from '@kontor/contracts/overview';
import { monthNumberOf } from '@kontor/domain/calendar';
import { BarChart } from '@mantine/charts';
import { Stack, Title, useMantineTheme } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function ResultChart({ results }: Pick<Overview, 'results'>): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { primaryColor } = useMantineTheme();
  // Numbers only to be drawn.
  const data = results.map(({ month, revenue, expenses }) => ({
    month: format.month(month),
    number: monthNumberOf(month),
    revenue: Number(revenue),
    expenses: Number(expenses),
  }));
  return (
    <Stack gap="xs" flex={1} miw={0}>
      <Title order={2}>{t('chart')}</Title>
      <BarChart
        role="img"
        aria-label={t('chart')}
        h={280}
        data={data}
        dataKey="month"
        maxBarWidth={24}
        withLegend
        accessibilityLayer={false}
        valueFormatter={(value) => format.money(value.toFixed(2))}
        xAxisProps={{
          interval: 0,
          tickFormatter: (_: string, index: number) => String(data[index]?.number),
        }}
        yAxisProps={{ width: 'auto', tickFormatter: (value: number) => format.number(value) }}
        barChartProps={{ barGap: 1 }}
        series={[
          { name: 'revenue', label: t('revenue'), color: `${primaryColor}.6` },
          { name: 'expenses', label: t('expenses'), color: 'gray.5' },
        ]}
      />
    </Stack>
  );
}
