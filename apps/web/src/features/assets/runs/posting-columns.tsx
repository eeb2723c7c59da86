import { PURPOSE_LABELS, type DepreciationRun } from '@kontor/contracts/assets';
import { RecordLink } from '#ui/feature';
import type { Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

type Posting = Omit<DepreciationRun['postings'][number], 'voucherId' | 'costCentre' | 'reverses'>;

/** The asset and its accounts, for the preview and the finished run alike. */
export function usePostingColumns(): Column<Posting>[] {
  const t = useTexts();
  const format = useFormat();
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
    { label: t('kind'), width: 20, value: ({ purpose }) => format.word(PURPOSE_LABELS[purpose]) },
    { label: t('debit'), width: 8, value: ({ debitAccount }) => debitAccount },
    { label: t('credit'), width: 8, value: ({ creditAccount }) => creditAccount },
  ];
}
