import { changeApi, userApi } from '@kontor/contracts/platform';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { ChangeList } from '#ui/history';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK = { name: '', email: '', password: '', isAdministrator: false, active: true };

export function UsersScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <MasterDataScreen
      title={t('users')}
      hint={t('usersHint')}
      list={userApi.list}
      columns={[
        { label: w('name'), value: ({ name }) => name },
        { label: w('email'), value: ({ email }) => email },
        { label: t('isAdministrator'), value: (user) => w(user.isAdministrator ? 'yes' : 'no') },
        { label: t('active'), value: ({ active }) => w(active ? 'yes' : 'no') },
      ]}
      record={{
        api: userApi,
        keyOf: ({ id }) => id,
        titleOf: ({ name }) => name,
        newTitle: t('newUser'),
        blank: BLANK,
        toBody: (values) => ({ ...values, password: values.password || undefined }),
        Fields,
        history: ({ id }) => <UserHistory userId={id} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <TextInput label={w('name')} data-autofocus {...form.getInputProps('name')} />
      <TextInput label={w('email')} autoComplete="off" {...form.getInputProps('email')} />
      <TextInput
        label={t(isNew ? 'password' : 'newPassword')}
        description={t('passwordRule')}
        type="password"
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
      <Checkbox
        label={t('isAdministrator')}
        {...form.getInputProps('isAdministrator', { type: 'checkbox' })}
      />
      <Checkbox label={t('active')} {...form.getInputProps('active', { type: 'checkbox' })} />
    </>
  );
}

function UserHistory({ userId }: { userId: string }): ReactNode {
  const { data = [] } = useList(changeApi.listForUsers, { params: { userId } });
  return <ChangeList changes={data} />;
}
