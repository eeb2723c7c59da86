import { bankLineApi, statementApi, type BankLine } from '@kontor/contracts/banking';
import { Anchor, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';
import { Gaps } from './Gaps.tsx';

export function StatementScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const params = { statementId: useParams().statementId };
  const columns = useColumns();
  const removal = useAction(statementApi.remove, () => void navigate(pathTo('bank-statements')));
  return (
    <Loaded query={useApi(statementApi.get, { params })}>
      {(statement) => {
        const { number, date, opening, closing, lines, openCount, bankId } = statement;
        const actions = can('payments:write') && (
          <>
            {lines.every(({ state }) => state !== 'booked') && (
              <ConfirmButton
                variant="default"
                question={t('deleteQuestion')}
                onConfirm={() => removal.mutate({ params })}
              >
                {w('delete')}
              </ConfirmButton>
            )}
            {openCount > 0 && (
              <Button component={Link} to={pathTo(`bank-lines?bank=${bankId}`)}>
                {t('matching')}
              </Button>
            )}
          </>
        );
        return (
          <Page
            title={t('statement', { number: number ?? '', date: format.date(date) })}
            actions={actions}
          >
            <Facts
              facts={[
                [t('opening'), opening && format.money(opening)],
                [t('closing'), closing && format.money(closing)],
                [t('open'), openCount],
              ]}
            />
            <div>
              <Gaps statement={statement} />
            </div>
            <DataTable label={t('lines')} columns={columns} rows={lines} />
          </Page>
        );
      }}
    </Loaded>
  );
}

function useColumns(): Column<BankLine>[] {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const undoing = useAction(bankLineApi.undo);
  const STATES = { open: t('open'), booked: t('voucher'), entered: t('entered') };
  return [
    { label: w('date'), type: 'date', value: ({ bookingDate }) => bookingDate },
    { label: w('name'), value: ({ name, isSalary }) => (isSalary ? t('salaries') : name) },
    { label: w('text'), width: 32, value: ({ text }) => text },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
    {
      label: t('state'),
      width: 14,
      render: ({ state, voucherIds: [key] }) => (
        <RecordLink to={key ? { target: 'voucher', key } : null}>{STATES[state]}</RecordLink>
      ),
    },
    {
      label: '',
      width: 13,
      render: ({ id, state }) =>
        state !== 'open' &&
        can('payments:write') && (
          <Anchor component="button" onClick={() => undoing.mutate({ params: { lineId: id } })}>
            {t('undo')}
          </Anchor>
        ),
    },
  ];
}
