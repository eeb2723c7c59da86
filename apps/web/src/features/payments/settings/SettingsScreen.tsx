import type { Bank } from '@kontor/contracts/companies';
import { paymentSettingsApi, type PaymentSettings } from '@kontor/contracts/payments';
import {
  Checkbox,
  Fieldset,
  Group,
  NumberInput,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
  Title,
} from '@mantine/core';
import { IconCircleCheck, IconCircleDashed } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showDone, useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { FieldRow, Form, useApiForm, withBlanks } from '#ui/form';
import { History } from '#ui/history';
import { Loaded, Page } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';
import { OwnBanks } from '../banks/OwnBanks.tsx';

const useTexts = defineTexts('payment-settings', {
  title: ['SEPA-Einstellungen', 'SEPA settings'],
  creditorId: ['Gläubiger-ID', 'Creditor identifier'],
  creditorIdHint: ['Nur für Lastschriften nötig', 'Needed only for direct debits'],
  noticeDays: ['Vorabinformation in Tagen', 'Days of pre-notification'],
  customersInformed: [
    'Unsere Rechnungen nennen Betrag, Einzugstag, Gläubiger-ID und Mandat',
    'Our invoices state the amount, the collection date, the creditor identifier and the mandate',
  ],
  needsApproval: ['Eine zweite Person gibt jeden Lauf frei', 'A second person releases each run'],
  leadDays: [
    'Vorlauf für Lastschriften in Bankarbeitstagen',
    'Lead time for debits in banking days',
  ],
  collects: ['Es besteht eine Inkassovereinbarung', 'There is a collection agreement'],
  olderFormat: [
    'Ältere Formate pain.001.001.03 und pain.008.001.02',
    'Older formats pain.001.001.03 and pain.008.001.02',
  ],
  readiness: ['Bereit für Lastschriften?', 'Ready for direct debits?'],
  done: ['erledigt', 'done'],
  open: ['offen', 'open'],
});

const DAYS = { hideControls: true, allowDecimal: false, allowNegative: false };

export function SettingsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { company } = useCompany();
  const settings = useApi(paymentSettingsApi.get);
  return (
    <Page title={t('title')}>
      <SimpleGrid cols={2} spacing="xl">
        <Stack gap="sm">
          <OwnBanks>
            {(banks) => (
              <Loaded query={settings}>
                {(loaded) => (
                  <SettingsForm
                    key={`${loaded.version} ${loaded.banks.length}`}
                    settings={loaded}
                    banks={banks}
                  />
                )}
              </Loaded>
            )}
          </OwnBanks>
        </Stack>
        <Stack gap="xs">
          <Title order={2}>{t('readiness')}</Title>
          <Readiness />
          <Title order={2} mt="sm">
            {w('history')}
          </Title>
          <History subject="payment-settings" recordKey={company.id} />
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function SettingsForm({
  settings,
  banks,
}: {
  settings: PaymentSettings;
  banks: readonly Bank[];
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const state = useApiForm({
    endpoint: paymentSettingsApi.update,
    initialValues: withBlanks(settings),
    onSaved: () => showDone(w('saved')),
  });
  const { form } = state;
  const ticked = (path: string): object => form.getInputProps(path, { type: 'checkbox' });
  return (
    <Form state={state} guarded readOnly={!can('company:write')}>
      <FieldRow shares={[3, 2]}>
        <TextInput
          label={t('creditorId')}
          description={t('creditorIdHint')}
          {...form.getInputProps('creditorId')}
        />
        <NumberInput label={t('noticeDays')} {...DAYS} {...form.getInputProps('noticeDays')} />
      </FieldRow>
      <Checkbox label={t('customersInformed')} {...ticked('customersInformed')} />
      <Checkbox label={t('needsApproval')} {...ticked('needsApproval')} />
      {settings.banks.map(({ bankId }, index) => (
        <Fieldset key={bankId} legend={banks.find(({ id }) => id === bankId)?.name}>
          <Stack gap="sm">
            <NumberInput
              label={t('leadDays')}
              {...DAYS}
              {...form.getInputProps(`banks.${index}.leadDays`)}
            />
            <Checkbox label={t('collects')} {...ticked(`banks.${index}.collects`)} />
            <Checkbox label={t('olderFormat')} {...ticked(`banks.${index}.olderFormat`)} />
          </Stack>
        </Fieldset>
      ))}
    </Form>
  );
}

function Readiness(): ReactNode {
  const t = useTexts();
  const { data: checks = [] } = useList(paymentSettingsApi.readiness);
  return checks.map(({ key, done, detail, link }) => {
    const Icon = done ? IconCircleCheck : IconCircleDashed;
    const color = `var(--mantine-color-${done ? 'green-text' : 'dimmed'})`;
    return (
      <Group key={key} gap="xs" wrap="nowrap">
        <Icon size={18} color={color} role="img" aria-label={t(done ? 'done' : 'open')} />
        <Text>
          <RecordLink to={link}>{detail}</RecordLink>
        </Text>
      </Group>
    );
  });
}
