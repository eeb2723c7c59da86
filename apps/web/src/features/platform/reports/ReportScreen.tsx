import { reportApi, type ReportSummary } from '@kontor/contracts/platform';
import { extendedFiscalYear, firstDayOf, monthOf } from '@kontor/domain/calendar';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate, useParams, useSearchParams } from 'react-router';
import { useList, usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { ExportMenu, Loaded, Page } from '#ui/page';
import { ParameterForm } from './ParameterForm.tsx';
import { ReportTable } from './ReportTable.tsx';
import { SavedFilters } from './SavedFilters.tsx';

/** The one screen for every report. Its parameters are in the address. */
export function ReportScreen(): ReactNode {
  const { key } = useParams();
  const { pathTo } = useCompany();
  return (
    <Loaded query={useList(reportApi.list)}>
      {(reports) => {
        const report = reports.find((candidate) => candidate.key === key);
        return report ? (
          <Report key={key} report={report} />
        ) : (
          <Navigate to={pathTo('reports')} replace />
        );
      }}
    </Loaded>
  );
}

function Report({ report }: { report: ReportSummary }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const asked = useWithPeriod(report, Object.fromEntries(search));
  const pages = usePages(reportApi.run, { params: { key: report.key }, query: asked });
  const first = pages.data?.pages[0];
  const parameters = first?.parameters ?? asked;

  const actions = (
    <>
      {report.parameters.length > 0 && (
        <SavedFilters report={report.key} parameters={parameters} onApply={setSearch} />
      )}
      <ExportMenu report={report.key} parameters={parameters} grouped={Boolean(first?.groups[1])} />
    </>
  );
  return (
    <Page title={report.title} actions={actions}>
      <ParameterForm definitions={report.parameters} values={parameters} onApply={setSearch} />
      {first && first.notes.length > 0 && <Text c="dimmed">{first.notes.join(' · ')}</Text>}
      <Loaded query={pages}>
        {(data) => <ReportTable pages={data.pages} onEndReached={pages.loadMore} />}
      </Loaded>
    </Page>
  );
}

/** Where the address names no time, the report follows the period in the header. */
function useWithPeriod(
  report: ReportSummary,
  given: Record<string, string>,
): Record<string, string> {
  const { company, period } = useCompany();
  const months = report.parameters.filter(({ type }) => type === 'month').map(({ key }) => key);
  if (months.some((key) => given[key])) return given;

  const { start, end } = extendedFiscalYear(company.fiscalYears, firstDayOf(period));
  const usual = Object.entries({ from: monthOf(start), to: monthOf(end), month: period });
  return { ...given, ...Object.fromEntries(usual.filter(([key]) => months.includes(key))) };
}
