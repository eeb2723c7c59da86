import type { ProposedLine } from '@kontor/contracts/banking';
import { accountApi } from '@kontor/contracts/companies';
import { ACCOUNT_KINDS, RESULT_TYPES } from '@kontor/domain/ledger';
import { CloseButton, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { FieldRow } from '#ui/form';
import { AccountPicker, AmountInput, DimensionPicker, TaxCodePicker } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';
import { ItemChoice } from './ItemChoice.tsx';
import { newPart, NO_TAX, type Values } from './values.ts';

interface Props {
  form: UseFormReturnType<Values>;
  index: number;
  line: ProposedLine;
  currency: string;
}

export function PartFields({ form, index, line, currency }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { data: accounts = [] } = useList(accountApi.list);
  const { parts } = form.getValues();
  const part = parts[index] ?? newPart('');
  const path = `parts.${index}`;
  const ledgerAccount = accounts.find(({ number }) => number === part.account);
  const isSplit = parts.length > 1;

  return (
    <Stack gap="xs">
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <AccountPicker
          label={w('account')}
          kinds={ACCOUNT_KINDS}
          flex={1}
          {...form.getInputProps(`${path}.account`)}
          onChange={(account) => form.setFieldValue(path, { ...newPart(part.amount), account })}
        />
        {isSplit && (
          <>
            <AmountInput
              label={w('amount')}
              w={100}
              {...form.getInputProps(`${path}.amount`)}
              onChange={(amount) => form.setFieldValue(path, { ...part, amount, clearing: [] })}
            />
            <CloseButton
              mt={24}
              aria-label={w('remove')}
              onClick={() => form.removeListItem('parts', index)}
            />
          </>
        )}
      </Group>
      {ledgerAccount && (RESULT_TYPES.includes(ledgerAccount.type) || ledgerAccount.taxCode) && (
        <FieldRow>
          <TaxCodePicker
            label={t('taxCode')}
            placeholder={ledgerAccount.taxCode ?? t('noTax')}
            none={{ value: NO_TAX, label: t('noTax') }}
            {...form.getInputProps(`${path}.taxCode`)}
          />
          <DimensionPicker
            kind="costCentre"
            label={t('costCentre')}
            {...form.getInputProps(`${path}.costCentre`)}
          />
        </FieldRow>
      )}
      {(ledgerAccount?.keepsOpenItems ?? /^\d{4,9}$/.test(part.account)) && (
        <ItemChoice
          part={part}
          date={line.bookingDate}
          currency={currency}
          onChange={(clearing) => form.setFieldValue(`${path}.clearing`, clearing)}
        />
      )}
    </Stack>
  );
}
