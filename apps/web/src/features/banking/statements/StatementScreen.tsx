import { statementApi } from '@kontor/contracts/banking';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';
import { Gaps } from './Gaps.tsx';
import { useLineColumns } from './line-columns.tsx';

export function StatementScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const params = { statementId: useParams().statementId };
  const columns = useLineColumns();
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
