import type { BankStatement } from '@kontor/contracts/banking';
import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from '../texts.ts';

export function Gaps({ statement }: { statement: BankStatement }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (['gapBefore', 'gap'] as const)
    .filter((kind) => statement[kind] !== '0.00')
    .map((kind) => (
      <Badge key={kind} color="red" mr="xs">
        {t(kind, { amount: format.money(statement[kind]) })}
      </Badge>
    ));
}
