import { importApi } from '@kontor/contracts/exchange';
import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { Page } from '#ui/page';
import { DropZone } from './DropZone.tsx';
import { PastImports } from './PastImports.tsx';
import { PreviewPage } from './PreviewPage.tsx';
import { TemplateMenu } from './TemplateMenu.tsx';
import { useTexts } from './texts.ts';

export function ImportsScreen(): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const [search, setSearch] = useSearchParams();
  const [file, setFile] = useState<File>();
  const { data: known = [] } = useList(importApi.formats);
  const formats = known.filter(({ right }) => can(right));
  const format = search.get('format') ?? undefined;

  const formatChoice = (
    <ChoiceInput
      label={t('format')}
      w={240}
      choices={{
        '': t('anyFormat'),
        ...Object.fromEntries(formats.map((item) => [item.format, item.title])),
      }}
      value={format ?? ''}
      onChange={({ currentTarget: { value } }) =>
        setSearch(value ? { format: value } : {}, { replace: true })
      }
    />
  );
  if (file) {
    return (
      <PreviewPage
        file={file}
        named={format}
        formatChoice={formatChoice}
        onLeave={() => setFile(undefined)}
      />
    );
  }
  return (
    <Page title={t('title')} hint={t('hint')}>
      {formats.length > 0 && (
        <>
          <DropZone hint={formats.map(({ title }) => title).join(' · ')} onFile={setFile} />
          <Group align="flex-end" gap="xs">
            {formatChoice}
            <TemplateMenu formats={formats.filter(({ hasTemplate }) => hasTemplate)} />
          </Group>
        </>
      )}
      <PastImports />
    </Page>
  );
}
