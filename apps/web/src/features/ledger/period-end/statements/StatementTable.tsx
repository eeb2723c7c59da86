import { reportApi, type ReportPage } from '@kontor/contracts/platform';
import { useSet } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useApi } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { Outline } from '../Outline.tsx';

interface Row {
  readonly cells: ReportPage['totals'];
  readonly links?: ReportPage['links'][number] | undefined;
}

/** A click or Enter on an item shows its accounts, and their amounts lead to their lines. */
export function StatementTable({ report, page }: { report: string; page: ReportPage }): ReactNode {
  const toggled = useSet<unknown>();
  const query = { ...page.parameters, accounts: 'true' };
  const { data: detailed = page } = useApi(reportApi.run, { params: { key: report }, query });
  const all = rowsOf(detailed);
  const withAccounts = new Set(all.filter(({ cells }) => cells.kind === 'account').map(keyOf));
  const isOpen = (row: Row): boolean =>
    toggled.has(keyOf(row)) !==
    (page.parameters.accounts === 'true' || keyOf(row) === 'unassigned');

  const name: Column<Row> = {
    label: page.columns.find(({ key }) => key === 'name')?.label ?? '',
    width: page.columns.find(({ key }) => key === 'name')?.width,
    value: ({ cells }) => [cells.account, cells.name].filter(Boolean).join(' '),
    render: (row, text) => (
      <Outline
        depth={Number(row.cells.depth ?? 0)}
        open={row.cells.kind === 'item' && withAccounts.has(keyOf(row)) ? isOpen(row) : undefined}
      >
        {[
          String(row.cells.mark ?? '')
            .split(' ')
            .at(-1),
          text,
        ]
          .filter(Boolean)
          .join(' ')}
      </Outline>
    ),
  };
  const amounts = page.columns
    .filter(({ type }) => type === 'money')
    .map(({ key, ...column }): Column<Row> => ({
      ...column,
      value: ({ cells }) => cells[key],
      render: ({ links }, text) => <RecordLink to={links?.[key]}>{text}</RecordLink>,
    }));
  return (
    <DataTable
      label={page.title}
      columns={[name, ...amounts]}
      rows={all.filter((row) => row.cells.kind !== 'account' || isOpen(row))}
      styleOf={(row) => styleOf(row, page.groups.length > 0)}
      onOpen={(row) => toggled.delete(keyOf(row)) || toggled.add(keyOf(row))}
    />
  );
}

function keyOf({ cells }: Row): unknown {
  return cells.key;
}

/** A balance sheet stresses its main items, a statement of results only its subtotals. */
function styleOf(
  { cells: { kind, depth } }: Row,
  hasSides: boolean,
): 'heading' | 'subtotal' | 'muted' | undefined {
  if (kind === 'section') return 'heading';
  if (kind === 'account') return 'muted';
  return kind === 'subtotal' || (hasSides && depth === 0) ? 'subtotal' : undefined;
}

function rowsOf({ rows, links, groups }: ReportPage): Row[] {
  const plain: Row[] = rows.map((cells, index) => ({ cells, links: links[index] }));
  if (groups.length === 0) return plain;
  return groups.flatMap(({ label, rowCount }) => [
    { cells: { kind: 'section', name: label } },
    ...plain.splice(0, rowCount),
  ]);
}
