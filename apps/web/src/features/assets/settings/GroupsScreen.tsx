import {
  ASSET_FIELD_LABELS as LABELS,
  assetGroupApi,
  METHOD_LABELS,
} from '@kontor/contracts/assets';
import type { ReactNode } from 'react';
import { MasterDataScreen } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { useGroupForm } from './group-form.tsx';
import { useTexts } from './texts.ts';

export function GroupsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  return (
    <MasterDataScreen
      title={t('groups')}
      empty={t('noGroups')}
      list={assetGroupApi.list}
      report="asset-groups"
      columns={[
        { label: t('code'), width: 12, value: ({ code }) => code },
        { label: format.word(LABELS.name), value: ({ name }) => name },
        { label: w('account'), width: 8, value: ({ account }) => account },
        {
          label: format.word(LABELS.method),
          value: ({ method }) => format.word(METHOD_LABELS[method]),
        },
        { label: t('years'), type: 'number', value: ({ lifeYears }) => lifeYears },
        {
          label: format.word(LABELS.active),
          width: 8,
          value: ({ active }) => w(active ? 'yes' : 'no'),
        },
      ]}
      record={useGroupForm()}
    />
  );
}
