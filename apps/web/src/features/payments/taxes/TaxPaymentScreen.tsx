import type { Bank } from '@kontor/contracts/companies';
import {
  paymentSettingsApi,
  taxPaymentApi,
  type TaxPaymentDefaults,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { TAX_OFFICES } from '@kontor/domain/payments';
import { Box, TextInput } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { BankChoice, OwnBanks } from '../banks/OwnBanks.tsx';
import { entriesIn, readEntry, TaxEntries } from './TaxEntries.tsx';
import { useTexts } from './texts.ts';

export function TaxPaymentScreen(): ReactNode {
  const t = useTexts();
  const defaults = useApi(taxPaymentApi.defaults);
  const current = { ...defaults, data: defaults.isFetchedAfterMount ? defaults.data : undefined };
  return (
    <Page title={t('title')} hint={t('hint')}>
      <OwnBanks>
        {(banks) => (
          <Loaded query={current}>
            {(loaded) => <TaxPaymentForm banks={banks} defaults={loaded} />}
          </Loaded>
        )}
      </OwnBanks>
    </Page>
  );
}

function TaxPaymentForm({
  banks,
  defaults,
}: {
  banks: readonly Bank[];
  defaults: TaxPaymentDefaults;
}): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const { pathTo, period } = useCompany();
  const offices = useId();
  const needsApproval = useApi(paymentSettingsApi.get).data?.needsApproval;
  const state = useApiForm({
    endpoint: taxPaymentApi.create,
    initialValues: {
      bankId: banks[0]?.id ?? '',
      executionDate: defaults.executionDate,
      taxNumber: defaults.taxNumber ?? '',
      name: defaults.name,
      iban: formatIban(defaults.iban ?? ''),
      entries: entriesIn(search, period),
    },
    toBody: (values) => ({ ...values, entries: values.entries.map(readEntry) }),
    onSaved: ({ id }) => void navigate(pathTo(`payment-runs/${id}`)),
  });
  const { form } = state;
  return (
    <Box maw={820}>
      <Form state={state} submitLabel={t(needsApproval ? 'submitForApproval' : 'create')}>
        <FieldRow>
          <BankChoice banks={banks} {...form.getInputProps('bankId')} />
          <DateInput
            label={t('executionDate')}
            autoFocus
            {...form.getInputProps('executionDate')}
          />
          <TextInput label={t('taxNumber')} {...form.getInputProps('taxNumber')} />
        </FieldRow>
        <FieldRow shares={[1, 2]}>
          <TextInput label={t('name')} {...form.getInputProps('name')} />
          <TextInput
            label={t('iban')}
            description={t('ibanHint')}
            list={offices}
            {...form.getInputProps('iban')}
          />
        </FieldRow>
        <datalist id={offices}>
          {TAX_OFFICES.map(([name, iban]) => (
            <option key={iban} value={formatIban(iban)} label={name} />
          ))}
        </datalist>
        <TaxEntries form={form} defaults={defaults} />
      </Form>
    </Box>
  );
}
