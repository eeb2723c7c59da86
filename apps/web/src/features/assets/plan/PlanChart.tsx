import '@mantine/charts/styles.css';

import type { PlanYear } from '@kontor/domain/assets';
import { fiscalYearName } from '@kontor/domain/calendar';
import { CompositeChart } from '@mantine/charts';
import { useMantineTheme } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export const PlanChart = memo(function Chart(props: { years: readonly PlanYear[] }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { primaryColor } = useMantineTheme();
  // Numbers only to be drawn; the table has the amounts.
  const data = props.years.map((year) => ({
    year: fiscalYearName(year.fiscalYear),
    depreciation: year.depreciation.value.plus(year.specialDepreciation.value).toNumber(),
    bookValue: year.closingValue.value.toNumber(),
  }));
  return (
    <CompositeChart
      role="img"
      aria-label={t('chart')}
      h={170}
      pl="xs"
      data={data}
      dataKey="year"
      curveType="linear"
      maxBarWidth={36}
      withLegend
      accessibilityLayer={false}
      valueFormatter={(value) => format.money(value.toFixed(2))}
      yAxisProps={{ width: 'auto', tickFormatter: (value: number) => format.number(value) }}
      series={[
        { name: 'depreciation', label: t('depreciation'), type: 'bar', color: `${primaryColor}.6` },
        { name: 'bookValue', label: t('bookValue'), type: 'line', color: 'gray.6' },
      ]}
    />
  );
});
