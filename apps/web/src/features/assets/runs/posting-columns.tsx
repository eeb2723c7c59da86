import type { DepreciationRun } from '@kontor/contracts/assets';
import { RecordLink } from '#ui/feature';
import type { Column } from '#ui/table';
import { useTexts } from './texts.ts';

type Posting = Omit<DepreciationRun['postings'][number], 'voucherId'>;

/** The asset and its accounts, for the preview and the finished run alike. */
export function usePostingColumns(): Column<Posting>[] {
  const t = useTexts();
  return [
    {
      label: t('number'),
      width: 10,
      value: ({ number }) => number,
      render: ({ assetId: key }, text) => (
        <RecordLink to={{ target: 'asset', key }}>{text}</RecordLink>
      ),
    },
    { label: t('asset'), value: ({ name }) => name },
    { label: t('debit'), width: 8, value: ({ debitAccount }) => debitAccount },
    { label: t('credit'), width: 8, value: ({ creditAccount }) => creditAccount },
  ];
}
