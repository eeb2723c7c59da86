import { bankLineApi, SOURCE_LABELS, statementApi } from '@kontor/contracts/banking';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useList, usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { SearchInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { BankChoice, ImportButton, useBanks } from '../BankChoice.tsx';
import { useTexts } from '../texts.ts';
import { Gaps } from './Gaps.tsx';
import { useLineColumns } from './line-columns.tsx';

export function StatementsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const banks = useBanks();
  const query = { bankId: banks.chosen?.bankId };
  const { data = [] } = useList(statementApi.list, { query }, { enabled: Boolean(banks.chosen) });
  const [search, setSearch] = useState('');
  const actions = (
    <>
      <SearchInput placeholder={t('findLine')} value={search} onChange={setSearch} />
      <ImportButton />
    </>
  );
  return (
    <Page title={t('statements')} actions={actions}>
      <BankChoice {...banks} />
      {search.trim() ? (
        <FoundLines {...query} search={search.trim()} />
      ) : (
        <DataTable
          label={t('statements')}
          rows={data.toSorted((a, b) => b.date.localeCompare(a.date))}
          empty={t('noStatements')}
          onOpen={({ id }) => void navigate(pathTo(`bank-statements/${id}`))}
          columns={[
            { label: w('date'), type: 'date', value: ({ date }) => date },
            { label: t('number'), width: 10, value: ({ number }) => number },
            {
              label: t('source'),
              width: 10,
              value: ({ source }) => format.word(SOURCE_LABELS[source]),
            },
            { label: t('opening'), type: 'money', value: ({ opening }) => opening },
            { label: t('closing'), type: 'money', value: ({ closing }) => closing },
            { label: t('lines'), type: 'integer', width: 9, value: ({ lineCount }) => lineCount },
            { label: t('open'), type: 'integer', value: ({ openCount }) => openCount || null },
            { label: t('gaps'), render: (statement) => <Gaps statement={statement} /> },
          ]}
        />
      )}
    </Page>
  );
}

function FoundLines({
  bankId,
  search: typed,
}: {
  bankId: string | undefined;
  search: string;
}): ReactNode {
  const t = useTexts();
  const columns = useLineColumns();
  const [search] = useDebouncedValue(typed, 200);
  const lines = usePages(bankLineApi.list, { query: { bankId, search, limit: 200 } });
  return (
    <Loaded query={lines}>
      {({ pages }) => (
        <DataTable
          label={t('lines')}
          columns={columns}
          rows={pages.flatMap(({ items }) => items)}
          onEndReached={lines.loadMore}
        />
      )}
    </Loaded>
  );
}
