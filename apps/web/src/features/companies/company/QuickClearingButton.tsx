import { ACCOUNT_KIND_LABELS, quickClearingApi } from '@kontor/contracts/companies';
import { Button, Checkbox, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { FieldRow, FormDialog, useApiForm } from '#ui/form';
import { ChoiceInput } from '#ui/inputs';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('quick-clearing', {
  title: ['Schnellauszifferung je Konto', 'Quick clearing by account'],
  hint: [
    'Setzt das Häkchen bei vielen Konten auf einmal. Es zählt nur, solange die Schnellauszifferung nicht für die ganze Firma gilt.',
    'Sets the tick on many accounts at once. It counts only while quick clearing is not on for the whole company.',
  ],
  kind: ['Konten', 'Accounts'],
  all: ['Alle mit offenen Posten', 'All with open items'],
  country: ['Land', 'Country'],
  from: ['Von Nummer', 'From number'],
  to: ['Bis Nummer', 'To number'],
  enabled: [
    'Eine Zahlung, die das Konto ausgleicht, ziffert alles aus',
    'A payment that settles the account clears all items',
  ],
  done_one: ['{{count}} Konto geändert.', '{{count}} account changed.'],
  done_other: ['{{count}} Konten geändert.', '{{count}} accounts changed.'],
});

export function QuickClearingButton(): ReactNode {
  const t = useTexts();
  const [opened, { open, close }] = useDisclosure();
  const state = useApiForm({
    endpoint: quickClearingApi.set,
    initialValues: { kind: '', country: '', from: '', to: '', quickClearing: false },
    onSaved({ accountCount }) {
      showDone(t('done', { count: accountCount }));
      close();
    },
  });
  const { form } = state;

  return (
    <>
      <Button variant="default" onClick={open}>
        {t('title')}
      </Button>
      {opened && (
        <FormDialog title={t('title')} state={state} onClose={close}>
          <Text c="dimmed">{t('hint')}</Text>
          <FieldRow shares={[3, 1]}>
            <ChoiceInput
              label={t('kind')}
              choices={{ '': t('all'), ...ACCOUNT_KIND_LABELS }}
              data-autofocus
              {...form.getInputProps('kind')}
            />
            <TextInput label={t('country')} maxLength={2} {...form.getInputProps('country')} />
          </FieldRow>
          <FieldRow>
            <TextInput label={t('from')} {...form.getInputProps('from')} />
            <TextInput label={t('to')} {...form.getInputProps('to')} />
          </FieldRow>
          <Checkbox
            label={t('enabled')}
            {...form.getInputProps('quickClearing', { type: 'checkbox' })}
          />
        </FormDialog>
      )}
    </>
  );
}
