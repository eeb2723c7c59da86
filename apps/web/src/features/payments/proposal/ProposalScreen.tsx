import { bankApi } from '@kontor/contracts/companies';
import { paymentProposalApi } from '@kontor/contracts/payments';
import { Alert, Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { ProposalForm } from './ProposalForm.tsx';
import { useTexts } from './texts.ts';

export function ProposalScreen(): ReactNode {
  const t = useTexts();
  const { pathTo } = useCompany();
  const banks = useList(bankApi.list);
  const proposal = useApi(paymentProposalApi.get, { query: {} }, { keepPrevious: true });
  return (
    <Page title={t('title')} hint={t('hint')}>
      {banks.data?.length === 0 && (
        <Alert flex="none">
          {t('noBank')}{' '}
          <Anchor component={Link} to={pathTo('banks?new')} inherit underline="always">
            {t('addBank')}
          </Anchor>
        </Alert>
      )}
      <Loaded query={banks}>
        {(own) => (
          <Loaded query={proposal}>{(first) => <ProposalForm banks={own} first={first} />}</Loaded>
        )}
      </Loaded>
    </Page>
  );
}
