import { voucherApi, type Voucher } from '@kontor/contracts/ledger';
import { Button, Group, Modal, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { call, refresh } from '#ui/api';
import { useCompany } from '#ui/company';
import { RefusalAlert } from '#ui/page';
import { useWords } from '#ui/texts';
import { useHandOver } from '../entry/handover.ts';
import { useTexts } from './texts.ts';

interface Props {
  voucher: Voucher;
  onClose: () => void;
  /** The voucher is gone, and is not being entered anew. */
  onDiscarded?: () => void;
}

/** Accounts and amounts are changed by discarding the voucher into the entry line. */
export function DiscardDialog({ voucher: { id, number }, onClose, onDiscarded }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const handOver = useHandOver();
  const params = { companyId: useCompany().company.id, voucherId: id };
  const discarding = useMutation({
    async mutationFn({ retype }: { retype: boolean }) {
      const voucher = retype && (await call(voucherApi.get, { params }));
      await call(voucherApi.discard, { params });
      return voucher;
    },
    onSuccess(voucher) {
      onClose();
      if (voucher) handOver({ voucher, replaces: true });
      else onDiscarded?.();
      void refresh();
    },
  });

  return (
    <Modal
      opened
      onClose={onClose}
      title={t('discardOne', { number })}
      withCloseButton={false}
      size={480}
    >
      <Text mb="xs">{t('discardQuestion', { number })}</Text>
      <RefusalAlert error={discarding.error} />
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={onClose}>
          {w('cancel')}
        </Button>
        <Button
          variant="default"
          disabled={discarding.isPending}
          onClick={() => discarding.mutate({ retype: true })}
        >
          {t('retype')}
        </Button>
        <Button
          color="red"
          data-autofocus
          loading={discarding.isPending}
          onClick={() => discarding.mutate({ retype: false })}
        >
          {t('discard')}
        </Button>
      </Group>
    </Modal>
  );
}
