import { amount as amountSchema } from '@kontor/contracts/endpoint';
import type { TaxPaymentDefaults } from '@kontor/contracts/payments';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import {
  formatTaxPeriod,
  isTaxPeriod,
  parseTypedTaxPeriod,
  TAX_KINDS,
  taxAllocationText,
} from '@kontor/domain/payments';
import { Alert, Button, CloseButton, Group, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useId, type ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { AccountPicker, AmountInput } from '#ui/inputs';
import { Facts } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

type Entry = Record<'kind' | 'period' | 'amount' | 'account', string>;

/** As `taxPaymentLink` writes them. Without any, one empty line for VAT. */
export function entriesIn(search: URLSearchParams, month: Month): Entry[] {
  const listed = (name: keyof Entry): string[] => search.get(name)?.split(',') ?? [];
  const [kinds, periods] = [listed('kind'), listed('period')];
  return (kinds.length > 0 ? kinds : ['U']).map((kind, index) => ({
    kind,
    period: formatTaxPeriod(periods[index] ?? periods[0] ?? month),
    amount: listed('amount')[index] ?? '',
    account: listed('account')[index] ?? '',
  }));
}

export function readEntry(typed: Entry): Entry {
  return { ...typed, kind: typed.kind.toUpperCase(), period: parseTypedTaxPeriod(typed.period) };
}

type TaxValues = Record<'bankId' | 'executionDate' | 'taxNumber' | 'name' | 'iban', string> & {
  entries: Entry[];
};

interface Props {
  form: UseFormReturnType<TaxValues>;
  defaults: TaxPaymentDefaults;
}

export function TaxEntries({ form, defaults }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const kinds = useId();
  const entries = form.values.entries.map(readEntry);
  const complete = entries
    .filter(
      ({ kind, period, amount }) =>
        kind && isTaxPeriod(period) && amountSchema.safeParse(amount).success,
    )
    .map((entry) => ({ ...entry, amount: Money.of(entry.amount) }));
  const paid = defaults.paid.filter(({ kind, period }) =>
    entries.some((entry) => entry.kind === kind && entry.period === period),
  );
  const nameOf = (kind: string): string | undefined => {
    const name = Object.entries(TAX_KINDS).find(([key]) => key === kind)?.[1];
    return name && format.word(name);
  };
  const field = (index: number, name: keyof Entry, label: string) => ({
    ...(index === 0 ? { label } : { 'aria-label': `${label} ${index + 1}` }),
    ...form.getInputProps(`entries.${index}.${name}`),
  });
  const add = (): void =>
    form.insertListItem('entries', {
      kind: '',
      period: form.values.entries.at(-1)?.period ?? '',
      amount: '',
      account: '',
    });

  return (
    <>
      {entries.map(({ kind }, index) => (
        <FieldRow key={index} shares={[5, 4, 4, 10, 1]}>
          <TextInput list={kinds} description={nameOf(kind)} {...field(index, 'kind', t('kind'))} />
          <TextInput placeholder="03/2026, Q1/2026" {...field(index, 'period', t('period'))} />
          <AmountInput {...field(index, 'amount', w('amount'))} />
          <AccountPicker
            placeholder={defaults.accounts[kind]}
            {...field(index, 'account', t('account'))}
          />
          {index > 0 && (
            <CloseButton
              aria-label={`${w('remove')} ${index + 1}`}
              onClick={() => form.removeListItem('entries', index)}
            />
          )}
        </FieldRow>
      ))}
      <datalist id={kinds}>
        {Object.entries(TAX_KINDS).map(([kind, name]) => (
          <option key={kind} value={kind} label={format.word(name)} />
        ))}
      </datalist>
      <Group gap="sm">
        <Button variant="default" onClick={add}>
          {t('add')}
        </Button>
        <Text c="dimmed">{t('creditHint')}</Text>
      </Group>
      {paid.map((earlier, index) => (
        <Alert key={index} color="yellow" py="xs">
          {t('paid', {
            ...earlier,
            period: formatTaxPeriod(earlier.period),
            amount: format.money(earlier.amount),
          })}
        </Alert>
      ))}
      <Facts
        facts={[
          [w('total'), format.money(Money.sum(complete.map(({ amount }) => amount)))],
          [t('remittanceText'), taxAllocationText(complete)],
        ]}
      />
    </>
  );
}
