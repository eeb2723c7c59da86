import { importApi, type ListedImport } from '@kontor/contracts/exchange';
import { Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function PastImports(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const imports = usePages(importApi.list);
  const columns: Column<ListedImport>[] = [
    { label: t('when'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('file'), width: 40, value: ({ name }) => name },
    { label: t('format'), width: 30, value: ({ title }) => title },
    { label: t('by'), width: 20, value: ({ createdBy }) => createdBy },
    { label: t('imported'), type: 'number', width: 11, value: (row) => row.importedCount },
    { label: t('leftOut'), type: 'number', width: 12, value: (row) => row.leftOutCount || null },
  ];
  return (
    <>
      <Title order={2} mt="xs">
        {t('past')}
      </Title>
      <Loaded query={imports}>
        {({ pages }) => (
          <DataTable
            label={t('past')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            empty={t('nonePast')}
            onOpen={({ id }) => void navigate(pathTo(`imports/${id}`))}
            onEndReached={imports.loadMore}
          />
        )}
      </Loaded>
    </>
  );
}
