import { paymentRunApi } from '@kontor/contracts/payments';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { useWords } from '#ui/texts';
import { useKindOf, useTexts } from './texts.ts';

export function RunsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const kindOf = useKindOf();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const runs = useList(paymentRunApi.list);
  const actions = can('payments:write') && (
    <>
      <Button variant="default" component={Link} to={pathTo('debit-proposal')}>
        {t('collect')}
      </Button>
      <Button component={Link} to={pathTo('payment-proposal')}>
        {t('pay')}
      </Button>
    </>
  );
  return (
    <Page title={t('title')} actions={actions}>
      <Loaded query={runs}>
        {(rows) => (
          <DataTable
            label={t('title')}
            rows={rows}
            empty={t('empty')}
            sortable
            styleOf={({ cancelledAt }) => (cancelledAt ? 'muted' : undefined)}
            onOpen={({ id }) => void navigate(pathTo(`payment-runs/${id}`))}
            columns={[
              { label: t('number'), width: 9, value: ({ number }) => number },
              {
                label: t('executionDate'),
                type: 'date',
                width: 12,
                value: (run) => run.executionDate,
              },
              { label: t('kind'), value: kindOf },
              { label: t('bank'), value: ({ bankName }) => bankName },
              {
                label: t('state'),
                width: 12,
                value: ({ state }) => t(state),
              },
              {
                label: t('payments'),
                type: 'integer',
                width: 11,
                value: (run) => run.paymentCount,
              },
              { label: t('discount'), type: 'money', value: ({ discount }) => discount },
              { label: w('total'), type: 'money', value: ({ total }) => total },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
