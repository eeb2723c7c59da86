import {
  ASSET_FIELD_LABELS as LABELS,
  assetGroupApi,
  METHOD_LABELS,
} from '@kontor/contracts/assets';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { Field, FieldRows } from '../fields/Field.tsx';
import { useTexts } from './texts.ts';

const BLANK = {
  code: '',
  name: '',
  active: true,
  assetClass: 'movable',
  account: '',
  expenseAccount: '',
  accumulatedAccount: '',
  method: 'linear',
  lifeYears: '',
  commercialLifeYears: '',
  imputedLifeYears: '',
  steps: '',
  costCentre: '',
};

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
      record={{
        api: assetGroupApi,
        keyOf: ({ code }) => code,
        titleOf: ({ code, name }) => `${code} ${name}`,
        newTitle: t('newGroup'),
        blank: BLANK,
        fixed: ['code'],
        Fields,
        history: ({ code }) => <History subject="asset-group" recordKey={code} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  return (
    <>
      <FieldRow shares={[1, 3]}>
        <TextInput
          label={t('code')}
          readOnly={!isNew}
          data-autofocus
          {...form.getInputProps('code')}
        />
        <Field form={form} name="name" />
      </FieldRow>
      <FieldRows
        form={form}
        rows={[
          ['account', 'assetClass'],
          ['method', form.values.method === 'stepped' ? 'steps' : 'lifeYears'],
          ['commercialLifeYears', 'imputedLifeYears'],
          ['expenseAccount', 'accumulatedAccount'],
          ['costCentre'],
          ['active'],
        ]}
      />
    </>
  );
}
