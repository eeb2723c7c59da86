import { sessionApi } from '@kontor/contracts/platform';
import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Form, useApiForm } from '#ui/form';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function SignInForm({ email }: { email: string }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const state = useApiForm({
    endpoint: sessionApi.signIn,
    initialValues: { email, password: '', code: '' },
  });
  const { form } = state;
  // The server asks for the code only of those who have a second factor.
  const [asksCode, setAsksCode] = useState(false);
  if (form.errors.code && !asksCode) setAsksCode(true);
  return (
    <Form
      state={{ ...state, complaints: form.errors.code ? [] : state.complaints }}
      submitLabel={t('signIn')}
    >
      <TextInput
        label={w('email')}
        type="email"
        autoComplete="username"
        autoFocus
        {...form.getInputProps('email')}
      />
      <TextInput
        label={t('password')}
        type="password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps('password')}
      />
      {asksCode && (
        <TextInput
          label={t('code')}
          autoComplete="one-time-code"
          autoFocus
          {...form.getInputProps('code')}
        />
      )}
    </Form>
  );
}

export function SetUpForm({ needsCode }: { needsCode: boolean }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const initialValues = { name: '', email: '', password: '', code: '' };
  const state = useApiForm({ endpoint: sessionApi.setup, initialValues });
  const { form } = state;
  return (
    <Form state={state} submitLabel={t('continue')}>
      <TextInput label={w('name')} autoComplete="name" autoFocus {...form.getInputProps('name')} />
      <TextInput
        label={w('email')}
        type="email"
        autoComplete="username"
        {...form.getInputProps('email')}
      />
      <TextInput
        label={t('password')}
        description={t('passwordRule')}
        type="password"
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
      {needsCode && (
        <TextInput
          label={t('setUpCode')}
          description={t('setUpCodeHint')}
          {...form.getInputProps('code')}
        />
      )}
    </Form>
  );
}
