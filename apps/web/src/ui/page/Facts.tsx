import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Labelled values side by side. Those with no value are left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <Group component="dl" gap="xl" m={0} align="flex-start" style={{ rowGap: 8 }}>
      {facts
        .filter(([, value]) => Boolean(value) || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <Text component="dt" c="dimmed">
              {label}
            </Text>
            <Text component="dd" fw={500}>
              {value}
            </Text>
          </div>
        ))}
    </Group>
  );
}
