import { importApi, type ImportFormat } from '@kontor/contracts/exchange';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '#ui/api';
import { useTexts } from './texts.ts';

const TYPES = [
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
] as const;

export function TemplateMenu({ formats }: { formats: readonly ImportFormat[] }): ReactNode {
  const t = useTexts();
  const download = useDownload(importApi.template);
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('templates')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {formats.flatMap(({ format, title }) =>
          TYPES.map(([type, label]) => (
            <Menu.Item
              key={format + type}
              onClick={() => download.mutate({ params: { format }, query: { type } })}
            >
              {`${title} (${label})`}
            </Menu.Item>
          )),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
