import { Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';

const FILLING = { display: 'flex', flexDirection: 'column', minHeight: 0 } as const;

/** The first tab is open. Its table takes the room that the page has left. */
export function PeriodTabs({ tabs }: { tabs: [label: string, content: ReactNode][] }): ReactNode {
  const [open, setOpen] = useState<string | null>('0');
  return (
    <Tabs value={open} onChange={setOpen} style={FILLING}>
      <Tabs.List mb="xs">
        {tabs.map(([label], index) => (
          <Tabs.Tab key={label} value={String(index)}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(([label, content], index) => {
        const isOpen = open === String(index);
        return (
          <Tabs.Panel key={label} value={String(index)} style={isOpen ? FILLING : undefined}>
            {isOpen && content}
          </Tabs.Panel>
        );
      })}
    </Tabs>
  );
}
