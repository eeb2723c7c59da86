import { ACCOUNT_PURPOSE_LABELS, accountApi, defaultAccountApi } from '@kontor/contracts/companies';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { History } from '#ui/history';
import { AccountPicker } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK = { account: '' };

export function DefaultAccountsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { data: accounts = [] } = useList(accountApi.list);
  return (
    <MasterDataScreen
      title={t('defaults')}
      hint={t('defaultsHint')}
      list={defaultAccountApi.list}
      columns={[
        {
          label: t('purpose'),
          value: ({ purpose }) => format.word(ACCOUNT_PURPOSE_LABELS[purpose]),
        },
        { label: w('account'), width: 8, value: ({ account }) => account },
        {
          label: t('name'),
          width: 40,
          value: ({ account }) => accounts.find(({ number }) => number === account)?.name,
        },
      ]}
      record={{
        api: defaultAccountApi,
        keyOf: ({ purpose }) => purpose,
        titleOf: ({ purpose }) => format.word(ACCOUNT_PURPOSE_LABELS[purpose]),
        blank: BLANK,
        Fields,
        history: ({ purpose }) => <History subject="default-account" recordKey={purpose} />,
      }}
    />
  );
}

function Fields({ form }: FieldsProps<typeof BLANK>): ReactNode {
  const w = useWords();
  return <AccountPicker label={w('account')} data-autofocus {...form.getInputProps('account')} />;
}
