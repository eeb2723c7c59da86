import { BOOK_LABELS, type MovementPreview as Preview } from '@kontor/contracts/assets';
import { BOOKS, type Book } from '@kontor/domain/assets';
import { Alert, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { ChoiceInput } from '#ui/inputs';
import { Facts } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { PlanComparison } from '../plan/PlanComparison.tsx';
import { useTexts } from './texts.ts';

/** Without a query, the movement is not typed far enough yet. */
export function MovementPreview({
  query,
}: {
  query: UseQueryResult<Preview> | undefined;
}): ReactNode {
  const t = useTexts();
  const shown =
    query?.data && !query.error ? (
      <Outcome preview={query.data} />
    ) : (
      <Text c="dimmed">{t('incomplete')}</Text>
    );
  return (
    <Stack gap="sm" flex={1} miw={0}>
      {query?.error ? <Alert role="status">{query.error.message}</Alert> : shown}
    </Stack>
  );
}

function Outcome({ preview: { assets, postings, warnings } }: { preview: Preview }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [book, setBook] = useState<Book>('tax');
  const [chosen, setChosen] = useState('');
  const asset = assets.find(({ assetId }) => assetId === chosen) ?? assets[0];
  if (!asset) return null;
  const { disposal } = asset;
  return (
    <>
      {warnings.map(({ code, detail }) => (
        <Alert key={code} color="yellow" role="status">
          {detail}
        </Alert>
      ))}
      <Group justify="space-between">
        <SegmentedControl
          aria-label={t('book')}
          value={book}
          onChange={setBook}
          data={BOOKS.map((value) => ({ value, label: format.word(BOOK_LABELS[value]) }))}
        />
        {assets.length > 1 && (
          <ChoiceInput
            aria-label={t('asset')}
            choices={Object.fromEntries(
              assets.map(({ assetId, number, name }) => [assetId, `${number} ${name}`]),
            )}
            value={asset.assetId}
            onChange={(event) => setChosen(event.currentTarget.value)}
          />
        )}
      </Group>
      <PlanComparison years={asset[book]} />
      {disposal && (
        <Facts
          facts={[
            [t('disposedValue'), format.money(disposal.bookValue)],
            [t('result'), <ExplainedAmount key="result" explanation={disposal.explanation} />],
          ]}
        />
      )}
      <DataTable
        label={t('postings')}
        rows={postings}
        empty={t('noPostings')}
        maxHeight={200}
        columns={[
          { label: t('postings'), value: ({ text }) => text },
          { label: t('debit'), width: 8, value: ({ debitAccount }) => debitAccount },
          { label: t('credit'), width: 8, value: ({ creditAccount }) => creditAccount },
          { label: w('amount'), type: 'money', value: ({ amount }) => amount },
        ]}
      />
    </>
  );
}
