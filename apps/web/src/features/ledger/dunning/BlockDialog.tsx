import { dunningBlockApi } from '@kontor/contracts/ledger/dunning';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FormDialog, useApiForm } from '#ui/form';
import { AccountPicker, DateInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

/** Without an account, the dialog asks for one. */
export interface BlockTarget {
  readonly title: string;
  readonly account?: string;
  readonly openItemId?: string | undefined;
}

export function BlockDialog(props: { target: BlockTarget; onClose: () => void }): ReactNode {
  const { target, onClose } = props;
  const t = useTexts();

  const { title, account = '', openItemId = '' } = target;
  const state = useApiForm({
    endpoint: dunningBlockApi.create,
    initialValues: { account, openItemId, reason: '', until: '' },
    onSaved: onClose,
  });
  const { form } = state;

  return (
    <FormDialog title={title} state={state} submitLabel={t('block')} onClose={onClose}>
      {!account && (
        <AccountPicker
          label={t('customer')}
          kinds={['customer', 'both']}
          {...form.getInputProps('account')}
        />
      )}
      <TextInput label={t('reason')} {...form.getInputProps('reason')} />
      <DateInput label={t('until')} description={t('untilHint')} {...form.getInputProps('until')} />
    </FormDialog>
  );
}
