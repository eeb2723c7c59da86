import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import type { Link } from '@kontor/contracts/endpoint';
import { REBOOKING_CASE_LABELS, type RebookingRow } from '@kontor/contracts/ledger';
import { Money } from '@kontor/domain/money';
import { Text } from '@mantine/core';
import { useSet } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { Outline } from '../Outline.tsx';
import { useTexts } from './texts.ts';

/** A service month with all its rows, or one of them. */
interface Line {
  readonly serviceMonth: string;
  readonly rows: readonly RebookingRow[];
  readonly detail?: RebookingRow;
}

export function PreviewTable({ rows }: { rows: readonly RebookingRow[] }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const opened = useSet<string>();
  const lines = [...Map.groupBy(rows, (row) => row.serviceMonth)].flatMap(
    ([serviceMonth, own]): Line[] => [
      { serviceMonth, rows: own },
      ...(opened.has(serviceMonth) ? own : []).map((detail) => ({
        serviceMonth,
        rows: [detail],
        detail,
      })),
    ],
  );
  const amountColumn = (side: 'debit' | 'credit'): Column<Line> => ({
    label: t(side),
    type: 'money',
    value: (line) => sumOf(line.rows, side),
    total: sumOf(rows, side),
  });
  const columns: Column<Line>[] = [
    {
      label: t('month'),
      width: 34,
      value: ({ serviceMonth, detail }) =>
        detail
          ? t('postedIn', { month: format.month(detail.postingMonth) })
          : format.month(serviceMonth),
      render: (line, text) => (
        <Outline
          depth={line.detail ? 1 : 0}
          open={line.detail ? undefined : opened.has(line.serviceMonth)}
        >
          <Warning when={!line.detail && line.rows.some(isFinalised)}>{text}</Warning>
        </Outline>
      ),
    },
    {
      label: w('account'),
      width: 30,
      value: ({ detail }) => detail && `${detail.account} ${detail.name}`,
      render: ({ detail }, text) => <RecordLink to={detail && linkTo(detail)}>{text}</RecordLink>,
    },
    ...(['costCentre', 'costObject'] as const).map((kind) => ({
      label: format.word(DIMENSION_LABELS[kind]),
      width: 12,
      value: ({ detail }: Line) => detail?.[kind],
    })),
    {
      label: t('case'),
      width: 28,
      value: (line) => {
        const cases = line.rows.map((row) => format.word(REBOOKING_CASE_LABELS[row.case]));
        return [...new Set(cases), ...(line.rows.some(fails) ? [t('failing')] : [])].join(' · ');
      },
      render: (line, text) => (
        <Warning when={line.rows.some((row) => isFinalised(row) || fails(row))}>{text}</Warning>
      ),
    },
    amountColumn('debit'),
    amountColumn('credit'),
  ];
  return (
    <DataTable
      label={t('preview')}
      columns={columns}
      rows={lines}
      empty={t('nothing')}
      styleOf={({ detail }) => (detail ? undefined : 'subtotal')}
      onOpen={({ serviceMonth, detail }) =>
        detail ?? (opened.delete(serviceMonth) || opened.add(serviceMonth))
      }
    />
  );
}

function Warning({ when, children }: { when: boolean; children: string }): ReactNode {
  return (
    <Text span inherit c={when ? 'var(--mantine-color-error)' : undefined}>
      {children}
    </Text>
  );
}

function isFinalised(row: RebookingRow): boolean {
  return row.case === 'finalisedYear';
}

function fails({ problem }: RebookingRow): boolean {
  return problem !== null;
}

function sumOf(rows: readonly RebookingRow[], side: 'debit' | 'credit'): Money {
  return Money.sum(rows.map((row) => Money.of(row[side])));
}

function linkTo({ account, serviceMonth: month }: RebookingRow): Link {
  const parameters = { account, from: month, to: month, basis: 'service' };
  return { target: 'report', key: 'result-journal', parameters };
}
