import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import type { VoucherDetail } from '@kontor/contracts/ledger';
import { monthOf } from '@kontor/domain/calendar';
import { DIMENSION_KINDS, SIDES } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

type Line = VoucherDetail['lines'][number];

export function LineTable({
  voucher: { lines, postingDate, foreign },
}: {
  voucher: VoucherDetail;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const assignmentOf = (line: Line): string =>
    [
      ...DIMENSION_KINDS.map(
        (kind) => line[kind] && `${format.word(DIMENSION_LABELS[kind])} ${line[kind]}`,
      ),
      line.serviceDate && `${t('serviceDate')} ${format.date(line.serviceDate)}`,
      line.spread && `${format.month(line.spread.from)} – ${format.month(line.spread.to)}`,
    ]
      .filter(Boolean)
      .join(', ');
  const to = monthOf(postingDate);
  const ifUsed = (label: string, value: (line: Line) => string | null): Column<Line>[] =>
    lines.some((line) => value(line)) ? [{ label, value, width: 36 }] : [];

  const columns: Column<Line>[] = [
    {
      label: w('account'),
      width: 8,
      render: ({ account }) => (
        <RecordLink to={{ target: 'report', key: 'account-sheet', parameters: { account, to } }}>
          {account}
        </RecordLink>
      ),
    },
    { label: t('accountName'), width: 40, value: ({ accountName }) => accountName },
    ...ifUsed(w('text'), ({ text }) => text),
    ...ifUsed(t('assignment'), assignmentOf),
    { label: t('taxCode'), width: 7, value: ({ taxCode }) => taxCode },
    ...(foreign
      ? [
          {
            label: foreign.currency,
            type: 'money',
            value: (line: Line) => line.foreignAmount,
          } as const,
        ]
      : []),
    ...SIDES.map((side): Column<Line> => ({
      label: t(side),
      type: 'money',
      value: (line) => (line.side === side ? line.amount : null),
      total: Money.sum(
        lines.filter((line) => line.side === side).map(({ amount }) => Money.of(amount)),
      ),
    })),
  ];
  return <DataTable label={t('lines')} columns={columns} rows={lines} />;
}
