import { batchApi } from '@kontor/contracts/ledger';
import { Box, Group, Stack } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { focusField } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { useReceiptDrop } from '../receipts/use-receipt-drop.ts';
import { BatchPanel } from './BatchPanel.tsx';
import { useDesk, type EntryDesk } from './model/desk.ts';
import { fromVoucher } from './model/from-voucher.ts';
import { useHandedOver } from './handover.ts';
import { EntryForm } from './line/EntryForm.tsx';
import { LastEntry } from './LastEntry.tsx';
import { previewOf } from './model/reading.ts';
import { ReceiptPane } from './ReceiptPane.tsx';
import { TAccounts } from './TAccounts.tsx';
import { useTexts } from './texts.ts';
import { Toolbar } from './tools/Toolbar.tsx';
import { useEntry } from './model/use-entry.ts';

export function EntryScreen(): ReactNode {
  return <Loaded query={useDesk()}>{(desk) => <Workbench desk={desk} />}</Loaded>;
}

/** From top to bottom: the last entry, two T-accounts, the entry line and the batch. */
function Workbench({ desk }: { desk: EntryDesk }): ReactNode {
  const t = useTexts();
  const batchId = useNamedBatch();
  const entry = useEntry(desk, batchId);
  const form = useRef<HTMLFormElement>(null);
  const [showsAll, setShowsAll] = useState(false);
  const drop = useReceiptDrop(undefined, ({ id }) => entry.edit({ receiptId: id }));
  useHandedOver(({ voucher, replaces }) => {
    const receiptId = (replaces && voucher.receipts[0]?.id) || null;
    entry.session.mend({
      key: voucher.id,
      draft: { ...fromVoucher(voucher, desk), receiptId },
      faults: [],
    });
    requestAnimationFrame(() => focusField(form.current, 'account'));
  });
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

/** The batch in the address. Once that is closed, the user's own takes the entries again. */
function useNamedBatch(): string | undefined {
  const named = useSearchParams()[0].get('batch') ?? undefined;
  const { data: open } = useList(batchApi.list, { query: { state: 'open' } });
  return open?.some(({ id }) => id === named) === false ? undefined : named;
}
