import { Text } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useWords } from '#ui/texts';
import { BodyRow, type RowBehaviour } from './BodyRow.tsx';
import { compareBy, gridTemplate, leastEms, type Column } from './columns.ts';
import classes from './DataTable.module.css';
import { useFittedColumns } from './fitting.ts';
import { Foot, Head, type Order } from './HeadAndFoot.tsx';

interface Props<Row> extends RowBehaviour<Row> {
  /** Names the table for screen readers and tests. */
  label: string;
  rows: readonly Row[];
  /** Shown in place of rows; says what to do first. */
  empty?: ReactNode;
  sortable?: boolean;
  onEndReached?: () => void;
  /** Without it, the table takes the room that its page has left. */
  maxHeight?: number;
  /** It may have more columns than the window has room for. */
  wide?: boolean;
}

const ROW_HEIGHT = 28;
/** The characters that a wide table keeps for a text. */
const WIDE_TEXT = 16;

/** Draws only the rows in view. The arrow keys move between rows. */
export function DataTable<Row>(props: Props<Row>): ReactNode {
  const { label, columns, empty, wide, onEndReached } = props;
  const w = useWords();
  const frame = useRef<HTMLDivElement>(null);
  const [order, setOrder] = useState<Order>();
  const rows = sorted(props.rows, columns, order);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 25,
  });
  const shown = virtualizer.getVirtualItems();
  const first = shown[0]?.index ?? 0;
  const showsEnd = shown.at(-1)?.index === rows.length - 1;
  useEffect(() => {
    if (showsEnd) onEndReached?.();
  }, [showsEnd, onEndReached]);
  useFittedColumns(frame, rows, shown[0]?.index, virtualizer.isScrolling);

  return (
    <div
      ref={frame}
      className={wide ? `${classes.frame} ${classes.wide}` : classes.frame}
      style={{
        minHeight: (rows.length === 1 ? 2 : 3) * ROW_HEIGHT + 2,
        maxHeight: props.maxHeight,
        scrollPaddingBlock: ROW_HEIGHT,
      }}
      tabIndex={props.onOpen && rows.length > 0 ? -1 : 0}
    >
      <div
        role="table"
        aria-label={label}
        aria-rowcount={rows.length + 1}
        className={classes.table}
        style={Object({
          '--columns': gridTemplate(columns, wide ? WIDE_TEXT : undefined),
          '--ems': leastEms(columns, WIDE_TEXT),
        })}
      >
        <Head columns={columns} order={order} onOrder={props.sortable ? setOrder : undefined} />
        <div
          role="rowgroup"
          style={{ height: rows.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}
        >
          {rows.slice(first, first + shown.length).map((row, offset) => (
            <BodyRow
              key={first + offset}
              table={props}
              row={row}
              index={first + offset}
              isFirst={offset === 0}
            />
          ))}
        </div>
        {rows.length > 0 && columns.some(({ total }) => total != null) && (
          <Foot columns={columns} />
        )}
      </div>
      {rows.length === 0 && (
        <Text c="dimmed" ta="center" p="md">
          {empty ?? w('nothingFound')}
        </Text>
      )}
    </div>
  );
}

function sorted<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  order: Order | undefined,
): readonly Row[] {
  const column = order && columns[order.index];
  if (!column) return rows;
  const ascending = rows.toSorted(compareBy(column));
  return order.descending ? ascending.reverse() : ascending;
}
