import type { StepState } from '@kontor/contracts/payroll';
import { Badge, Group, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from './texts.ts';

const COLOURS = { waiting: 'gray', due: 'yellow', done: undefined };

interface StepProps {
  number: number;
  title: string;
  state: StepState;
  children: ReactNode;
}

export function Step({ number, title, state, children }: StepProps): ReactNode {
  const t = useTexts();
  return (
    <Paper component="section" aria-label={title} withBorder p="xs">
      <Stack gap="xs" h="100%">
        <Group justify="space-between" gap={4} wrap="nowrap">
          <Title order={2}>{`${number}. ${title}`}</Title>
          <Badge flex="none" px={5} color={COLOURS[state]}>
            {t(state)}
          </Badge>
        </Group>
        {children}
      </Stack>
    </Paper>
  );
}
