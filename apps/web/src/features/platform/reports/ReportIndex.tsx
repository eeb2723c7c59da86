import { REPORT_SECTIONS, reportApi } from '@kontor/contracts/platform';
import { Anchor, SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { Loaded, Page } from '#ui/page';
import { useTexts } from './texts.ts';

export function ReportIndex(): ReactNode {
  const t = useTexts();
  return (
    <Page title={t('title')}>
      <Loaded query={useList(reportApi.list)}>
        {(reports) =>
          REPORT_SECTIONS.map((section) => {
            const own = reports.filter((report) => report.section === section);
            if (own.length === 0) return null;
            return (
              <section key={section}>
                <Title order={2} mb={4}>
                  {t(section)}
                </Title>
                <SimpleGrid cols={3} verticalSpacing="xs" mb="xs">
                  {own.map(({ key, title, description }) => (
                    <div key={key}>
                      <Anchor component={Link} to={key} fw={500}>
                        {title}
                      </Anchor>
                      <Text c="dimmed">{description}</Text>
                    </div>
                  ))}
                </SimpleGrid>
              </section>
            );
          })
        }
      </Loaded>
    </Page>
  );
}
