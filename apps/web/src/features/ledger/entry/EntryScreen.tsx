import { Box, Group, Stack } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Loaded, Page } from '#ui/page';
import { useReceiptDrop } from '../receipts/use-receipt-drop.ts';
import { BatchPanel } from './BatchPanel.tsx';
import { useDesk, type EntryDesk } from './desk.ts';
import { EntryForm } from './line/EntryForm.tsx';
import { LastEntry } from './LastEntry.tsx';
import { previewOf } from './reading.ts';
import { ReceiptPane } from './ReceiptPane.tsx';
import { TAccounts } from './TAccounts.tsx';
import { useTexts } from './texts.ts';
import { Toolbar } from './tools/Toolbar.tsx';
import { useEntry } from './use-entry.ts';

export function EntryScreen(): ReactNode {
  return <Loaded query={useDesk()}>{(desk) => <Workbench desk={desk} />}</Loaded>;
}

/** From top to bottom: the last entry, two T-accounts, the entry line and the batch. */
function Workbench({ desk }: { desk: EntryDesk }): ReactNode {
  const t = useTexts();
  const batchId = useSearchParams()[0].get('batch') ?? undefined;
  const entry = useEntry(desk, batchId);
  const form = useRef<HTMLFormElement>(null);
  const [showsAll, setShowsAll] = useState(false);
  const drop = useReceiptDrop(undefined, ({ id }) => entry.edit({ receiptId: id }));
  const preview = previewOf(entry.completed, entry.clearing, entry);

  const toolbar = (
    <Toolbar
      entry={entry}
      form={form}
      batchId={batchId}
      upload={drop.upload}
      onToggleMore={() => setShowsAll(!showsAll)}
    />
  );
  return (
    <Box h="100%" {...drop.target}>
      <Page title={t('title')} actions={toolbar}>
        <Group flex={1} mih={0} align="stretch" wrap="nowrap" gap="sm">
          <Stack flex={1} miw={0} gap="xs">
            <LastEntry entry={entry} />
            <TAccounts entry={entry} preview={preview} />
            <EntryForm entry={entry} preview={preview} form={form} showsAll={showsAll} />
            <BatchPanel batchId={batchId} busy={entry.queue.length > 0} />
          </Stack>
          <ReceiptPane entry={entry} />
        </Group>
      </Page>
    </Box>
  );
}
