import { INTERVAL_LABELS, vatSettingsApi, type VatSettings } from '@kontor/contracts/tax';
import { Checkbox, SimpleGrid, Stack, Text, TextInput, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm, withBlanks } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, ChoiceInput, MonthInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('vat-settings', {
  title: ['Einstellungen der Umsatzsteuer', 'VAT settings'],
  interval: ['Voranmeldung', 'VAT return'],
  salesListInterval: ['Zusammenfassende Meldung', 'EC sales list'],
  extended: ['Dauerfristverlängerung', 'Standing extension of the deadline'],
  exemption: ['Ziffer der Befreiung', 'Number of the exemption'],
  exemptionHint: [
    'Aus § 6 Abs. 1 UStG, nur für Umsätze in Kennzahl 020',
    'Within § 6 (1) UStG, only for sales in box 020',
  ],
  roundingAccount: ['Konto für Rundungsdifferenzen', 'Account for rounding differences'],
  onReceipt: ['Istversteuerung', 'Taxation on receipt'],
  onReceiptHint: [
    'Rechnungen aus diesen Monaten werden erst mit ihrer Zahlung versteuert. Ohne Angabe gilt die Sollversteuerung.',
    'Invoices of these months are taxed only when they are paid. Left empty, each is taxed as it is posted.',
  ],
  from: ['Ab Monat', 'From month'],
  to: ['Bis Monat', 'To month'],
  inputOnPayment: ['Auch die Vorsteuer erst bei Zahlung', 'Input VAT waits for the payment too'],
});

export function SettingsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { company } = useCompany();
  const settings = useApi(vatSettingsApi.get);
  return (
    <Page title={t('title')}>
      <SimpleGrid cols={2} spacing="xl">
        <Loaded query={settings}>
          {(loaded) => <SettingsForm key={loaded.version} settings={loaded} />}
        </Loaded>
        <Stack gap="xs">
          <Title order={2}>{w('history')}</Title>
          <History subject="vat-settings" recordKey={company.id} />
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function SettingsForm({ settings }: { settings: VatSettings }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { company, can } = useCompany();
  const state = useApiForm({
    endpoint: vatSettingsApi.update,
    initialValues: withBlanks(settings),
    onSaved: () => showDone(w('saved')),
  });
  const { form } = state;
  return (
    <Form state={state} guarded readOnly={!can('company:write')}>
      <FieldRow>
        {(['interval', 'salesListInterval'] as const).map((key) => (
          <ChoiceInput
            key={key}
            label={t(key)}
            choices={INTERVAL_LABELS}
            {...form.getInputProps(key)}
          />
        ))}
      </FieldRow>
      {company.country === 'DE' ? (
        <Checkbox label={t('extended')} {...form.getInputProps('extended', { type: 'checkbox' })} />
      ) : (
        <TextInput
          label={t('exemption')}
          description={t('exemptionHint')}
          {...form.getInputProps('exemption')}
        />
      )}
      <AccountPicker label={t('roundingAccount')} {...form.getInputProps('roundingAccount')} />
      <Title order={2} mt="sm">
        {t('onReceipt')}
      </Title>
      <Text c="dimmed">{t('onReceiptHint')}</Text>
      <FieldRow>
        <MonthInput label={t('from')} {...form.getInputProps('onReceiptFrom')} />
        <MonthInput label={t('to')} {...form.getInputProps('onReceiptTo')} />
      </FieldRow>
      <Checkbox
        label={t('inputOnPayment')}
        {...form.getInputProps('inputOnPayment', { type: 'checkbox' })}
      />
    </Form>
  );
}
