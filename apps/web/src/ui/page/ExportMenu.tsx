import { reportApi } from '@kontor/contracts/platform';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '#ui/api';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('export-menu', {
  pagePerGroup: ['PDF, je Gruppe eine Seite', 'PDF, a page for each group'],
});

interface Props {
  report: string;
  parameters?: Record<string, string> | undefined;
  /** Offers to print each group on a page of its own. */
  grouped?: boolean;
}

export function ExportMenu({ report, parameters, grouped }: Props): ReactNode {
  const w = useWords();
  const t = useTexts();
  const download = useDownload(reportApi.run);
  const offered = [
    ['PDF', { format: 'pdf' }],
    ...(grouped ? ([[t('pagePerGroup'), { format: 'pdf', pagePerGroup: 'true' }]] as const) : []),
    ['Excel', { format: 'xlsx' }],
    ['CSV', { format: 'csv' }],
  ] as const;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          loading={download.isPending}
          rightSection={<IconChevronDown size={14} />}
        >
          {w('export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map(([label, query]) => (
          <Menu.Item
            key={label}
            onClick={() =>
              download.mutate({ params: { key: report }, query: { ...parameters, ...query } })
            }
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
