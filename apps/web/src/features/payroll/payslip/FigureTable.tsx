import type { PayslipRow } from '@kontor/contracts/payroll';
import { Badge, Table, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { defineTexts, useFormat } from '#ui/texts';

const useTexts = defineTexts('payslip-figures', {
  provisional: ['vorläufig', 'provisional'],
});

interface Props {
  title: string;
  rows: readonly PayslipRow[];
  endsInTotal?: boolean;
}

export function FigureTable({ title, rows, endsInTotal }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <div>
      <Title order={2}>{title}</Title>
      <Table aria-label={title} verticalSpacing={3} horizontalSpacing={0}>
        <Table.Tbody>
          {rows.map(({ figure, quantity, rate, isAddition, provisional }, at) => (
            <Table.Tr key={at} fw={endsInTotal && at === rows.length - 1 ? 600 : undefined}>
              <Table.Td>
                {figure.label}{' '}
                {quantity && (
                  <Text span c="dimmed">
                    {[quantity, rate]
                      .flatMap((value) => (value ? format.number(value) : []))
                      .join(' × ')}
                  </Text>
                )}{' '}
                {provisional && <Badge color="yellow">{t('provisional')}</Badge>}
              </Table.Td>
              <Table.Td ta="right">
                {isAddition && '+ '}
                <ExplainedAmount explanation={figure}>
                  {figure.unit === 'money' ? undefined : format.number(figure.value)}
                </ExplainedAmount>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
