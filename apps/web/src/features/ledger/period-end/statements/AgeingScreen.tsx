import '@mantine/charts/styles.css';

import type { ReportPage } from '@kontor/contracts/platform';
import { lastDayOf, monthOf } from '@kontor/domain/calendar';
import { AGE_BANDS } from '@kontor/domain/ledger/period-end';
import { BarChart } from '@mantine/charts';
import { useMantineTheme } from '@mantine/core';
import type { ReactNode } from 'react';
import { today, useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { ReportTable } from '../../../platform/reports/ReportTable.tsx';
import { ReportFrame } from './ReportFrame.tsx';
import { useTexts } from './texts.ts';

export function AgeingScreen(): ReactNode {
  const { period } = useCompany();
  const date = period === monthOf(today()) ? today() : lastDayOf(period);
  return (
    <ReportFrame report="ageing" usual={{ date }}>
      {(page) => (
        <>
          {page.rows.length > 0 && <AgeingChart page={page} />}
          <ReportTable pages={[page]} onEndReached={() => undefined} />
        </>
      )}
    </ReportFrame>
  );
}

function AgeingChart({ page: { columns, totals } }: { page: ReportPage }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { primaryColor } = useMantineTheme();
  // Numbers only to be drawn; the table has the amounts.
  const data = AGE_BANDS.map((band) => ({
    band: columns.find(({ key }) => key === band)?.label,
    open: Number(totals[band]),
  }));
  return (
    <BarChart
      role="img"
      aria-label={t('ageingChart')}
      h={170}
      flex="none"
      pl="sm"
      pt="xs"
      data={data}
      dataKey="band"
      maxBarWidth={72}
      accessibilityLayer={false}
      valueFormatter={(value) => format.money(value.toFixed(2))}
      yAxisProps={{ width: 'auto', tickFormatter: (value: number) => format.number(value) }}
      series={[{ name: 'open', label: t('open'), color: `${primaryColor}.6` }]}
    />
  );
}
