import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { formatCell, isNumeric, type Column } from './columns.ts';
import classes from './DataTable.module.css';

export interface Order {
  index: number;
  descending: boolean;
}

interface HeadProps<Row> {
  columns: readonly Column<Row>[];
  order: Order | undefined;
  onOrder: ((order: Order) => void) | undefined;
}

export function Head<Row>({ columns, order, onOrder }: HeadProps<Row>): ReactNode {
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
                  ta="inherit"
                  lh="inherit"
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

export function Foot<Row>({ columns }: { columns: readonly Column<Row>[] }): ReactNode {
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
