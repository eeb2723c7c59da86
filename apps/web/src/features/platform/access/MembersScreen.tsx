import { ROLE_LABELS, type Role } from '@kontor/contracts/endpoint';
import { memberApi } from '@kontor/contracts/platform';
import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import { History } from '#ui/history';
import { ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK: { email: string; role: Role } = { email: '', role: 'bookkeeper' };

export function MembersScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { user, pathTo } = useCompany();
  return (
    <MasterDataScreen
      title={t('members')}
      hint={t('membersHint')}
      empty={t('noMembers')}
      list={memberApi.list}
      actions={
        user.isAdministrator && (
          <Button variant="default" component={Link} to={pathTo('users?new')}>
            {t('newUser')}
          </Button>
        )
      }
      columns={[
        { label: w('name'), value: ({ name }) => name },
        { label: w('email'), value: ({ email }) => email },
        { label: t('role'), value: ({ role }) => format.word(ROLE_LABELS[role]) },
      ]}
      record={{
        api: memberApi,
        keyOf: ({ userId }) => userId,
        titleOf: ({ name }) => name,
        newTitle: t('newMember'),
        blank: BLANK,
        fixed: ['email'],
        Fields,
        history: ({ userId }) => <History subject="member" recordKey={userId} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <TextInput
        label={w('email')}
        readOnly={!isNew}
        data-autofocus
        {...form.getInputProps('email')}
      />
      <ChoiceInput
        label={t('role')}
        description={t(form.values.role)}
        choices={ROLE_LABELS}
        {...form.getInputProps('role')}
      />
    </>
  );
}
