import { receiptApi, type Receipt } from '@kontor/contracts/ledger';
import { useMutation } from '@tanstack/react-query';
import type { DragEvent } from 'react';
import { call, refresh, showRefusal } from '#ui/api';
import { useCompany } from '#ui/company';

export const RECEIPT_TYPES = 'application/pdf,image/jpeg,image/png,image/webp';

interface ReceiptDrop {
  readonly upload: (files: File[]) => void;
  /** Spread into the element on which files may be dropped. */
  readonly target: Record<'onDragOver' | 'onDrop', (event: DragEvent) => void>;
}

/** Stores files with a voucher or, with none, in the inbox. `onStored` gets the first of them. */
export function useReceiptDrop(
  voucherId: string | undefined,
  onStored?: (receipt: Receipt) => void,
): ReceiptDrop {
  const companyId = useCompany().company.id;
  const { mutate: upload } = useMutation({
    async mutationFn(files: File[]) {
      const stored: Receipt[] = [];
      for (const file of files) {
        stored.push(
          await call(receiptApi.upload, {
            params: { companyId },
            query: { name: file.name, voucherId },
            body: file,
          }),
        );
      }
      return stored[0];
    },
    onSuccess: (first) => first && onStored?.(first),
    onError: showRefusal,
    onSettled: () => refresh(),
  });

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');
  return {
    upload,
    target: {
      onDragOver: (event) => carriesFiles(event) && event.preventDefault(),
      onDrop(event) {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        upload([...event.dataTransfer.files]);
      },
    },
  };
}
