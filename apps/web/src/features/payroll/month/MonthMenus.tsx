import type { Right } from '@kontor/contracts/endpoint';
import type { Month } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';

type Item = readonly [path: string, title: Wording, right?: Right];

const MENUS: readonly [title: Wording, items: (month: Month) => Item[]][] = [
  [
    wording('Erfassung', 'Entry'),
    (month) => [
      ['payroll/quick-entry', wording('Schnellerfassung', 'Quick entry'), 'payroll:write'],
      [
        'imports?format=pay-entry-table',
        wording('Erfassungszeilen importieren', 'Import entry lines'),
        'payroll:write',
      ],
      [
        `reports/pay-entries?from=${month}&to=${month}`,
        wording('Erfassungsprotokoll', 'Entry log'),
      ],
      ['absences', wording('Fehlzeiten', 'Absences')],
      ['payroll/recalculation', wording('Aufrollung', 'Recalculation')],
      ['payroll/purge', wording('Alte Jahre löschen', 'Delete old years'), 'payroll-all:read'],
    ],
  ],
  [
    wording('Listen', 'Lists'),
    (month) => [
      [`reports/wage-journal?month=${month}`, wording('Lohnjournal', 'Wage journal')],
      [`reports/net-list?month=${month}`, wording('Nettoliste', 'Net list')],
      [
        `reports/contribution-list?month=${month}`,
        wording('SV-Beleg', 'Contribution statement'),
        'payroll-all:read',
      ],
      [
        `reports/payroll-postings?month=${month}`,
        wording('Buchungsbeleg', 'Payroll voucher'),
        'payroll-all:read',
      ],
      [
        `reports/tax-office-list?to=${month}`,
        wording('Finanzamtsliste', 'Tax office list'),
        'payroll-all:read',
      ],
      [
        `reports/municipal-list?to=${month}`,
        wording('Gemeindeliste', 'Municipal list'),
        'payroll-all:read',
      ],
      [`reports/wage-account?to=${month}`, wording('Lohnkonto', 'Wage account')],
      [
        `reports/annual-wage-account?to=${month}`,
        wording('Jahreslohnkonto', 'Annual wage account'),
      ],
      [`reports/recalculations?to=${month}`, wording('Aufrollungsliste', 'Recalculation list')],
      ['payroll/costs', wording('Personalkosten', 'Employee costs')],
      ['payroll-lists/payroll-report-definitions', wording('Eigene Auswertungen', 'Own reports')],
      ['reports', wording('Alle Auswertungen', 'All reports')],
    ],
  ],
];

export function MonthMenus({ month }: { month: Month }): ReactNode {
  const format = useFormat();
  const { can, pathTo } = useCompany();
  return MENUS.map(([title, items]) => (
    <Menu key={title.en} position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {format.word(title)}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {items(month)
          .filter(([, , right]) => !right || can(right))
          .map(([path, label]) => (
            <Menu.Item key={path} component={Link} to={pathTo(path)}>
              {format.word(label)}
            </Menu.Item>
          ))}
      </Menu.Dropdown>
    </Menu>
  ));
}
