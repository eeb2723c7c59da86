import { reportApi } from '@kontor/contracts/platform';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '#ui/api';
import { useWords } from '#ui/texts';

const FORMATS = [
  ['pdf', 'PDF'],
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
] as const;

interface Props {
  report: string;
  parameters?: Record<string, string> | undefined;
}

export function ExportMenu({ report, parameters }: Props): ReactNode {
  const w = useWords();
  const download = useDownload(reportApi.run);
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
        {FORMATS.map(([format, label]) => (
          <Menu.Item
            key={format}
            onClick={() =>
              download.mutate({ params: { key: report }, query: { ...parameters, format } })
            }
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
