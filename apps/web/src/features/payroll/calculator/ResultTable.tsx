import type { GrossNet } from '@kontor/contracts/payroll';
import { decimal } from '@kontor/domain/money';
import type { GrossNetField } from '@kontor/domain/payroll';
import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { ProvisionalLaw } from '../ProvisionalLaw.tsx';
import { useTexts } from './texts.ts';

const ROWS: readonly GrossNetField[] = [
  'gross',
  'benefitsInKind',
  'svEmployee',
  'wageTax',
  'net',
  'svEmployer',
  'bv',
  'db',
  'dz',
  'kommunalsteuer',
  'viennaLevy',
  'employerCost',
];
const TOTALS: readonly GrossNetField[] = ['net', 'employerCost'];
const HIDDEN_IF_ZERO: readonly GrossNetField[] = ['benefitsInKind', 'viennaLevy'];
const FIRST_SPECIAL = 13;

export function ResultTable({ result }: { result: GrossNet }): ReactNode {
  const t = useTexts();
  const { regular, special, year } = result.explanation;
  const columns = [
    { label: t('regular'), figures: regular },
    ...special.map((figures, at) => ({
      label: t('special', { number: FIRST_SPECIAL + at }),
      figures,
    })),
    { label: t('year'), figures: year },
  ];
  const rows = ROWS.filter(
    (key) => !HIDDEN_IF_ZERO.includes(key) || !decimal(result.year[key]).isZero(),
  );
  return (
    <>
      <Table aria-label={t('result')}>
        <Table.Thead>
          <Table.Tr>
            <Table.Td />
            {columns.map(({ label }) => (
              <Table.Th key={label} ta="right">
                {label}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((key) => (
            <Table.Tr key={key} fw={TOTALS.includes(key) ? 600 : undefined}>
              <Table.Td>{regular[key].label}</Table.Td>
              {columns.map(({ label, figures }) => (
                <Table.Td key={label} ta="right">
                  <ExplainedAmount explanation={figures[key]} />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <ProvisionalLaw values={result.provisionalLaw} />
    </>
  );
}
