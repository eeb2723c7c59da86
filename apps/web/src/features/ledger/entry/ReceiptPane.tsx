import { receiptApi } from '@kontor/contracts/ledger';
import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { ReceiptView } from '../receipts/ReceiptView.tsx';
import { useTexts } from './texts.ts';
import type { EntryModel } from './model/use-entry.ts';

/** The receipt that will go with the voucher being typed. */
export function ReceiptPane({ entry: { draft, edit } }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const receipt = useList(receiptApi.list).data?.find(({ id }) => id === draft.receiptId);
  if (!receipt) return null;
  return (
    <Stack w="38%" flex="none" gap="xs">
      <ReceiptView receipt={receipt} removable onRemoved={() => edit({ receiptId: null })}>
        <Button
          variant="subtle"
          size="compact-xs"
          flex="none"
          onClick={() => edit({ receiptId: null })}
        >
          {t('detach')}
        </Button>
      </ReceiptView>
    </Stack>
  );
}
