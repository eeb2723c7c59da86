// What stands in the way of a payment is changed without leaving the proposal.

import { partnerApi } from '@kontor/contracts/companies';
import {
  partnerBankAccountApi,
  paymentProposalApi,
  type ProposedItem,
  type ProposedPayment,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Checkbox, TextInput } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useApiForm, withBlanks } from '#ui/form';
import { ChoiceInput } from '#ui/inputs';
import { RecordDrawer } from '#ui/master-data';
import { usePartnerForm } from '../../companies/forms/index.ts';
import { AccountDrawer } from '../accounts/AccountDrawer.tsx';
import { FormDialog } from '../FormDialog.tsx';
import { useTexts } from './texts.ts';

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
    return <InstructionDialog partnerId={partnerId} item={target.item} onClose={onClose} />;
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

function InstructionDialog({
  partnerId,
  item,
  onClose,
}: Props & { item: ProposedItem }): ReactNode {
  const t = useTexts();
  const { data: accounts = [] } = useList(partnerBankAccountApi.list);
  const state = useApiForm({
    endpoint: paymentProposalApi.instruct,
    params: { openItemId: item.openItemId },
    initialValues: withBlanks(item.instruction),
    onSaved: onClose,
  });
  const { form } = state;
  const own = accounts
    .filter((account) => account.partnerId === partnerId && account.iban)
    .map(({ id, iban, mandateId }) => [
      id,
      [formatIban(iban ?? ''), mandateId].filter(Boolean).join(' · '),
    ]);
  return (
    <FormDialog title={t('instruction', { number: item.number })} state={state} onClose={onClose}>
      <ChoiceInput
        label={t('bankAccount')}
        choices={{ '': t('usualAccount'), ...Object.fromEntries(own) }}
        {...form.getInputProps('bankAccountId')}
      />
      <TextInput
        label={t('reference')}
        description={t('referenceHint')}
        {...form.getInputProps('reference')}
      />
      <Checkbox label={t('blocked')} {...form.getInputProps('blocked', { type: 'checkbox' })} />
    </FormDialog>
  );
}
