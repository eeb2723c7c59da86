import {
  partnerBankAccountApi,
  paymentProposalApi,
  type InstructedItem,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { FormDialog, useApiForm, withBlanks } from '#ui/form';
import { ChoiceInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

interface Props {
  openItemId: string;
  onClose: () => void;
}

/** An item's own bank account, structured reference and payment block. */
export function InstructionDialog(props: Props): ReactNode {
  const params = { openItemId: props.openItemId };
  const { data: item, isFetchedAfterMount } = useApi(paymentProposalApi.instruction, { params });
  return item && isFetchedAfterMount && <InstructionForm {...props} item={item} />;
}

function InstructionForm({
  openItemId,
  item,
  onClose,
}: Props & { item: InstructedItem }): ReactNode {
  const t = useTexts();
  const { number, partnerId, ...instruction } = item;
  const { data: accounts = [] } = useList(
    partnerBankAccountApi.list,
    { query: { partnerId: partnerId ?? '' } },
    { enabled: partnerId !== null },
  );
  const state = useApiForm({
    endpoint: paymentProposalApi.instruct,
    params: { openItemId },
    initialValues: withBlanks(instruction),
    onSaved: onClose,
  });
  const { form } = state;
  const own = accounts
    .filter(({ iban }) => iban)
    .map(({ id, iban, mandateId }) => [
      id,
      [formatIban(iban ?? ''), mandateId].filter(Boolean).join(' · '),
    ]);
  return (
    <FormDialog title={t('instruction', { number })} state={state} onClose={onClose}>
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
