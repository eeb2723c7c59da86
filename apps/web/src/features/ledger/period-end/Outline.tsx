import { Box } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';

const INDENT = 18;

interface Props {
  depth: number;
  /** Left out where the row has nothing to unfold. */
  open?: boolean | undefined;
  children: ReactNode;
}

/** The first cell of a row in a table that unfolds. */
export function Outline({ depth, open, children }: Props): ReactNode {
  const Chevron = open ? IconChevronDown : IconChevronRight;
  return (
    <>
      <Box component="span" display="inline-block" w={INDENT} ml={depth * INDENT}>
        {open !== undefined && <Chevron size={13} aria-hidden style={{ verticalAlign: -2 }} />}
      </Box>
      {children}
    </>
  );
}
