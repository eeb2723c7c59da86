import { secondFactorApi } from '@kontor/contracts/platform';
import { Code, Group, Stack, Text, TextInput, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { renderSVG } from 'uqr';
import { useApi } from '#ui/api';
import { Form, useApiForm } from '#ui/form';
import { useTexts } from './texts.ts';

interface Offer {
  secret: string;
  uri: string;
}

export function SecondFactor(): ReactNode {
  const t = useTexts();
  const { data } = useApi(secondFactorApi.get);
  const [offer, setOffer] = useState<Offer>();
  if (!data) return null;
  return (
    <Stack gap="xs" component="section" aria-label={t('secondFactor')}>
      <Title order={2}>{t('secondFactor')}</Title>
      <Text c="dimmed">{t(data.active ? 'secondFactorOn' : 'secondFactorOff')}</Text>
      {offer && !data.active ? (
        <Confirmation offer={offer} onDone={() => setOffer(undefined)} />
      ) : (
        <Switch key={String(data.active)} active={data.active} onOffer={setOffer} />
      )}
    </Stack>
  );
}

function Switch({
  active,
  onOffer,
}: {
  active: boolean;
  onOffer: (offer?: Offer) => void;
}): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: active ? secondFactorApi.remove : secondFactorApi.begin,
    initialValues: { currentPassword: '' },
    onSaved: (offer) => onOffer(offer ?? undefined),
  });
  return (
    <Form state={state} submitLabel={t(active ? 'turnOff' : 'setUp')}>
      <TextInput
        label={t('yourPassword')}
        type="password"
        autoComplete="current-password"
        {...state.form.getInputProps('currentPassword')}
      />
    </Form>
  );
}

function Confirmation({ offer, onDone }: { offer: Offer; onDone: () => void }): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: secondFactorApi.confirm,
    initialValues: { code: '' },
    onSaved: onDone,
  });
  return (
    <Group align="flex-start" wrap="nowrap">
      <img
        alt={t('qrCode')}
        width={160}
        src={`data:image/svg+xml,${encodeURIComponent(renderSVG(offer.uri, { border: 2 }))}`}
      />
      <Form state={state} submitLabel={t('turnOn')}>
        <Text>{t('scan')}</Text>
        <Code>{offer.secret}</Code>
        <TextInput
          label={t('code')}
          autoComplete="one-time-code"
          autoFocus
          {...state.form.getInputProps('code')}
        />
      </Form>
    </Group>
  );
}
