import type { ReportPage } from '@kontor/contracts/platform';
import { useMemo, type ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useTexts } from './texts.ts';

interface Row {
  readonly cells: ReportPage['totals'];
  readonly links?: ReportPage['links'][number] | undefined;
  readonly style?: 'heading' | 'sum';
}

interface Props {
  pages: readonly ReportPage[];
  onEndReached: () => void;
}

const MANY_AMOUNTS = 7;
/** Of an average letter, in digits. */
const LETTER_WIDTH = 0.88;

export function ReportTable({ pages, onEndReached }: Props): ReactNode {
  const t = useTexts();
  const rows = useMemo(() => pages.flatMap(rowsOf), [pages]);
  const [first] = pages;
  if (!first) return null;

  const columns = fitted(first, rows).map(({ key, ...column }): Column<Row> => ({
    ...column,
    value: ({ cells }) => cells[key],
    render: ({ links }, text) => text && <RecordLink to={links?.[key]}>{text}</RecordLink>,
    total: first.totals[key],
  }));
  return (
    <DataTable
      wide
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

function rowsOf({ columns, rows, links, groups }: ReportPage): Row[] {
  const plain: Row[] = rows.map((cells, index) => ({ cells, links: links[index] }));
  if (groups.length === 0) return plain;

  const firstKey = columns[0]?.key ?? '';
  return groups.flatMap(({ label, rowCount, totals }): Row[] => [
    { style: 'heading', cells: { [firstKey]: label } },
    ...plain.splice(0, rowCount),
    ...(rowCount > 1 && Object.keys(totals).length > 0
      ? [{ style: 'sum', cells: totals } as const]
      : []),
  ]);
}

/** Where a report has many amounts, each of their columns takes only what its figures need. */
function fitted({ columns, totals }: ReportPage, rows: readonly Row[]): ReportPage['columns'] {
  if (columns.filter(({ type }) => type === 'money').length < MANY_AMOUNTS) return columns;
  return columns.map((column) => {
    const { key, type, label } = column;
    if (type !== 'money') return column;
    const lengthOf = (cells: Row['cells']): number => String(cells[key] ?? '').length;
    const digits = rows.reduce(
      (most, { cells }) => Math.max(most, lengthOf(cells)),
      lengthOf(totals),
    );
    // A heading breaks between its words.
    const letters = Math.max(...label.split(' ').map(({ length }) => length));
    return {
      ...column,
      width: Math.max(digits + (digits > 9 ? 1 : 0.5), letters * LETTER_WIDTH + 1),
    };
  });
}
