import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import logo from '../logo.svg';

export function Brand(): ReactNode {
  return (
    <Group gap={8} wrap="nowrap">
      <img src={logo} alt="" width={22} height={22} />
      <Text size="lg" fw={650}>
        Kontor
      </Text>
    </Group>
  );
}
