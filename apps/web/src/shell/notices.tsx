import { Anchor, Button, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('notices', {
  noScreen: ['Diese Seite steht nicht zur Verfügung', 'This page is not available'],
  noScreenHint: [
    'Es gibt sie nicht, oder Ihre Rolle darf sie nicht sehen.',
    'It does not exist, or your role may not see it.',
  ],
  home: ['Zur Startseite', 'To the start page'],
  broken: ['Diese Seite lässt sich nicht anzeigen', 'This page cannot be shown'],
  brokenHint: [
    'Was gespeichert war, ist sicher. Laden Sie die Seite neu.',
    'What was saved is safe. Load the page again.',
  ],
  reload: ['Neu laden', 'Load again'],
});

export function NoSuchScreen(): ReactNode {
  const t = useTexts();
  return (
    <Stack align="center" p="xl" gap="xs">
      <Title order={1}>{t('noScreen')}</Title>
      <Text c="dimmed">{t('noScreenHint')}</Text>
      <Anchor component={Link} to="/">
        {t('home')}
      </Anchor>
    </Stack>
  );
}

export function Broken(): ReactNode {
  const t = useTexts();
  return (
    <Stack align="center" p="xl" gap="xs">
      <Title order={1}>{t('broken')}</Title>
      <Text c="dimmed">{t('brokenHint')}</Text>
      <Button onClick={() => location.reload()}>{t('reload')}</Button>
    </Stack>
  );
}
