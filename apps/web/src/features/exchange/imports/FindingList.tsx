import { ROWS_LISTED, type Finding } from '@kontor/contracts/exchange';
import { Paper, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  label: string;
  findings: readonly Finding[];
}

/** Unlike a `DataTable` it wraps its texts, since a reason must be read whole. */
export function FindingList({ label, findings }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <Paper withBorder mih={0} style={{ overflow: 'auto' }} tabIndex={0}>
      <Table aria-label={label} stickyHeader verticalSpacing={4}>
        {findings.length >= ROWS_LISTED && (
          <Table.Caption>{t('firstOnly', { rows: format.number(ROWS_LISTED) })}</Table.Caption>
        )}
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={64} ta="right">
              {t('row')}
            </Table.Th>
            <Table.Th>{t('reason')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {findings.map(({ row, detail }, index) => (
            <Table.Tr key={index}>
              <Table.Td ta="right" valign="top">
                {row}
              </Table.Td>
              <Table.Td>{detail}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
