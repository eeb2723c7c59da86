import type { DepreciationPreview } from '@kontor/contracts/assets';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { usePostingColumns } from './posting-columns.tsx';
import { useTexts } from './texts.ts';

export function RunPreview({ preview }: { preview: DepreciationPreview }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { month, postings, obstacles, unfinishedYear, total } = preview;
  const columns: Column<DepreciationPreview['postings'][number]>[] = [
    ...usePostingColumns(),
    {
      label: t('due'),
      type: 'money',
      value: ({ due }) => due,
      render: ({ explanation }) => <ExplainedAmount explanation={explanation} />,
    },
    { label: t('posted'), type: 'money', value: ({ posted }) => posted },
    { label: t('toPost'), type: 'money', value: ({ amount }) => amount, total },
  ];
  return (
    <>
      {obstacles.length > 0 && (
        <Alert color="red" flex="none">
          {obstacles.map(({ detail }, index) => (
            <div key={index}>{detail}</div>
          ))}
        </Alert>
      )}
      {unfinishedYear && (
        <Alert flex="none">
          {t('unfinishedYear', {
            amount: format.money(unfinishedYear.amount),
            month: format.month(unfinishedYear.month),
          })}
        </Alert>
      )}
      {(postings.length > 0 || obstacles.length === 0) && (
        <DataTable
          label={t('preview')}
          columns={columns}
          rows={postings}
          empty={t('nothingDue', { month: format.month(month) })}
        />
      )}
    </>
  );
}
