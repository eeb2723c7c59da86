// What stands in the way of a payment is changed without leaving the proposal.

import { partnerApi } from '@kontor/contracts/companies';
import type { ProposedItem, ProposedPayment } from '@kontor/contracts/payments';
import { useEffect, useState, type ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordDrawer } from '#ui/master-data';
import { usePartnerForm } from '../../companies/forms/index.ts';
import { AccountDrawer } from '../accounts/AccountDrawer.tsx';
import { InstructionDialog } from './InstructionDialog.tsx';

export type Target =
  | { readonly record: 'partner' | 'partner-bank-account'; readonly payment: ProposedPayment }
  | {
      readonly record: 'open-item';
      readonly payment: ProposedPayment;
      readonly item: ProposedItem;
    };

export function Mending({ target, onClose }: { target: Target; onClose: () => void }): ReactNode {
  const [origin] = useState(document.activeElement);
  useEffect(() => () => (origin instanceof HTMLElement ? origin.focus() : undefined), [origin]);

  const { partnerId, bankAccountId } = target.payment;
  if (target.record === 'open-item') {
    return <InstructionDialog openItemId={target.item.openItemId} onClose={onClose} />;
  }
  if (target.record === 'partner') return <PartnerDrawer partnerId={partnerId} onClose={onClose} />;
  return <AccountDrawer bankAccountId={bankAccountId} onClose={onClose} />;
}

interface Props {
  partnerId: string;
  onClose: () => void;
}

function PartnerDrawer({ partnerId, onClose }: Props): ReactNode {
  const { can } = useCompany();
  const record = usePartnerForm();
  const { data: partner, isFetchedAfterMount } = useApi(partnerApi.get, { params: { partnerId } });
  if (!partner || !isFetchedAfterMount) return null;
  return (
    <RecordDrawer
      record={record}
      item={partner}
      readOnly={!can('master-data:write')}
      guarded={false}
      onClose={onClose}
    />
  );
}
