import type { PartnerBankAccount } from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Group, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { ChoiceInput, containsWords } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export const NO_FILTER = { search: '', side: '', from: '', to: '', show: '' };
type Filter = typeof NO_FILTER;

const SHOWS: Readonly<Record<string, (account: PartnerBankAccount) => boolean>> = {
  withMandate: ({ mandateId }) => mandateId !== null,
  withoutMandate: ({ mandateId }) => mandateId === null,
  withoutIban: ({ iban }) => iban === null,
};

export function matches(
  account: PartnerBankAccount,
  { search, side, from, to, show }: Filter,
): boolean {
  const { partner, partnerName, partnerKind, iban, bic, accountHolder, mandateId } = account;
  const texts = [partner, partnerName, iban, formatIban(iban ?? ''), bic, accountHolder, mandateId];
  return (
    (!side || partnerKind === side || partnerKind === 'both') &&
    (!from || Number(partner) >= Number(from)) &&
    (!to || Number(partner) <= Number(to)) &&
    (SHOWS[show]?.(account) ?? true) &&
    (!search || containsWords(texts.join(' '), search))
  );
}

export function AccountFilter({ form }: { form: UseFormReturnType<Filter> }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const sides = { '': t('all'), customer: t('customers'), supplier: t('suppliers') };
  const shows = {
    '': t('all'),
    withMandate: t('withMandate'),
    withoutMandate: t('withoutMandate'),
    withoutIban: t('withoutIban'),
  };
  return (
    <Group gap="sm">
      <TextInput
        type="search"
        label={w('search')}
        w={200}
        autoFocus
        {...form.getInputProps('search')}
      />
      <ChoiceInput label={t('side')} w={140} choices={sides} {...form.getInputProps('side')} />
      <TextInput label={t('from')} w={110} inputMode="numeric" {...form.getInputProps('from')} />
      <TextInput label={t('to')} w={110} inputMode="numeric" {...form.getInputProps('to')} />
      <ChoiceInput label={t('show')} w={200} choices={shows} {...form.getInputProps('show')} />
    </Group>
  );
}
