import { reportApi, searchApi } from '@kontor/contracts/platform';
import { useDebouncedValue } from '@mantine/hooks';
import { Spotlight } from '@mantine/spotlight';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useLinkPath } from '#ui/feature';
import { containsWords } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { menuOf, SECTIONS } from '../features.ts';
import { useTexts } from './texts.ts';

interface Find {
  readonly label: string;
  readonly description: string | undefined;
  readonly path: string | undefined;
}

/** Ctrl+K: screens and reports are found here, records by the server. */
export function Finder(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const [query, setQuery] = useState('');
  const screens = useScreens().filter(({ label }) => containsWords(label, query));
  const finds = [...screens.slice(0, 8), ...useRecords(query)];

  return (
    <Spotlight
      query={query}
      onQueryChange={setQuery}
      // Mantine would empty it only after its transition, when the next search may have begun.
      clearQueryOnClose={false}
      onSpotlightClose={() => setQuery('')}
      attributes={{ content: { 'aria-label': t('find') } }}
      shortcut="mod + K"
      tagsToIgnore={[]}
      actions={finds.map(({ label, description, path = '' }) => ({
        id: path,
        label,
        description,
        onClick: () => void navigate(path),
      }))}
      filter={(_query, actions) => actions}
      nothingFound={w('nothingFound')}
      scrollable
      maxHeight={440}
      returnFocus={false}
      transitionProps={{ duration: 0 }}
      searchProps={{
        size: 'md',
        placeholder: t('findHint'),
        'aria-label': t('find'),
        leftSection: <IconSearch size={16} />,
      }}
    />
  );
}

function useScreens(): Find[] {
  const t = useTexts();
  const format = useFormat();
  const { company, pathTo } = useCompany();
  const { data: reports = [] } = useList(reportApi.list);
  const sections = new Map<string, string>(
    SECTIONS.map(([key, title]) => [key, format.word(title)]),
  );
  const screens = menuOf(company).map(({ path, section, title }) => ({
    label: format.word(title),
    description: sections.get(section),
    path: pathTo(path),
  }));
  const others = reports
    .map(({ key, title }) => ({
      label: title,
      description: t('report'),
      path: pathTo(`reports/${key}`),
    }))
    .filter(
      (report) =>
        !screens.some(({ path, label }) => path === report.path || label === report.label),
    );
  return [...screens, ...others];
}

function useRecords(query: string): Find[] {
  const pathOf = useLinkPath();
  const [text] = useDebouncedValue(query.trim().slice(0, 100), 120);
  const { data } = useApi(
    searchApi.find,
    { query: { search: text } },
    { enabled: text.length > 1 },
  );
  // Hits for an earlier text would put the wrong record under Enter.
  const hits = text === query.trim() ? (data?.items ?? []) : [];
  return hits
    .map(({ title, description, link }) => ({ label: title, description, path: pathOf(link) }))
    .filter(({ path }) => path);
}
