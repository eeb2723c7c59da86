import { Alert, Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { Refusal } from '#ui/api';
import { useWords } from '#ui/texts';

/** Shows a refusal with each of its faults. */
export function RefusalAlert({ error }: { error: Error | null | undefined }): ReactNode {
  if (!error) return null;
  const faults = error instanceof Refusal ? error.problem.errors : [];
  const details = new Set([error.message, ...faults.map(({ detail }) => detail)]);
  return (
    <Alert color="red" flex="none">
      {Array.from(details, (detail) => (
        <div key={detail}>{detail}</div>
      ))}
    </Alert>
  );
}

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null };
  children: (data: Data) => ReactNode;
}

export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  const w = useWords();
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <RefusalAlert error={query.error} />;
  return (
    <Center p="xl">
      <Loader size="sm" role="status" aria-label={w('loading')} />
    </Center>
  );
}
