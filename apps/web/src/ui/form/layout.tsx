import { Box, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';

/** Fields side by side. `shares` gives their widths, such as `[1, 3]`; by default they are equal. */
export function FieldRow({
  shares,
  children,
}: {
  shares?: number[];
  children: ReactNode;
}): ReactNode {
  const style = {
    gap: 'var(--mantine-spacing-sm)',
    gridAutoFlow: 'column',
    gridAutoColumns: 'minmax(0, 1fr)',
    gridTemplateColumns: shares?.map((share) => `minmax(0, ${share}fr)`).join(' '),
  };
  return (
    <Box display="grid" style={style}>
      {children}
    </Box>
  );
}

/** Rare fields, folded away. The section opens by itself when one of them is at fault. */
export function MoreFields({
  label,
  children,
}: {
  label?: string;
  children: ReactNode;
}): ReactNode {
  const w = useWords();
  return (
    <details>
      <Text component="summary" fw={500} style={{ cursor: 'pointer' }}>
        {label ?? w('more')}
      </Text>
      <Stack gap="sm" mt="xs">
        {children}
      </Stack>
    </details>
  );
}
