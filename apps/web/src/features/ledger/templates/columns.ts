import type { Template } from '@kontor/contracts/ledger';
import type { Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function useTemplateColumns(): Column<Template>[] {
  const t = useTexts();
  const w = useWords();
  return [
    { label: t('keyword'), width: 13, value: ({ keyword }) => keyword },
    { label: w('name'), value: ({ name }) => name },
    { label: t('type'), width: 8, value: ({ entry }) => entry.type },
    { label: w('account'), width: 7, value: ({ entry }) => entry.account },
    {
      label: t('contraAccount'),
      width: 13,
      value: ({ entry }) => entry.contraAccount ?? (entry.splits && t('split')),
    },
    { label: w('amount'), type: 'money', value: ({ entry }) => entry.amount },
    { label: t('nextDate'), type: 'date', width: 15, value: ({ nextDate }) => nextDate },
  ];
}
