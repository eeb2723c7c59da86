import { reportApi, type ReportPage } from '@kontor/contracts/platform';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { usePages, useList } from '#ui/api';
import { ExportMenu, Loaded, Page } from '#ui/page';
import { ParameterForm } from '../../../platform/reports/ParameterForm.tsx';
import { SavedFilters } from '../../../platform/reports/SavedFilters.tsx';

type Values = Record<string, string>;

interface Props {
  report: string;
  /** The time that applies where the address names none. */
  usual: Values;
  actions?: ReactNode;
  children: (page: ReportPage) => ReactNode;
}

/** A report's parameters and exports around a view of its own, such as a chart or an outline. */
export function ReportFrame({ report: key, usual, actions, children }: Props): ReactNode {
  const [search, setSearch] = useSearchParams();
  const namesTime = Object.keys(usual).some((name) => search.has(name));
  const asked = { ...(!namesTime && usual), ...Object.fromEntries(search) };
  const report = useList(reportApi.list).data?.find((candidate) => candidate.key === key);
  const { data, error } = usePages(reportApi.run, { params: { key }, query: asked });
  const page = data?.pages[0];
  const parameters = page?.parameters ?? asked;
  if (!report) return null;
  return (
    <Page
      title={report.title}
      actions={
        <>
          {actions}
          <SavedFilters report={key} parameters={parameters} onApply={setSearch} />
          <ExportMenu report={key} parameters={parameters} />
        </>
      }
    >
      <ParameterForm definitions={report.parameters} values={parameters} onApply={setSearch} />
      {page && page.notes.length > 0 && <Text c="dimmed">{page.notes.join(' · ')}</Text>}
      <Loaded query={{ data: page, error }}>{children}</Loaded>
    </Page>
  );
}
