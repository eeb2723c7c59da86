import { FILE_KINDS, fileApi, type FileKind, type StoredFile } from '@kontor/contracts/platform';
import { useState, type ReactNode } from 'react';
import { usePages } from '#ui/api';
import { FileButton } from '#ui/files';
import { ChoiceInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat } from '#ui/texts';
import { OutboxDownload } from '../../payroll/filings/OutboxDownload.tsx';

const OF_OUTBOX: readonly FileKind[] = ['elda', 'municipal-tax'];
const IN_ROW = { variant: 'subtle', size: 'compact-xs' };

const useTexts = defineTexts('files', {
  title: ['Dateien', 'Files'],
  hint: [
    'Was Kontor für Bank und Behörden erzeugt hat, Byte für Byte aufbewahrt.',
    'What Kontor has made for bank and authorities, kept byte for byte.',
  ],
  empty: [
    'Noch keine Dateien. Sie entstehen bei Zahlläufen und beim Abschluss eines Lohnmonats.',
    'No files yet. Payment runs and the payroll month make them.',
  ],
  made: ['Erzeugt', 'Made'],
  kind: ['Art', 'Kind'],
  all: ['Alle Arten', 'All kinds'],
  content: ['Inhalt', 'Content'],
  file: ['Datei', 'File'],
  'sepa-transfer': ['SEPA-Überweisung', 'SEPA transfer'],
  'sepa-debit': ['SEPA-Lastschrift', 'SEPA direct debit'],
  datev: ['DATEV', 'DATEV'],
  bmd: ['BMD', 'BMD'],
  audit: ['Betriebsprüfung', 'Tax audit'],
  'municipal-tax': ['Kommunalsteuer', 'Municipal tax'],
  elda: ['ELDA', 'ELDA'],
  'vat-return': ['Umsatzsteuer', 'VAT return'],
});

export function FilesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [kind, setKind] = useState<FileKind>();
  const files = usePages(fileApi.list, { query: { kind } });
  const columns: Column<StoredFile>[] = [
    { label: t('made'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('kind'), width: 18, value: (file) => t(file.kind) },
    { label: t('content'), width: 40, value: ({ description }) => description },
    {
      label: t('file'),
      width: 44,
      render: (file) =>
        OF_OUTBOX.includes(file.kind) ? (
          <OutboxDownload file={file} {...IN_ROW} />
        ) : (
          <FileButton fileId={file.id} {...IN_ROW}>
            {file.name}
          </FileButton>
        ),
    },
  ];
  const filter = (
    <ChoiceInput
      aria-label={t('kind')}
      choices={{ '': t('all'), ...Object.fromEntries(FILE_KINDS.map((one) => [one, t(one)])) }}
      value={kind ?? ''}
      onChange={({ currentTarget }) =>
        setKind(FILE_KINDS.find((one) => one === currentTarget.value))
      }
    />
  );
  return (
    <Page title={t('title')} hint={t('hint')} actions={filter}>
      <Loaded query={files}>
        {({ pages }) => (
          <DataTable
            label={t('title')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            empty={kind ? undefined : t('empty')}
            onEndReached={files.loadMore}
          />
        )}
      </Loaded>
    </Page>
  );
}
