import { Button, Group, Text, ThemeIcon, Title } from '@mantine/core';
import { IconCheck, IconExclamationMark, IconPointFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import { useTexts } from './texts.ts';

interface Props {
  title: string;
  /** Left out where only the accountant can tell. */
  done?: boolean | undefined;
  actions?: ReactNode;
  children: ReactNode;
}

export function Step({ title, done, actions, children }: Props): ReactNode {
  return (
    <Group
      component="section"
      aria-label={title}
      wrap="nowrap"
      gap="sm"
      py="xs"
      mih={54}
      style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}
    >
      <Mark done={done} />
      <Title order={2} fz="sm" w={170} flex="none">
        {title}
      </Title>
      <Text component="div" flex={1}>
        {children}
      </Text>
      <Group gap="xs" wrap="nowrap" flex="none">
        {actions}
      </Group>
    </Group>
  );
}

function Mark({ done }: { done: boolean | undefined }): ReactNode {
  const t = useTexts();
  const look = { size: 22, radius: 'xl', variant: 'light' };
  if (done === undefined) {
    return (
      <ThemeIcon {...look} color="gray" aria-hidden>
        <IconPointFilled size={12} />
      </ThemeIcon>
    );
  }
  return (
    <ThemeIcon
      {...look}
      color={done ? undefined : 'red'}
      role="img"
      aria-label={t(done ? 'done' : 'due')}
    >
      {done ? <IconCheck size={14} /> : <IconExclamationMark size={14} />}
    </ThemeIcon>
  );
}

export function ScreenButton({ to, children }: { to: string; children: string }): ReactNode {
  return (
    <Button variant="default" component={Link} to={useCompany().pathTo(to)}>
      {children}
    </Button>
  );
}
