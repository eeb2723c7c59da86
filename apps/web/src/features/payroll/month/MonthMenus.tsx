import type { Month } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';

const MENUS: readonly [
  title: Wording,
  items: (month: Month) => [path: string, title: Wording][],
][] = [
  [
    wording('Listen', 'Lists'),
    (month) => [[`reports/wage-journal?month=${month}`, wording('Lohnjournal', 'Wage journal')]],
  ],
  [
    wording('Weiteres', 'More'),
    () => [
      ['payroll/recalculation', wording('Aufrollung', 'Recalculation')],
      ['payroll/purge', wording('Alte Jahre löschen', 'Delete old years')],
    ],
  ],
];

export function MonthMenus({ month }: { month: Month }): ReactNode {
  const format = useFormat();
  const { pathTo } = useCompany();
  return MENUS.map(([title, items]) => (
    <Menu key={title.en} position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {format.word(title)}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {items(month).map(([path, label]) => (
          <Menu.Item key={path} component={Link} to={pathTo(path)}>
            {format.word(label)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  ));
}
