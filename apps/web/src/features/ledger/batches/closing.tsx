import { batchApi, type Batch } from '@kontor/contracts/ledger';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { JobProgress, useJob } from '#ui/jobs';
import { ConfirmButton } from '#ui/page';
import { useTexts } from './texts.ts';

/** The button that closes a batch, and its progress, to be placed apart. */
export function useClosing(
  batch: Batch | undefined,
  busy = false,
): { button: ReactNode; progress: ReactNode } {
  const t = useTexts();
  const job = useJob(batchApi.close, ({ firstJournalNumber: first, lastJournalNumber: last }) =>
    showDone(t('closedAs', { first, last })),
  );
  const button = batch && !batch.closedAt && batch.voucherCount > 0 && (
    <ConfirmButton
      disabled={busy || job.running}
      question={t('closeQuestion', { count: batch.voucherCount })}
      onConfirm={() => job.start({ params: { batchId: batch.id } })}
    >
      {t('close')}
    </ConfirmButton>
  );
  return { button, progress: <JobProgress job={job} label={t('closing')} /> };
}
