import '@mantine/charts/styles.css';
import { reportApi } from '@kontor/contracts/platform';
import { monthFrom, yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { BarChart } from '@mantine/charts';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('payroll-costs', {
  title: ['Personalkosten {{year}}', 'Employee costs in {{year}}'],
  month: ['Monat', 'Month'],
  gross: ['Bruttobezüge', 'Gross pay'],
  charges: ['Lohnnebenkosten', 'Employer’s charges'],
  byPerson: ['Nach Personen', 'By person'],
  pivot: ['Kreuztabelle', 'Pivot'],
  empty: ['In diesem Jahr ist noch nichts abgerechnet.', 'Nothing is settled in this year yet.'],
});

interface MonthCost {
  name: string;
  gross: Money;
  charges: Money;
}

export function CostScreen(): ReactNode {
  const t = useTexts();
  const { period, pathTo } = useCompany();
  const year = yearOf(period);
  const months = { from: monthFrom(year, 1), to: monthFrom(year, 12) };
  const report = useApi(reportApi.run, {
    params: { key: 'employee-costs' },
    query: { ...months, by: 'month' },
  });
  const link = (path: string, label: string): ReactNode => (
    <Button variant="default" component={Link} to={pathTo(path)}>
      {label}
    </Button>
  );
  const actions = (
    <>
      {link(`reports/employee-costs?${new URLSearchParams(months)}`, t('byPerson'))}
      {link(`reports/payroll-pivot?to=${months.to}`, t('pivot'))}
    </>
  );
  return (
    <Page title={t('title', { year })} actions={actions}>
      <Loaded query={report}>
        {({ rows }) => (
          <Costs
            label={t('title', { year })}
            costs={rows.map((row) => {
              const gross = Money.of(String(row.gross));
              return {
                name: String(row.name),
                gross,
                charges: Money.of(String(row.employerCost)).minus(gross),
              };
            })}
          />
        )}
      </Loaded>
    </Page>
  );
}

function Costs({ label, costs }: { label: string; costs: MonthCost[] }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const amounts = (heading: string, of: (cost: MonthCost) => Money): Column<MonthCost> => ({
    label: heading,
    type: 'money',
    width: 18,
    value: of,
    total: Money.sum(costs.map(of)),
  });
  const columns = [
    { label: t('month'), value: ({ name }: MonthCost) => name },
    amounts(t('gross'), ({ gross }) => gross),
    amounts(t('charges'), ({ charges }) => charges),
    amounts(w('total'), ({ gross, charges }) => gross.plus(charges)),
  ];
  return (
    <>
      {costs.length > 0 && (
        <BarChart
          role="img"
          aria-label={label}
          h={200}
          flex="none"
          type="stacked"
          data={costs.map(({ name, gross, charges }) => ({
            name: name.slice(0, 3),
            gross: Number(gross.toString()),
            charges: Number(charges.toString()),
          }))}
          dataKey="name"
          maxBarWidth={32}
          withLegend
          accessibilityLayer={false}
          valueFormatter={(value) => format.number(value.toFixed(0))}
          series={[
            { name: 'gross', label: t('gross'), color: 'var(--mantine-primary-color-filled)' },
            { name: 'charges', label: t('charges'), color: 'gray.5' },
          ]}
        />
      )}
      <DataTable label={label} columns={columns} rows={costs} empty={t('empty')} />
    </>
  );
}
