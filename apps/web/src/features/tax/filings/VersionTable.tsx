import type { Filing } from '@kontor/contracts/tax';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { FileButton } from '#ui/files';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useFilingTexts } from './texts.ts';

export function VersionTable({ filings }: { filings: readonly Filing[] }): ReactNode {
  const t = useFilingTexts();
  const w = useWords();
  const format = useFormat();
  const posting: Column<Filing> = {
    label: t('posting'),
    width: 9,
    render: ({ voucherId }) =>
      voucherId && (
        <RecordLink to={{ target: 'voucher', key: voucherId }}>{t('voucher')}</RecordLink>
      ),
  };
  const columns: Column<Filing>[] = [
    {
      label: t('version'),
      width: 15,
      value: ({ sequence }) =>
        sequence === 1 ? t('first') : t('correction', { number: sequence - 1 }),
    },
    { label: t('filedAt'), width: 18, value: ({ filedAt }) => format.moment(filedAt) },
    { label: t('filedBy'), width: 20, value: ({ filedBy }) => filedBy },
    ...(filings.some(({ voucherId }) => voucherId) ? [posting] : []),
    {
      label: t('files'),
      width: 70,
      render: ({ files }) =>
        files.map(({ id, name }) => (
          <FileButton key={id} fileId={id} variant="subtle" size="compact-xs">
            {name}
          </FileButton>
        )),
    },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
  ];
  return (
    <DataTable label={t('versions')} columns={columns} rows={filings} empty={t('noVersions')} />
  );
}
