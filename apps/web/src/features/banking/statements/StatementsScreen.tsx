import { SOURCE_LABELS, statementApi } from '@kontor/contracts/banking';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { BankChoice, ImportButton, useBanks } from '../BankChoice.tsx';
import { useTexts } from '../texts.ts';
import { Gaps } from './Gaps.tsx';

export function StatementsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const banks = useBanks();
  const query = { bankId: banks.chosen?.bankId };
  const { data = [] } = useList(statementApi.list, { query }, { enabled: Boolean(banks.chosen) });
  return (
    <Page title={t('statements')} actions={<ImportButton />}>
      <BankChoice {...banks} />
      <DataTable
        label={t('statements')}
        rows={data.toSorted((a, b) => b.date.localeCompare(a.date))}
        empty={t('noStatements')}
        onOpen={({ id }) => void navigate(pathTo(`bank-statements/${id}`))}
        columns={[
          { label: w('date'), type: 'date', value: ({ date }) => date },
          { label: t('number'), width: 10, value: ({ number }) => number },
          {
            label: t('source'),
            width: 10,
            value: ({ source }) => format.word(SOURCE_LABELS[source]),
          },
          { label: t('opening'), type: 'money', value: ({ opening }) => opening },
          { label: t('closing'), type: 'money', value: ({ closing }) => closing },
          { label: t('lines'), type: 'integer', width: 9, value: ({ lineCount }) => lineCount },
          { label: t('open'), type: 'integer', value: ({ openCount }) => openCount || null },
          { label: t('gaps'), render: (statement) => <Gaps statement={statement} /> },
        ]}
      />
    </Page>
  );
}
