import { dunningSettingsApi, type DunningSettings } from '@kontor/contracts/ledger/dunning';
import { Checkbox, NumberInput, SimpleGrid, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm, withBlanks } from '#ui/form';
import { AccountPicker, AmountInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { Levels, Rates } from './lists.tsx';
import { useTexts } from './texts.ts';

export function SettingsScreen(): ReactNode {
  const t = useTexts();
  const settings = useApi(dunningSettingsApi.get);
  return (
    <Page title={t('title')}>
      <Loaded query={settings}>
        {(loaded) => <SettingsForm key={loaded.version} settings={loaded} />}
      </Loaded>
    </Page>
  );
}

function SettingsForm({ settings }: { settings: DunningSettings }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const state = useApiForm({
    endpoint: dunningSettingsApi.update,
    initialValues: withBlanks(settings),
    onSaved: () => showDone(w('saved')),
  });
  const { form } = state;
  return (
    <Form state={state} guarded readOnly={!can('master-data:write')}>
      <SimpleGrid cols={2} spacing="xl">
        <Levels form={form} />
        <Stack gap="sm">
          <Rates form={form} />
          <Title order={2}>{t('letters')}</Title>
          <FieldRow>
            <AmountInput label={t('minimum')} {...form.getInputProps('minimum')} />
            <NumberInput
              label={t('paymentDays')}
              hideControls
              allowDecimal={false}
              {...form.getInputProps('paymentDays')}
            />
          </FieldRow>
          <Checkbox
            label={t('postCharges')}
            {...form.getInputProps('postCharges', { type: 'checkbox' })}
          />
          {form.values.postCharges &&
            (['feeAccount', 'interestAccount'] as const).map((key) => (
              <AccountPicker key={key} label={t(key)} {...form.getInputProps(key)} />
            ))}
        </Stack>
      </SimpleGrid>
    </Form>
  );
}
