import type { KeyboardEvent, ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { formatCell, isNumeric, type Column } from './columns.ts';
import classes from './DataTable.module.css';

export interface RowBehaviour<Row> {
  columns: readonly Column<Row>[];
  /** A click or Enter on a row. */
  onOpen?: ((row: Row) => void) | undefined;
  /** A row has got the focus. With this, a click only selects. */
  onSelect?: (row: Row, index: number) => void;
  selected?: Row | undefined;
  /** Any other key on a row. */
  onRowKey?: (row: Row, event: KeyboardEvent) => void;
  /** A heading shows only its first cell, across the row. A sum's first cell says so. */
  styleOf?: (row: Row) => 'heading' | 'subtotal' | 'sum' | 'muted' | undefined;
}

interface RowProps<Row> {
  table: RowBehaviour<Row>;
  row: Row;
  index: number;
  isFirst: boolean;
}

export function BodyRow<Row>({ table, row, index, isFirst }: RowProps<Row>): ReactNode {
  const { columns, onOpen, onRowKey, onSelect } = table;
  const w = useWords();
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
        const value = formatCell(column.value?.(row), isHeading ? 'text' : column.type, format);
        const text = value || (style === 'sum' && position === 0 ? w('total') : '');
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
