// What has happened to an asset: its postings and its changes.

import { BOOK_LABELS, depreciationRunApi, type Asset } from '@kontor/contracts/assets';
import { Money } from '@kontor/domain/money';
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
                <RecordLink to={{ target: 'depreciation-run', key }}>{text}</RecordLink>
              ),
            },
            { label: t('debit'), value: ({ debitAccount }) => debitAccount },
            { label: t('credit'), value: ({ creditAccount }) => creditAccount },
            {
              label: w('amount'),
              type: 'money',
              value: ({ amount }) => amount,
              total: Money.sum(rows.map(({ amount }) => Money.of(amount))),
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
      {asset.commercial && (
        <>
          <Title order={2}>{format.word(BOOK_LABELS.commercial)}</Title>
          <History subject="asset-commercial" recordKey={asset.id} />
        </>
      )}
    </Stack>
  );
}
