import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { Badge, Button, Modal, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function BatchesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can } = useCompany();
  const batches = usePages(batchApi.list, { query: { limit: 200 } });
  const [naming, dialog] = useDisclosure();
  const show = ({ id }: Batch): void => void navigate(id);

  const columns: Column<Batch>[] = [
    { label: t('batch'), width: 44, value: ({ name }) => name },
    {
      label: t('state'),
      width: 16,
      render: ({ closedAt }) =>
        closedAt ? t('closed') : <Badge color="yellow">{t('open')}</Badge>,
    },
    { label: t('createdBy'), width: 20, value: ({ createdBy }) => createdBy },
    { label: t('createdAt'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('vouchers'), type: 'integer', width: 9, value: ({ voucherCount }) => voucherCount },
    { label: w('total'), type: 'money', value: ({ total }) => total },
  ];
  return (
    <Page
      title={t('title')}
      hint={t('hint')}
      actions={can('ledger:write') && <Button onClick={dialog.open}>{t('new')}</Button>}
    >
      <Loaded query={batches}>
        {({ pages }) => (
          <DataTable
            label={t('title')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            empty={t('empty')}
            onOpen={show}
            onEndReached={batches.loadMore}
          />
        )}
      </Loaded>
      <Modal opened={naming} onClose={dialog.close} title={t('new')} withCloseButton={false}>
        <NewBatchForm onSaved={show} />
      </Modal>
    </Page>
  );
}

function NewBatchForm({ onSaved }: { onSaved: (batch: Batch) => void }): ReactNode {
  const w = useWords();
  const state = useApiForm({ endpoint: batchApi.create, initialValues: { name: '' }, onSaved });
  return (
    <Form state={state}>
      <TextInput label={w('name')} data-autofocus {...state.form.getInputProps('name')} />
    </Form>
  );
}
