import { bankApi, type Bank } from '@kontor/contracts/companies';
import { Alert, Anchor, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { Loaded } from '#ui/page';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('own-banks', {
  bank: ['Hausbank', 'Own bank'],
  none: [
    'Für SEPA-Dateien braucht Kontor Ihr Bankkonto.',
    'Kontor needs your bank account for SEPA files.',
  ],
  add: ['Hausbank anlegen', 'Add a bank account'],
});

/** Loads the company's banks, and says what to do if there is none. */
export function OwnBanks({ children }: { children: (banks: Bank[]) => ReactNode }): ReactNode {
  const t = useTexts();
  const { pathTo } = useCompany();
  const banks = useList(bankApi.list);
  return (
    <>
      {banks.data?.length === 0 && (
        <Alert flex="none">
          {t('none')}{' '}
          <Anchor component={Link} to={pathTo('banks?new')} inherit underline="always">
            {t('add')}
          </Anchor>
        </Alert>
      )}
      <Loaded query={banks}>{children}</Loaded>
    </>
  );
}

export function BankChoice({
  banks,
  ...props
}: NativeSelectProps & { banks: readonly Bank[] }): ReactNode {
  const t = useTexts();
  const choices = Object.fromEntries(banks.map(({ id, name }) => [id, name]));
  return <ChoiceInput label={t('bank')} choices={choices} {...props} />;
}
