import { Button, Group, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RefusalAlert } from '#ui/page';
import { useWords } from '#ui/texts';
import type { JobState } from './use-job.ts';

/** A bar while the job runs, its refusal if it fails, and otherwise nothing. */
export function JobProgress({ job, label }: { job: JobState; label: string }): ReactNode {
  const w = useWords();
  if (!job.running) return <RefusalAlert error={job.error} />;
  return (
    <Group wrap="nowrap" gap="sm">
      <Text flex="none">{label}</Text>
      <Progress flex={1} value={Math.max(3, job.progress * 100)} aria-label={label} />
      <Button variant="default" onClick={job.cancel}>
        {w('cancel')}
      </Button>
    </Group>
  );
}
