import type { ChecklistStep } from '@kontor/contracts/overview';
import { Stack, Table, Text, Title } from '@mantine/core';
import { IconAlertCircle, IconCheck, IconCircle, IconClock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

const ICONS = { overdue: IconAlertCircle, open: IconCircle, waiting: IconClock, done: IconCheck };

export function Checklist({ title, steps }: { title: string; steps: ChecklistStep[] }): ReactNode {
  const t = useTexts();
  return (
    <Stack gap="xs" w={640} flex="none">
      <Title order={2}>{title}</Title>
      {steps.length === 0 ? (
        <Text c="dimmed">{t('nothingToDo')}</Text>
      ) : (
        <Table aria-label={title} horizontalSpacing={4} verticalSpacing={6}>
          <Table.Tbody>
            {steps.map((step) => (
              <StepRow key={step.key} step={step} />
            ))}
          </Table.Tbody>
        </Table>
      )}
    </Stack>
  );
}

function StepRow({
  step: { title, detail, state, dueDate, link },
}: {
  step: ChecklistStep;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const Icon = ICONS[state];
  const isOverdue = state === 'overdue';
  const isDue = isOverdue || state === 'open';
  const colour = isDue ? undefined : 'dimmed';
  const alarm = isOverdue ? 'var(--mantine-color-error)' : colour;
  return (
    <Table.Tr>
      <Table.Td w={26} c={alarm}>
        <Icon size={16} display="block" role="img" aria-label={t(state)} />
      </Table.Td>
      <Table.Td fw={isDue ? 600 : undefined}>
        <RecordLink to={link}>{title}</RecordLink>
      </Table.Td>
      <Table.Td c={colour}>{detail}</Table.Td>
      <Table.Td ta="right" c={alarm} style={{ whiteSpace: 'nowrap' }}>
        {dueDate &&
          state !== 'done' &&
          t(isOverdue ? 'dueSince' : 'dueBy', { date: format.date(dueDate) })}
      </Table.Td>
    </Table.Tr>
  );
}
