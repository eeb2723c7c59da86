import { sessionApi, tokenApi, type Token } from '@kontor/contracts/platform';
import { Alert, Code, NumberInput, SimpleGrid, Stack, TextInput, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showDone, useAction, useList } from '#ui/api';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { ConfirmButton, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { SecondFactor } from './SecondFactor.tsx';
import { Sessions } from './Sessions.tsx';
import { useTexts } from './texts.ts';

export function ProfileScreen(): ReactNode {
  const t = useTexts();
  return (
    <Page title={t('profile')}>
      <SimpleGrid cols={2} spacing="xl">
        <Stack gap="xl">
          <PasswordForm />
          <SecondFactor />
        </Stack>
        <Stack gap="xl">
          <Tokens />
          <Sessions />
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function PasswordForm(): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: sessionApi.changePassword,
    initialValues: { currentPassword: '', password: '' },
    onSaved() {
      showDone(t('passwordChanged'));
      state.form.reset();
    },
  });
  const { form } = state;
  return (
    <Form state={state} submitLabel={t('changePassword')}>
      <Title order={2}>{t('password')}</Title>
      <TextInput
        label={t('currentPassword')}
        type="password"
        autoComplete="current-password"
        {...form.getInputProps('currentPassword')}
      />
      <TextInput
        label={t('newPassword')}
        description={t('passwordRule')}
        type="password"
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
    </Form>
  );
}

function Tokens(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data: tokens = [] } = useList(tokenApi.list);
  const [secret, setSecret] = useState<string>();
  const revocation = useAction(tokenApi.revoke, () => setSecret(undefined));
  const state = useApiForm({
    endpoint: tokenApi.create,
    initialValues: { name: '', validDays: 365 },
    onSaved: ({ token }) => setSecret(token),
  });

  const columns: Column<Token>[] = [
    { label: t('tokenName'), value: ({ name }) => name },
    { label: t('expires'), width: 17, value: ({ expiresAt }) => format.moment(expiresAt) },
    {
      label: '',
      width: 12,
      render: ({ id, name }) => (
        <ConfirmButton
          variant="subtle"
          color="red"
          size="compact-xs"
          question={t('revokeQuestion', { name })}
          onConfirm={() => revocation.mutate({ params: { tokenId: id } })}
        >
          {t('revoke')}
        </ConfirmButton>
      ),
    },
  ];
  return (
    <Stack>
      <Form state={state} submitLabel={t('createToken')}>
        <Title order={2}>{t('tokens')}</Title>
        <FieldRow shares={[3, 1]}>
          <TextInput label={t('tokenName')} {...state.form.getInputProps('name')} />
          <NumberInput
            label={t('validDays')}
            hideControls
            allowDecimal={false}
            {...state.form.getInputProps('validDays')}
          />
        </FieldRow>
      </Form>
      {secret && (
        <Alert title={t('tokenShownOnce')}>
          <Code>{secret}</Code>
        </Alert>
      )}
      <DataTable
        label={t('tokens')}
        columns={columns}
        rows={tokens}
        empty={t('noTokens')}
        maxHeight={300}
      />
    </Stack>
  );
}
