import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** One line under the title. */
  hint?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** Fills the window, so that a `DataTable` in it scrolls by itself under a fixed head. */
export function Page({ title, hint, actions, children }: Props): ReactNode {
  return (
    <Stack gap="sm" h="100%">
      <title>{`${title} · Kontor`}</title>
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <div>
          <Title order={1}>{title}</Title>
          {hint && <Text c="dimmed">{hint}</Text>}
        </div>
        <Group gap="xs" wrap="nowrap" flex="none">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}
