import { REPORT_SECTIONS, reportApi } from '@kontor/contracts/platform';
import { Anchor, SimpleGrid, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { containsWords, SearchInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useTexts } from './texts.ts';

export function ReportIndex(): ReactNode {
  const t = useTexts();
  const [search, setSearch] = useState('');
  return (
    <Page
      title={t('title')}
      actions={<SearchInput autoFocus value={search} onChange={setSearch} />}
    >
      <Loaded query={useList(reportApi.list)}>
        {(reports) =>
          REPORT_SECTIONS.map((section) => {
            const own = reports.filter(
              (report) =>
                report.section === section &&
                containsWords(`${report.title} ${report.description}`, search),
            );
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
