import {
  MANDATE_KIND_LABELS,
  partnerBankAccountApi,
  SCHEME_LABELS,
  type PartnerBankAccount,
} from '@kontor/contracts/payments';
import { PARTNER_KINDS } from '@kontor/domain/ledger';
import { Anchor, Checkbox, Stack, TextInput, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, DateInput } from '#ui/inputs';
import { RecordDrawer, type FieldsProps } from '#ui/master-data';
import { DebitTable } from './DebitTable.tsx';
import { useTexts } from './texts.ts';

const BLANK = {
  partner: '',
  iban: '',
  bankName: '',
  bic: '',
  accountHolder: '',
  customerNumber: '',
  mandateId: '',
  signedOn: '',
  scheme: 'CORE',
  kind: 'recurring',
  lastUsedOn: '',
  active: true,
};

interface Props {
  /** Left out, a further account is added. */
  bankAccountId?: string | undefined;
  partner?: string;
  onClose: () => void;
}

export function AccountDrawer({ bankAccountId, partner = '', onClose }: Props): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const form = useDownload(partnerBankAccountApi.form);
  const enabled = bankAccountId !== undefined;
  const loaded = useApi(partnerBankAccountApi.get, { params: { bankAccountId } }, { enabled });
  if (enabled && (!loaded.data || !loaded.isFetchedAfterMount)) return null;
  const isMain = loaded.data?.isMain;

  return (
    <RecordDrawer<PartnerBankAccount, typeof BLANK>
      item={loaded.data}
      readOnly={!can('payments:write')}
      guarded={false}
      onClose={onClose}
      record={{
        api: {
          ...partnerBankAccountApi,
          remove: isMain ? undefined : partnerBankAccountApi.remove,
        },
        keyOf: ({ id }) => id,
        titleOf: (account) => `${account.partner} ${account.partnerName}`,
        newTitle: t('new'),
        blank: { ...BLANK, partner },
        fixed: ['partner'],
        // A partner that has no IBAN yet may still have a mandate.
        toBody: ({ bankName: _bankName, ...values }) => ({
          ...values,
          iban: values.iban || undefined,
        }),
        Fields,
        history: ({ id }) => (
          <Stack>
            <DebitTable bankAccountId={id} />
            <History subject="partner-bank-account" recordKey={id} />
          </Stack>
        ),
        related: () => (
          <Anchor component="button" onClick={() => form.mutate({ params: { bankAccountId } })}>
            {t('printMandate')}
          </Anchor>
        ),
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  return (
    <>
      {isNew && (
        <AccountPicker
          label={t('partner')}
          kinds={PARTNER_KINDS}
          data-autofocus
          {...form.getInputProps('partner')}
        />
      )}
      <FieldRow shares={[3, 2]}>
        <TextInput
          label={t('iban')}
          description={form.isDirty('iban') ? undefined : form.values.bankName}
          {...form.getInputProps('iban')}
        />
        <TextInput label={t('bic')} placeholder={t('optional')} {...form.getInputProps('bic')} />
      </FieldRow>
      <FieldRow shares={[3, 2]}>
        <TextInput
          label={t('accountHolder')}

          {...form.getInputProps('accountHolder')}
        />
        <TextInput label={t('customerNumber')} {...form.getInputProps('customerNumber')} />
      </FieldRow>
      <Checkbox
        label={t('active')}
        description={t('activeHint')}
        {...form.getInputProps('active', { type: 'checkbox' })}
      />
      <Title order={3} mt="xs">
        {t('mandate')}
      </Title>
      <FieldRow shares={[3, 2]}>
        <TextInput label={t('mandateId')} data-autofocus {...form.getInputProps('mandateId')} />
        <DateInput label={t('signedOn')} {...form.getInputProps('signedOn')} />
      </FieldRow>
      <FieldRow>
        <ChoiceInput
          label={t('scheme')}
          choices={SCHEME_LABELS}
          {...form.getInputProps('scheme')}
        />
        <ChoiceInput
          label={t('kind')}
          choices={MANDATE_KIND_LABELS}
          {...form.getInputProps('kind')}
        />
        <DateInput
          label={t('lastUsedOn')}
          description={t('lastUsedHint')}
          {...form.getInputProps('lastUsedOn')}
        />
      </FieldRow>
    </>
  );
}
