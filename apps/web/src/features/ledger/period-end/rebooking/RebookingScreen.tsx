import { Button, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useCompany } from '#ui/company';
import { Page } from '#ui/page';
import { Preview } from './Preview.tsx';
import { Runs } from './Runs.tsx';
import { useTexts } from './texts.ts';
import { UsualRulesButton } from './UsualRulesButton.tsx';

const FILLING = { display: 'flex', flexDirection: 'column', gap: 12, minHeight: 0 } as const;

export function RebookingScreen(): ReactNode {
  const t = useTexts();
  const { period, pathTo } = useCompany();
  const [search, setSearch] = useSearchParams();
  const tab = search.get('tab') === 'runs' ? 'runs' : 'preview';
  const months = { from: search.get('from') ?? period, to: search.get('to') ?? period };
  const actions = (
    <>
      <UsualRulesButton />
      <Button variant="default" component={Link} to={pathTo('rebooking-rules')}>
        {t('rules')}
      </Button>
    </>
  );
  return (
    <Page title={t('title')} hint={t('hint')} actions={actions}>
      <Tabs
        value={tab}
        onChange={(chosen) => setSearch({ ...months, tab: chosen ?? '' })}
        style={FILLING}
      >
        <Tabs.List>
          <Tabs.Tab value="preview">{t('preview')}</Tabs.Tab>
          <Tabs.Tab value="runs">{t('runs')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value={tab} style={FILLING}>
          {tab === 'runs' ? (
            <Runs />
          ) : (
            <Preview
              initialMonths={months}
              onDone={(done) => setSearch({ ...done, tab: 'runs' })}
            />
          )}
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
