import { Center, Group, Paper, SegmentedControl, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { chooseLanguage, useLanguage } from '#ui/texts';
import { Brand } from '../frame/Brand.tsx';

interface Props {
  title: string;
  hint?: string;
  children: ReactNode;
}

/** The frame of the few pages that come before a company. */
export function EntrancePage({ title, hint, children }: Props): ReactNode {
  return (
    <Center component="main" mih="100vh" p="md">
      <title>{`${title} · Kontor`}</title>
      <Paper withBorder p="xl" w={460}>
        <Stack>
          <Group justify="space-between">
            <Brand />
            <SegmentedControl
              value={useLanguage()}
              onChange={(language) => void chooseLanguage(language)}
              data={[
                { value: 'de', label: 'Deutsch' },
                { value: 'en', label: 'English' },
              ]}
            />
          </Group>
          <div>
            <Title order={1}>{title}</Title>
            {hint && <Text c="dimmed">{hint}</Text>}
          </div>
          {children}
        </Stack>
      </Paper>
    </Center>
  );
}
