import { overviewApi, type KeyFigure, type Overview } from '@kontor/contracts/overview';
import { Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { Checklist } from './Checklist.tsx';
import { useTexts } from './texts.ts';

// The chart's library is large, and the first screen should not wait for it.
const ResultChart = lazy(async () => ({
  default: (await import('./ResultChart.tsx')).ResultChart,
}));

export function HomeScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company, period } = useCompany();
  const overview = useApi(overviewApi.get, { query: { month: period } }, { keepPrevious: true });
  const { month, figures = [] } = overview.data ?? {};
  return (
    <Page
      title={company.name}
      hint={month && figures.length > 0 && t('asOf', { month: format.month(month) })}
    >
      <Loaded query={overview}>{(loaded) => <Home {...loaded} />}</Loaded>
    </Page>
  );
}

function Home({ month, figures, results, steps, firstSteps }: Overview): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <>
      {figures.length > 0 && <Figures figures={figures} />}
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Stack flex="none">
          {firstSteps.length > 0 && <Checklist title={t('firstSteps')} steps={firstSteps} />}
          {(steps.length > 0 || firstSteps.length === 0) && (
            <Checklist title={t('checklist', { month: format.month(month) })} steps={steps} />
          )}
        </Stack>
        <Suspense>{results.length > 0 && <ResultChart results={results} />}</Suspense>
      </Group>
    </>
  );
}

function Figures({ figures }: { figures: readonly KeyFigure[] }): ReactNode {
  const format = useFormat();
  return (
    <SimpleGrid component="dl" cols={4} m={0}>
      {figures.map(({ key, label, amount, link }) => (
        <Paper key={key} withBorder p="sm">
          <Text component="dt" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz={22} fw={600}>
            <RecordLink to={link}>{format.money(amount)}</RecordLink>
          </Text>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
