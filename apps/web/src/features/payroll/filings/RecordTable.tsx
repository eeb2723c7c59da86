import type { ShownRecord } from '@kontor/contracts/payroll';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DataTable, type Column } from '#ui/table';
import { wordFinding } from './findings.tsx';
import { useTexts } from './texts.ts';

type Row = Partial<ShownRecord['fields'][number]> & {
  name: string;
  isHeading?: true;
  remark?: string;
};

/** They repeat in every record, so only the header shows them. */
const IDENTIFICATION = ['SART', 'SANR', 'UVST', 'OBUS', 'VSTR'];

export function RecordTable({
  records,
  withRemarks,
}: {
  records: readonly ShownRecord[];
  withRemarks?: boolean;
}): ReactNode {
  const t = useTexts();
  const rows = records.flatMap(({ type, title, fields, findings }, at): Row[] => [
    { name: `${at + 1}. ${title} (${type})`, isHeading: true },
    ...fields
      .filter(({ name }) => type === '00' || !IDENTIFICATION.includes(name))
      .map((field) => ({ ...field, name: field.name.startsWith('reserve') ? '' : field.name })),
    ...(withRemarks
      ? findings.map((each) => ({ name: each.field, label: t('check'), remark: wordFinding(each) }))
      : []),
  ]);
  const columns: Column<Row>[] = [
    { label: t('field'), width: 9, value: ({ name }) => name },
    { label: t('position'), type: 'integer', width: 8, value: ({ position }) => position },
    { label: t('length'), type: 'integer', value: ({ length }) => length },
    { label: t('label'), width: 36, value: ({ label }) => label },
    {
      label: t('value'),
      width: 44,
      value: ({ text }) => text,
      render: ({ remark }, text) =>
        remark ? (
          <Text span inherit fw={600} title={remark}>
            {remark}
          </Text>
        ) : (
          text
        ),
    },
  ];
  return (
    <DataTable
      label={t('fields')}
      columns={columns}
      rows={rows}
      styleOf={({ isHeading }) => isHeading && 'heading'}
    />
  );
}
