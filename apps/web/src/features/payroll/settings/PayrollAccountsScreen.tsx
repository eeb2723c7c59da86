import { accountApi } from '@kontor/contracts/companies';
import { PAYROLL_PURPOSE_LABELS, payrollAccountApi } from '@kontor/contracts/payroll';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { History } from '#ui/history';
import { AccountPicker } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';
import { WithPayroll } from './WithPayroll.tsx';

const BLANK = { account: '' };

export function PayrollAccountsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { data: accounts = [] } = useList(accountApi.list);
  return (
    <WithPayroll>
      {() => (
        <MasterDataScreen
          title={t('accounts')}
          hint={t('accountsHint')}
          list={payrollAccountApi.list}
          columns={[
            {
              label: t('purpose'),
              value: ({ purpose }) => format.word(PAYROLL_PURPOSE_LABELS[purpose]),
            },
            { label: w('account'), width: 8, value: ({ account }) => account },
            {
              label: t('accountName'),
              width: 40,
              value: ({ account }) => accounts.find(({ number }) => number === account)?.name,
            },
          ]}
          record={{
            api: payrollAccountApi,
            keyOf: ({ purpose }) => purpose,
            titleOf: ({ purpose }) => format.word(PAYROLL_PURPOSE_LABELS[purpose]),
            blank: BLANK,
            Fields,
            history: ({ purpose }) => <History subject="payroll-account" recordKey={purpose} />,
          }}
        />
      )}
    </WithPayroll>
  );
}

function Fields({ form }: FieldsProps<typeof BLANK>): ReactNode {
  const w = useWords();
  return <AccountPicker label={w('account')} data-autofocus {...form.getInputProps('account')} />;
}
