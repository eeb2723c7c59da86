import type { FilingState } from '@kontor/contracts/tax';
import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFilingTexts } from './texts.ts';

export function StateBadge({ state }: { state: FilingState }): ReactNode {
  const t = useFilingTexts();
  if (state !== 'open' && state !== 'changed') return t(state);
  return (
    <Badge component="span" tt="none" color={state === 'changed' ? 'red' : undefined}>
      {t(state)}
    </Badge>
  );
}
