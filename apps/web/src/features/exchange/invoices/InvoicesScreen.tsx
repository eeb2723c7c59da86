import { invoiceApi, type ListedInvoice } from '@kontor/contracts/exchange';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function InvoicesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const invoices = usePages(invoiceApi.list);
  const columns: Column<ListedInvoice>[] = [
    { label: w('date'), type: 'date', value: ({ date }) => date },
    { label: t('supplier'), width: 40, value: ({ seller }) => seller },
    { label: t('kind'), width: 11, value: ({ kind }) => t(kind) },
    { label: t('number'), width: 20, value: ({ number }) => number },
    { label: t('gross'), type: 'money', value: ({ gross }) => gross },
    { label: t('currency'), width: 8, value: ({ currency }) => currency },
    { label: t('state'), width: 13, value: ({ voucherId }) => t(voucherId ? 'booked' : 'waiting') },
  ];
  const importing = can('ledger:write') && (
    <Button component={Link} to={pathTo('imports?format=e-invoice')}>
      {w('import')}
    </Button>
  );
  return (
    <Page title={t('title')} hint={t('hint')} actions={importing}>
      <Loaded query={invoices}>
        {({ pages }) => (
          <DataTable
            label={t('title')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            empty={t('empty')}
            styleOf={({ voucherId }) => (voucherId ? 'muted' : undefined)}
            onOpen={({ id }) => void navigate(pathTo(`e-invoices/${id}`))}
            onEndReached={invoices.loadMore}
          />
        )}
      </Loaded>
    </Page>
  );
}
