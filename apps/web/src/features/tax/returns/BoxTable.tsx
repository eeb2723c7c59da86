import type { Explanation } from '@kontor/contracts/endpoint';
import type { ReturnBox, VatReturn } from '@kontor/contracts/tax';
import { SECTION_LABELS } from '@kontor/domain/tax/returns';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { ExplainedAmount } from '#ui/explanation';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useFilingTexts } from '../filings/texts.ts';
import { useTexts } from './texts.ts';

interface Row extends Partial<ReturnBox> {
  readonly style?: 'heading' | 'subtotal';
}

export function BoxTable({
  vatReturn,
  result,
}: {
  vatReturn: VatReturn;
  result: string;
}): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();
  const format = useFormat();
  const inWholeEuros = useCompany().company.country === 'DE';
  const { boxes, dueBox, due, amount, filedAmount, state } = vatReturn;
  const rows: Row[] = [
    ...[...Map.groupBy(boxes, ({ section }) => section)].flatMap(([section, own]): Row[] => [
      { number: format.word(SECTION_LABELS[section]), style: 'heading' },
      ...own,
    ]),
    { number: dueBox, label: result, tax: due, amount, filedAmount, style: 'subtotal' },
  ];
  const filed: Column<Row> = {
    label: f('filed'),
    type: 'money',
    value: (row) => (row.filedAmount === row.amount ? null : row.filedAmount),
  };
  const columns: Column<Row>[] = [
    { label: t('box'), width: 5, value: ({ number }) => number },
    {
      label: t('label'),
      value: ({ label }) => label,
      render: ({ lines }, text) => <RecordLink to={lines}>{text}</RecordLink>,
    },
    ...(state === 'changed' ? [filed] : []),
    {
      label: t('base'),
      type: inWholeEuros ? 'number' : 'money',
      width: 22,
      value: ({ base }) => base?.value,
      render: ({ base }, text) => explained(base, text),
    },
    {
      label: t('tax'),
      type: 'money',
      width: 16,
      value: ({ tax }) => tax?.value,
      render: ({ tax }, text) => explained(tax, text),
    },
  ];
  return (
    <DataTable label={t('boxes')} columns={columns} rows={rows} styleOf={(row) => row.style} />
  );
}

function explained(explanation: Explanation | null | undefined, text: string): ReactNode {
  return explanation && <ExplainedAmount explanation={explanation}>{text}</ExplainedAmount>;
}
