import {
  FILING_LABELS,
  salesListApi,
  type SalesList,
  type SalesListLine,
} from '@kontor/contracts/tax';
import { SUPPLY_LABELS } from '@kontor/domain/tax/returns';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, ExportMenu, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { isFileable, LatestFiles, PeriodSummary } from '../filings/PeriodSummary.tsx';
import { PeriodTabs } from '../filings/PeriodTabs.tsx';
import { useFilingTexts } from '../filings/texts.ts';
import { VersionTable } from '../filings/VersionTable.tsx';

const useTexts = defineTexts('sales-list', {
  sales: ['Meldezeilen', 'Lines'],
  vatId: ['UID-Nummer', 'VAT ID'],
  missing: ['fehlt', 'missing'],
  customer: ['Kunde', 'Customer'],
  kind: ['Art', 'Kind'],
  euros: ['Volle Euro', 'Whole euros'],
  empty: [
    'In diesem Zeitraum gibt es keine Umsätze mit Unternehmern in anderen EU-Staaten.',
    'This period has no sales to businesses in other EU states.',
  ],
  file: ['Meldung erstellen', 'File the list'],
  question: [
    'Kontor hält die Meldezeilen fest und erstellt die Datei. Danach lässt sich die Meldung nur noch berichtigen.',
    'Kontor records the lines and makes the file. After that, the list can only be corrected.',
  ],
  uploadDE: [
    'Importieren Sie die CSV-Datei in das Formular von Mein ELSTER.',
    'Import the CSV file into the form of Mein ELSTER.',
  ],
});

export function SalesListScreen(): ReactNode {
  const { period = '' } = useParams();
  const list = useApi(salesListApi.get, { params: { period } });
  return <Loaded query={list}>{(loaded) => <SalesListPage list={loaded} />}</Loaded>;
}

function SalesListPage({ list }: { list: SalesList }): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();
  const format = useFormat();
  const { company, can } = useCompany();
  const file = useAction(salesListApi.file);
  const { period, name, from, to, state, amount, obstacles, filings } = list;
  const actions = (
    <>
      <ExportMenu report="eu-sales" parameters={{ from, to }} />
      <LatestFiles detail={list} />
      {isFileable(list) && can('ledger:write') && (
        <ConfirmButton
          question={t('question')}
          disabled={obstacles.length > 0}
          loading={file.isPending}
          onConfirm={() => file.mutate({ params: { period } })}
        >
          {filings.length > 0 ? f('correct') : t('file')}
        </ConfirmButton>
      )}
    </>
  );
  return (
    <Page
      title={`${format.word(FILING_LABELS['sales-list'])} ${name}`}
      hint={state === 'filed' && (company.country === 'AT' ? f('uploadAT') : t('uploadDE'))}
      actions={actions}
    >
      <PeriodSummary detail={list} amount={[f('sales-list'), format.money(amount)]} />
      <PeriodTabs
        tabs={[
          [t('sales'), <SalesTable key="sales" list={list} />],
          [f('versions'), <VersionTable key="versions" filings={filings} />],
        ]}
      />
    </Page>
  );
}

function SalesTable({ list: { sales, state, amount } }: { list: SalesList }): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();
  const w = useWords();
  const format = useFormat();
  const filed: Column<SalesListLine> = {
    label: f('filed'),
    type: 'number',
    width: 13,
    value: ({ euros, filedEuros }) => (filedEuros === euros ? null : filedEuros),
  };
  const columns: Column<SalesListLine>[] = [
    { label: t('vatId'), width: 18, value: ({ vatId }) => vatId ?? t('missing') },
    { label: t('customer'), value: ({ customers }) => customers },
    { label: t('kind'), width: 19, value: ({ kind }) => format.word(SUPPLY_LABELS[kind]) },
    {
      label: w('amount'),
      type: 'money',
      value: (sale) => sale.amount,
      render: ({ lines }, text) => <RecordLink to={lines}>{text}</RecordLink>,
    },
    ...(state === 'changed' ? [filed] : []),
    { label: t('euros'), type: 'number', width: 13, value: ({ euros }) => euros, total: amount },
  ];
  return (
    <DataTable label={t('sales')} columns={columns} rows={sales} empty={t('empty')} sortable />
  );
}
