import { companyApi, COUNTRY_LABELS, type Company } from '@kontor/contracts/companies';
import { Checkbox, NumberInput, SimpleGrid, Stack, TextInput, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm, withBlanks } from '#ui/form';
import { History } from '#ui/history';
import { DimensionPicker } from '#ui/inputs';
import { Page } from '#ui/page';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { QuickClearingButton } from './QuickClearingButton.tsx';

const useTexts = defineTexts('company', {
  title: ['Firma', 'Company'],
  vatId: ['UID-Nummer', 'VAT ID'],
  secondVatId: ['Zweite UID-Nummer', 'Second VAT ID'],
  defaultBranch: ['Übliche Filiale', 'Usual branch'],
  quickClearing: ['Schnellauszifferung auf allen Konten', 'Quick clearing on all accounts'],
  quickClearingHint: [
    'Eine Zahlung, die den Saldo ausgleicht, ziffert alle offenen Posten des Kontos aus. Sonst gilt die Wahl beim Konto; „Schnellauszifferung je Konto“ setzt sie für viele auf einmal.',
    "A payment that settles the balance clears all the account's open items. Otherwise each account decides; “Quick clearing by account” sets that for many at once.",
  ],
  taxNumber: ['Steuernummer', 'Tax number'],
  graceDays: ['Karenztage beim Skonto', 'Grace days for discount'],
  graceDaysHint: [
    'So lange nach der Frist wird Skonto noch vorgeschlagen',
    'Discount is still proposed this long after its deadline',
  ],
});

export function CompanyScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { company, can } = useCompany();
  return (
    <Page
      title={t('title')}
      hint={`${format.word(COUNTRY_LABELS[company.country])} · ${company.chart}`}
      actions={can('master-data:write') && <QuickClearingButton />}
    >
      <SimpleGrid cols={2} spacing="xl">
        <CompanyForm key={company.version} company={company} />
        <Stack gap="xs">
          <Title order={2}>{w('history')}</Title>
          <History subject="company" recordKey={company.id} />
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function CompanyForm({ company }: { company: Company }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const {
    id: _id,
    country: _country,
    chart: _chart,
    role: _role,
    rights,
    fiscalYears: _years,
    ...settings
  } = company;
  const state = useApiForm({
    endpoint: companyApi.update,
    initialValues: withBlanks(settings),
    onSaved: () => showDone(w('saved')),
  });
  const { form } = state;
  return (
    <Form state={state} guarded readOnly={!rights.includes('company:write')}>
      <TextInput label={w('name')} {...form.getInputProps('name')} />
      <TextInput label={w('street')} {...form.getInputProps('street')} />
      <FieldRow shares={[1, 3]}>
        <TextInput label={w('postcode')} {...form.getInputProps('postcode')} />
        <TextInput label={w('town')} {...form.getInputProps('town')} />
      </FieldRow>
      <FieldRow>
        <TextInput label={t('vatId')} {...form.getInputProps('vatId')} />
        <TextInput label={t('secondVatId')} {...form.getInputProps('secondVatId')} />
        <TextInput label={t('taxNumber')} {...form.getInputProps('taxNumber')} />
      </FieldRow>
      <NumberInput
        label={t('graceDays')}
        description={t('graceDaysHint')}
        hideControls
        allowDecimal={false}
        {...form.getInputProps('discountGraceDays')}
      />
      <DimensionPicker
        kind="branch"
        label={t('defaultBranch')}
        {...form.getInputProps('defaultBranch')}
      />
      <Checkbox
        label={t('quickClearing')}
        description={t('quickClearingHint')}
        {...form.getInputProps('quickClearing', { type: 'checkbox' })}
      />
    </Form>
  );
}
