import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { containsWords, SearchInput } from '#ui/inputs';
import { DataTable, type Column } from '#ui/table';

interface Props<Item> {
  label: string;
  columns: readonly Column<Item>[];
  items: readonly Item[];
  empty?: ReactNode;
  onOpen: (item: Item) => void;
}

/** A table that is searched in all its columns. Enter opens the first hit. */
export function RecordList<Item>({ label, columns, items, empty, onOpen }: Props<Item>): ReactNode {
  const [search, setSearch] = useState('');
  const textOf = (item: Item): string =>
    columns.map(({ value }) => String(value?.(item) ?? '')).join(' ');
  const rows = search ? items.filter((item) => containsWords(textOf(item), search)) : items;
  return (
    <>
      <Group>
        <SearchInput
          autoFocus
          data-autofocus
          value={search}
          onChange={setSearch}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && rows[0]) onOpen(rows[0]);
          }}
        />
      </Group>
      <DataTable
        label={label}
        columns={columns}
        rows={rows}
        empty={search ? undefined : empty}
        sortable
        onOpen={onOpen}
      />
    </>
  );
}
