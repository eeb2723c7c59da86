import { sessionApi, type Session } from '@kontor/contracts/platform';
import { Button, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function Sessions(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data = [] } = useList(sessionApi.list);
  const ending = useAction(sessionApi.revoke);
  const columns: Column<Session>[] = [
    { label: t('since'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('address'), value: ({ address }) => address },
    {
      label: '',
      width: 12,
      render: ({ id, isCurrent }) =>
        isCurrent ? (
          t('thisOne')
        ) : (
          <Button
            variant="subtle"
            size="compact-xs"
            onClick={() => ending.mutate({ params: { sessionId: id } })}
          >
            {t('end')}
          </Button>
        ),
    },
  ];
  return (
    <Stack gap="xs">
      <Title order={2}>{t('sessions')}</Title>
      <DataTable label={t('sessions')} columns={columns} rows={data} maxHeight={200} />
    </Stack>
  );
}
