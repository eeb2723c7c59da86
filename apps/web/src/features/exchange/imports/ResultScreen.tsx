import { importApi, type ImportResult } from '@kontor/contracts/exchange';
import { Button, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { useLinkPath } from '#ui/feature';
import { Facts, Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { FindingList } from './FindingList.tsx';
import { useTexts } from './texts.ts';

export function ResultScreen(): ReactNode {
  const t = useTexts();
  const { pathTo } = useCompany();
  const result = useApi(importApi.get, { params: { importId: useParams().importId } });
  const next = (
    <Button variant="default" component={Link} to={pathTo('imports')}>
      {t('nextFile')}
    </Button>
  );
  return (
    <Page title={t(result.error ? 'title' : 'done')} hint={result.data?.name} actions={next}>
      <Loaded query={result}>{(loaded) => <Result result={loaded} />}</Loaded>
    </Page>
  );
}

function Result({ result }: { result: ImportResult }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const pathOf = useLinkPath();
  const links = result.links.flatMap(({ label, link }) => {
    const path = pathOf(link);
    return path ? { label, path } : [];
  });
  return (
    <>
      <Facts
        facts={[
          [t('format'), result.title],
          [t('imported'), format.number(result.importedCount)],
          [t('unchanged'), result.unchangedCount > 0 && format.number(result.unchangedCount)],
          [t('leftOut'), format.number(result.leftOutCount)],
          [t('when'), format.moment(result.createdAt)],
          [t('by'), result.createdBy],
        ]}
      />
      {result.batchId && <Text>{t('staged')}</Text>}
      <Group gap="xs">
        {links.map(({ label, path }, index) => (
          <Button key={path} component={Link} to={path} variant={index ? 'default' : 'filled'}>
            {label}
          </Button>
        ))}
      </Group>
      {result.leftOutCount > 0 && (
        <>
          <Title order={2} mt="xs">
            {t('leftOutRows')}
          </Title>
          <FindingList label={t('leftOutRows')} findings={result.leftOut} />
        </>
      )}
    </>
  );
}
