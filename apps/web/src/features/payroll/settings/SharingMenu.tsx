import { payrollDefinitionApi } from '@kontor/contracts/payroll';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('payroll-sharing', {
  title: ['Andere Firma', 'Other company'],
  download: [
    'Lohnarten, Formeln und Vorlagen als Datei ausgeben',
    'Download wage types, formulas and templates',
  ],
  upload: ['Aus einer solchen Datei übernehmen', 'Take them over from such a file'],
});

export function SharingMenu(): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const download = useDownload(payrollDefinitionApi.download);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('title')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => download.mutate({})}>{t('download')}</Menu.Item>
        {can('payroll:write') && (
          <Menu.Item component={Link} to={pathTo('imports')}>
            {t('upload')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
