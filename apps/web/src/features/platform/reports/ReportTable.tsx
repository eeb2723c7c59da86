import type { ReportPage } from '@kontor/contracts/platform';
import { useMemo, type ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Row {
  readonly cells: ReportPage['totals'];
  readonly links?: ReportPage['links'][number] | undefined;
  readonly style?: 'heading' | 'subtotal';
}

interface Props {
  pages: readonly ReportPage[];
  onEndReached: () => void;
}

export function ReportTable({ pages, onEndReached }: Props): ReactNode {
  const t = useTexts();
  const totalLabel = useWords()('total');
  const rows = useMemo(
    () => pages.flatMap((page) => rowsOf(page, totalLabel)),
    [pages, totalLabel],
  );
  const [first] = pages;
  if (!first) return null;

  const columns = first.columns.map(({ key, ...column }): Column<Row> => ({
    ...column,
    value: ({ cells }) => cells[key],
    render: ({ links }, text) => text && <RecordLink to={links?.[key]}>{text}</RecordLink>,
    total: first.totals[key],
  }));
  return (
    <DataTable
      label={first.title}
      columns={columns}
      rows={rows}
      empty={t('empty')}
      styleOf={({ style }) => style}
      sortable={pages.length === 1 && first.nextCursor === null && first.groups.length === 0}
      onEndReached={onEndReached}
    />
  );
}

function rowsOf({ columns, rows, links, groups }: ReportPage, totalLabel: string): Row[] {
  const plain: Row[] = rows.map((cells, index) => ({ cells, links: links[index] }));
  if (groups.length === 0) return plain;

  const firstKey = columns[0]?.key ?? '';
  const labelKey = columns.find(({ type }) => type === 'text')?.key ?? '';
  return groups.flatMap(({ label, rowCount, totals }): Row[] => [
    { style: 'heading', cells: { [firstKey]: label } },
    ...plain.splice(0, rowCount),
    ...(rowCount > 1 && Object.keys(totals).length > 0
      ? [{ style: 'subtotal', cells: { [labelKey]: totalLabel, ...totals } } as const]
      : []),
  ]);
}
