// What has happened to an asset: its postings and its changes.

import {
  BOOK_LABELS,
  depreciationRunApi,
  PURPOSE_LABELS,
  type Asset,
} from '@kontor/contracts/assets';
import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { History } from '#ui/history';
import { Loaded } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function AssetPostings({ asset }: { asset: Asset }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const postings = useList(depreciationRunApi.ofAsset, { params: { assetId: asset.id } });
  return (
    <Loaded query={postings}>
      {(rows) => (
        <DataTable
          label={t('postings')}
          rows={rows}
          empty={t('noPostings')}
          maxHeight={480}
          columns={[
            {
              label: w('date'),
              type: 'date',
              value: ({ date }) => date,
              render: ({ runId: key }, text) => (
                <RecordLink to={key ? { target: 'depreciation-run', key } : null}>
                  {text}
                </RecordLink>
              ),
            },
            { label: t('purpose'), value: ({ purpose }) => format.word(PURPOSE_LABELS[purpose]) },
            { label: t('debit'), width: 6, value: ({ debitAccount }) => debitAccount },
            { label: t('credit'), width: 6, value: ({ creditAccount }) => creditAccount },
            {
              label: w('amount'),
              type: 'money',
              value: ({ amount }) => amount,
            },
          ]}
        />
      )}
    </Loaded>
  );
}

export function AssetHistory({ asset }: { asset: Asset }): ReactNode {
  const format = useFormat();
  return (
    <Stack gap="sm">
      <History subject="asset" recordKey={asset.id} />
      <History subject="asset-movement" recordKey={asset.id} />
      {asset.commercial && (
        <>
          <Title order={2}>{format.word(BOOK_LABELS.commercial)}</Title>
          <History subject="asset-commercial" recordKey={asset.id} />
        </>
      )}
    </Stack>
  );
}
