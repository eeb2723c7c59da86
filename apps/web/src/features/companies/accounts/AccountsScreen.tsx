import {
  ACCOUNT_KIND_LABELS,
  ACCOUNT_TYPE_LABELS,
  accountApi,
  type Account,
} from '@kontor/contracts/companies';
import type { ReactNode } from 'react';
import { MasterDataScreen } from '#ui/master-data';
import { useFormat } from '#ui/texts';
import { useAccountForm } from './account-form.tsx';
import { useTexts } from './texts.ts';

export function AccountsScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const remarksOn = ({ kind, keepsOpenItems, blocked }: Account): string =>
    [
      kind === 'money' && format.word(ACCOUNT_KIND_LABELS.money),
      keepsOpenItems && t('keepsOpenItems'),
      blocked && t('blocked'),
    ]
      .filter(Boolean)
      .join(', ');

  return (
    <MasterDataScreen
      title={t('title')}
      list={accountApi.list}
      report="accounts"
      importFormat="account-table"
      record={useAccountForm()}
      columns={[
        { label: t('number'), width: 9, value: ({ number }) => number },
        { label: t('name'), width: 56, value: ({ name }) => name },
        {
          label: t('type'),
          width: 15,
          value: ({ type }) => format.word(ACCOUNT_TYPE_LABELS[type]),
        },
        { label: t('taxCode'), width: 12, value: ({ taxCode }) => taxCode },
        { label: t('remarks'), value: remarksOn },
      ]}
    />
  );
}
