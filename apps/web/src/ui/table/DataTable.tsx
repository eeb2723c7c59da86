import { Text, UnstyledButton } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { compareBy, formatCell, gridTemplate, isNumeric, type Column } from './columns.ts';
import classes from './DataTable.module.css';

interface Props<Row> {
  /** Names the table for screen readers and tests. */
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Shown in place of rows; says what to do first. */
  empty?: ReactNode;
  sortable?: boolean;
  /** A click or Enter on a row. */
  onOpen?: ((row: Row) => void) | undefined;
  /** A row has got the focus. With this, a click only selects. */
  onSelect?: (row: Row, index: number) => void;
  selected?: Row | undefined;
  /** Any other key on a row. */
  onRowKey?: (row: Row, event: KeyboardEvent) => void;
  /** A heading shows only its first cell, across the row. */
  styleOf?: (row: Row) => 'heading' | 'subtotal' | 'muted' | undefined;
  onEndReached?: () => void;
  /** Without it, the table takes the room that its page has left. */
  maxHeight?: number;
}

interface Order {
  index: number;
  descending: boolean;
}

const ROW_HEIGHT = 28;

/** Draws only the rows in view. The arrow keys move between rows. */
export function DataTable<Row>(props: Props<Row>): ReactNode {
  const { label, columns, empty, onEndReached } = props;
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

  return (
    <div
      ref={frame}
      className={classes.frame}
      style={{ maxHeight: props.maxHeight, scrollPaddingBlock: ROW_HEIGHT }}
      tabIndex={props.onOpen && rows.length > 0 ? -1 : 0}
    >
      <div
        role="table"
        aria-label={label}
        aria-rowcount={rows.length + 1}
        className={classes.table}
        style={Object({ '--columns': gridTemplate(columns) })}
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

interface HeadProps<Row> {
  columns: readonly Column<Row>[];
  order: Order | undefined;
  onOrder: ((order: Order) => void) | undefined;
}

function Head<Row>({ columns, order, onOrder }: HeadProps<Row>): ReactNode {
  return (
    <div role="rowgroup" className={classes.head}>
      <div role="row" aria-rowindex={1} className={classes.row}>
        {columns.map((column, index) => {
          const own = order?.index === index ? order : undefined;
          return (
            <div
              key={index}
              role={column.label ? 'columnheader' : 'cell'}
              aria-sort={own && (own.descending ? 'descending' : 'ascending')}
              className={classes.cell}
              data-numeric={isNumeric(column) || undefined}
            >
              {onOrder && column.value && column.label ? (
                <UnstyledButton
                  fz="inherit"
                  fw="inherit"
                  onClick={() => onOrder({ index, descending: own?.descending === false })}
                >
                  {column.label}
                  {own && (own.descending ? ' ↓' : ' ↑')}
                </UnstyledButton>
              ) : (
                column.label
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}

interface RowProps<Row> {
  table: Props<Row>;
  row: Row;
  index: number;
  isFirst: boolean;
}

function BodyRow<Row>({ table, row, index, isFirst }: RowProps<Row>): ReactNode {
  const { columns, onOpen, onRowKey, onSelect } = table;
  const format = useFormat();
  const style = table.styleOf?.(row);
  const isHeading = style === 'heading';

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.target !== event.currentTarget) return;
    const { nextElementSibling, previousElementSibling } = event.currentTarget;
    const neighbour = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key];
    if (neighbour instanceof HTMLElement) neighbour.focus();
    else if (event.key === 'Enter') onOpen?.(row);
    else return onRowKey?.(row, event);
    event.preventDefault();
  }

  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={classes.row}
      data-style={style}
      data-opens={onOpen && true}
      tabIndex={onOpen && (isFirst ? 0 : -1)}
      data-selected={row === table.selected || undefined}
      onFocus={() => onSelect?.(row, index)}
      onKeyDown={onKeyDown}
      onClick={({ target, currentTarget }) => {
        const isOwn = target instanceof Element && currentTarget.contains(target);
        if (isOwn && !onSelect && !target.closest('a, button, input')) onOpen?.(row);
      }}
    >
      {(isHeading ? columns.slice(0, 1) : columns).map((column, position) => {
        const text = formatCell(column.value?.(row), isHeading ? 'text' : column.type, format);
        return (
          <div
            key={position}
            role="cell"
            className={classes.cell}
            title={text.length > 14 ? text : undefined}
            data-numeric={(!isHeading && isNumeric(column)) || undefined}
            data-date={column.type === 'date' || undefined}
            data-spans={isHeading || undefined}
          >
            {column.render ? column.render(row, text) : text}
          </div>
        );
      })}
    </div>
  );
}

function Foot<Row>({ columns }: { columns: readonly Column<Row>[] }): ReactNode {
  const w = useWords();
  const format = useFormat();
  return (
    <div role="rowgroup" className={classes.foot}>
      <div role="row" className={classes.row}>
        {columns.map((column, index) => (
          <div
            key={index}
            role="cell"
            className={classes.cell}
            data-numeric={isNumeric(column) || undefined}
          >
            {index === 0 && column.total == null
              ? w('total')
              : formatCell(column.total, column.type, format)}
          </div>
        ))}
      </div>
    </div>
  );
}
