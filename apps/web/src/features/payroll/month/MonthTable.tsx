import { EMPLOYEE_GROUP_LABELS, type MonthRow } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { Anchor, Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCompany } from '#ui/company';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { selectionColumn, type RowSelection } from '../selection.tsx';
import { useTexts } from './texts.ts';

interface Props {
  rows: readonly MonthRow[];
  selection: RowSelection;
  onEnter: (row: MonthRow) => void;
}

const COLOURS = { open: 'gray', excluded: 'gray', changed: 'yellow', settled: undefined };

/** A row opens its payslip or, until it has one, its entry. */
export function MonthTable({ rows, selection, onEnter }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();

  const amount = (
    label: string,
    key: 'gross' | 'svEmployee' | 'wageTax' | 'payout',
  ): Column<MonthRow> => ({
    label,
    type: 'money',
    width: 11,
    value: ({ settlement }) => settlement?.[key],
    total: Money.sum(rows.map(({ settlement }) => Money.of(settlement?.[key] ?? 0))),
  });
  const columns: Column<MonthRow>[] = [
    { ...selectionColumn<MonthRow>(selection, (row) => [row.employmentId, row.name]), total: '' },
    { label: t('number'), width: 5, value: ({ number }) => number },
    { label: w('name'), total: w('total'), value: ({ name }) => name },
    {
      label: t('group'),
      width: 24,
      value: ({ group }) => format.word(EMPLOYEE_GROUP_LABELS[group]),
    },
    {
      label: t('state'),
      width: 24,
      value: ({ state }) => t(state),
      render: (row) => <State row={row} />,
    },
    amount(t('gross'), 'gross'),
    amount(t('sv'), 'svEmployee'),
    amount(t('wageTax'), 'wageTax'),
    amount(t('payout'), 'payout'),
    {
      label: '',
      width: 9,
      render: (row) => (
        <Anchor component="button" type="button" inherit onClick={() => onEnter(row)}>
          {t('enter')}
        </Anchor>
      ),
    },
  ];

  function open(row: MonthRow): void {
    if (row.settlement) void navigate(pathTo(`payroll/settlements/${row.settlement.id}`));
    else onEnter(row);
  }
  return (
    <DataTable
      label={t('employees')}
      columns={columns}
      rows={rows}
      empty={t('empty')}
      sortable
      onOpen={open}
    />
  );
}

function State({ row: { state, settlement, paid } }: { row: MonthRow }): ReactNode {
  const t = useTexts();
  const notices = settlement?.notices ?? [];
  return (
    <>
      <Badge color={COLOURS[state]}>{t(state)}</Badge>{' '}
      {Money.of(paid).isPositive() && <Badge color="gray">{t('paid')}</Badge>}{' '}
      {notices.length > 0 && (
        <Badge color="yellow" title={notices.join(' ')}>
          {t('check')}
        </Badge>
      )}
    </>
  );
}
