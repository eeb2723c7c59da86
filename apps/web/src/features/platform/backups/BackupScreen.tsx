import { backupApi, type StoredBackup } from '@kontor/contracts/platform';
import { Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { call, urlOf, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RestoreButton, RestoreDialog } from './RestoreButton.tsx';
import { useTexts } from './texts.ts';

/** Plain links, so that the browser writes a large file straight to the disk. */
export function BackupScreen(): ReactNode {
  const t = useTexts();
  const { company, user } = useCompany();
  const params = { companyId: company.id };
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Group gap="xs">
        <Button component="a" href={urlOf(backupApi.ofCompany, { params })} download>
          {t('ofCompany')}
        </Button>
        {user.isAdministrator && (
          <>
            <Button
              component="a"
              href={urlOf(backupApi.ofInstallation, {})}
              download
              variant="default"
            >
              {t('ofInstallation')}
            </Button>
            <RestoreButton />
          </>
        )}
      </Group>
      {user.isAdministrator && <StoredBackups />}
    </Page>
  );
}

function StoredBackups(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { data = [] } = useList(backupApi.list);
  const [chosen, setChosen] = useState<StoredBackup>();
  const columns: Column<StoredBackup>[] = [
    { label: w('date'), width: 18, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('occasion'), value: ({ name, occasion }) => (occasion ? t(occasion) : name) },
    { label: 'MB', type: 'number', value: ({ size }) => (size / 2 ** 20).toFixed(1) },
    {
      label: '',
      width: 14,
      render: ({ name }) => (
        <Anchor href={urlOf(backupApi.stored, { params: { name } })} download>
          {w('download')}
        </Anchor>
      ),
    },
    {
      label: '',
      width: 11,
      render: (backup) => (
        <Anchor component="button" onClick={() => setChosen(backup)}>
          {t('restoreThis')}
        </Anchor>
      ),
    },
  ];
  return (
    <Stack gap="xs" mih={0} mt="md" maw={720}>
      <Title order={2}>{t('stored')}</Title>
      <Text c="dimmed">{t('storedHint')}</Text>
      <DataTable label={t('stored')} columns={columns} rows={data} empty={t('noneStored')} />
      {chosen && (
        <RestoreDialog
          name={format.moment(chosen.createdAt)}
          restore={() => call(backupApi.restoreStored, { params: { name: chosen.name } })}
          onClose={() => setChosen(undefined)}
        />
      )}
    </Stack>
  );
}
