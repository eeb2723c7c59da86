import { extendedFiscalYear, firstDayOf, monthOf } from '@kontor/domain/calendar';
import { Button } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useCompany } from '#ui/company';
import { ReportFrame } from './ReportFrame.tsx';
import { StatementTable } from './StatementTable.tsx';
import { useTexts } from './texts.ts';

const ResultChart = lazy(async () => ({
  default: (await import('./ResultChart.tsx')).ResultChart,
}));

export function BalanceSheetScreen(): ReactNode {
  return <Statement report="balance-sheet" usual={{ to: useYearToDate().to }} />;
}

export function ProfitAndLossScreen(): ReactNode {
  return <Statement report="profit-and-loss" usual={useYearToDate()} />;
}

export function MonthlyResultsScreen(): ReactNode {
  return <Statement report="monthly-results" usual={{ month: useCompany().period }} />;
}

export function ManagementReportScreen(): ReactNode {
  const t = useTexts();
  const { period, pathTo } = useCompany();
  const byMonth = (
    <Button
      variant="default"
      component={Link}
      to={pathTo(`reports/monthly-results${useLocation().search}`)}
    >
      {t('byMonth')}
    </Button>
  );
  return (
    <ReportFrame report="management-report" usual={{ month: period }} actions={byMonth}>
      {(page) => (
        <>
          <Suspense>
            <ResultChart parameters={page.parameters} />
          </Suspense>
          <StatementTable report="management-report" page={page} />
        </>
      )}
    </ReportFrame>
  );
}

function Statement({
  report,
  usual,
}: {
  report: string;
  usual: Record<string, string>;
}): ReactNode {
  const t = useTexts();
  const positions = (
    <Button variant="default" component={Link} to={useCompany().pathTo('account-positions')}>
      {t('positions')}
    </Button>
  );
  return (
    <ReportFrame report={report} usual={usual} actions={positions}>
      {(page) => <StatementTable report={report} page={page} />}
    </ReportFrame>
  );
}

function useYearToDate(): { from: string; to: string } {
  const { company, period } = useCompany();
  const { start } = extendedFiscalYear(company.fiscalYears, firstDayOf(period));
  return { from: monthOf(start), to: period };
}
