// Ticking rows of a table.

import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Column } from '#ui/table';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('payroll-selection', {
  invert: ['Auswahl umkehren', 'Invert the selection'],
});

export interface RowSelection {
  readonly chosen: string[];
  readonly toggle: (key: string) => void;
  readonly invert: () => void;
}

/** Until the user ticks something, the proposed rows are chosen. */
export function useSelection(
  keys: readonly string[],
  proposed: readonly string[] = [],
): RowSelection {
  const [ticked, setTicked] = useState<readonly string[]>();
  const current = new Set(ticked ?? proposed);
  const chosen = keys.filter((key) => current.has(key));
  return {
    chosen,
    toggle: (key) =>
      setTicked(current.has(key) ? chosen.filter((each) => each !== key) : [...chosen, key]),
    invert: () => setTicked(keys.filter((key) => !current.has(key))),
  };
}

export function selectionColumn<Row>(
  { chosen, toggle }: RowSelection,
  identify: (row: Row) => [key: string, name: string],
): Column<Row> {
  return {
    label: '',
    width: 2,
    render(row) {
      const [key, name] = identify(row);
      return (
        <Checkbox
          size="xs"
          mt={6}
          aria-label={name}
          checked={chosen.includes(key)}
          onChange={() => toggle(key)}
        />
      );
    },
  };
}

export function InvertButton({ selection }: { selection: RowSelection }): ReactNode {
  const t = useTexts();
  return (
    <Button variant="default" onClick={selection.invert}>
      {t('invert')}
    </Button>
  );
}
