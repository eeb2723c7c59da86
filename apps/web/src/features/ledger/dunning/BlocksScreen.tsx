import { dunningBlockApi, type DunningBlock } from '@kontor/contracts/ledger/dunning';
import { Anchor, Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { BlockDialog } from './BlockDialog.tsx';
import { useTexts } from './texts.ts';

export function BlocksScreen(): ReactNode {
  const t = useTexts();
  const mayWrite = useCompany().can('payments:write');
  const [adding, { open, close }] = useDisclosure();
  const blocks = useList(dunningBlockApi.list);
  const remove = useAction(dunningBlockApi.remove);
  const columns: Column<DunningBlock>[] = [
    { label: t('customer'), width: 36, value: ({ account, name }) => `${account} ${name}` },
    { label: t('item'), width: 14, value: ({ itemNumber }) => itemNumber ?? t('allItems') },
    { label: t('reason'), width: 36, value: ({ reason }) => reason },
    { label: t('until'), type: 'date', width: 13, value: ({ until }) => until },
    {
      label: '',
      width: 10,
      render: ({ id }) =>
        mayWrite && (
          <Anchor
            component="button"
            inherit
            onClick={() => remove.mutate({ params: { blockId: id } })}
          >
            {t('lift')}
          </Anchor>
        ),
    },
  ];
  return (
    <Page
      title={t('blocks')}
      actions={mayWrite && <Button onClick={open}>{t('blockCustomer')}</Button>}
    >
      <Loaded query={blocks}>
        {(rows) => (
          <DataTable
            label={t('blocks')}
            columns={columns}
            rows={rows}
            empty={t('noBlocks')}
            sortable
          />
        )}
      </Loaded>
      {adding && <BlockDialog target={{ title: t('blockCustomer') }} onClose={close} />}
    </Page>
  );
}
