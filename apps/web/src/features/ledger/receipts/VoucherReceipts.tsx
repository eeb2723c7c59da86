import type { VoucherDetail } from '@kontor/contracts/ledger';
import { Pagination, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { ReceiptView } from './ReceiptView.tsx';

export function VoucherReceipts({
  voucher: { receipts, journalNumber },
}: {
  voucher: VoucherDetail;
}): ReactNode {
  const { can } = useCompany();
  const [page, setPage] = useState(1);
  const receipt = receipts[page - 1] ?? receipts[0];
  if (!receipt) return null;
  return (
    <Stack w="38%" flex="none" gap="xs">
      <ReceiptView receipt={receipt} removable={journalNumber === null && can('ledger:write')}>
        <Pagination
          size="xs"
          flex="none"
          total={receipts.length}
          value={page}
          onChange={setPage}
          withControls={false}
          hideWithOnePage
        />
      </ReceiptView>
    </Stack>
  );
}
