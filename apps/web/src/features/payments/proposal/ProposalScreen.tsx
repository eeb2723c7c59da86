import { paymentProposalApi } from '@kontor/contracts/payments';
import type { Direction } from '@kontor/domain/payments';
import type { ComponentType, ReactNode } from 'react';
import { useApi } from '#ui/api';
import { Loaded, Page } from '#ui/page';
import { OwnBanks } from '../banks/OwnBanks.tsx';
import { ProposalForm } from './ProposalForm.tsx';
import { useDirectionTexts } from './texts.ts';

export function proposalScreen(direction: Direction): ComponentType {
  return function ProposalScreen(): ReactNode {
    const d = useDirectionTexts(direction);
    const proposal = useApi(
      paymentProposalApi.get,
      { query: { direction } },
      { keepPrevious: true },
    );
    return (
      <Page title={d('title')} hint={d('hint')}>
        <OwnBanks>
          {(banks) => (
            <Loaded query={proposal}>
              {(first) => <ProposalForm direction={direction} banks={banks} first={first} />}
            </Loaded>
          )}
        </OwnBanks>
      </Page>
    );
  };
}
