// Changes to several employees at once.

import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page } from '#ui/page';
import { Grouping } from './bulk/Grouping.tsx';
import { Raising } from './bulk/Raising.tsx';
import { useTexts } from './texts.ts';

export function BulkScreen(): ReactNode {
  const t = useTexts();
  return (
    <Page title={`${t('title')}: ${t('bulk')}`}>
      <Tabs defaultValue="raise" keepMounted={false}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="raise">{t('raise')}</Tabs.Tab>
          <Tabs.Tab value="groups">{t('groupsAndCertificates')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="raise">
          <Raising />
        </Tabs.Panel>
        <Tabs.Panel value="groups">
          <Grouping />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
